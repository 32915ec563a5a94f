package hep.caliburn.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.request.Monitor;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmissionTest {
    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final FakeSlurm slurm = new FakeSlurm();

    @Test
    void theMostShardsFitInSlurmsDefaultLimitsAndAreNotSubmittedTwice() throws IOException {
        submit(100_000);
        assertThat(slurm.values("--array")).containsExactly("0-999", "");
        assertThat(slurm.values("--dependency")).containsExactly("", "afterany:101");
        List<String> array = slurm.calls("sbatch").get(0);
        assertThat(Files.readString(folder.resolve(array.get(array.size() - 1))).split("\\s"))
                .isEqualTo(IntStream.range(0, 100_000).mapToObj(String::valueOf).toArray(String[]::new));

        String name = slurm.values("--job-name").get(0);
        slurm.queues.put(
                "",
                IntStream.range(0, 1000)
                        .mapToObj(task -> name + (task == 7 ? " TIMEOUT" : " PENDING") + " 101 " + task)
                        .toList());
        Campaign.Submission again = submit(100_000).submission();
        assertThat(again.shards()).isEqualTo(IntStream.range(700, 800).boxed().toList());
        assertThat(again.waiting()).hasSize(99_900);
        assertThat(slurm.values("--dependency")).last().isEqualTo("afterany:103:101");
    }

    @Test
    void aThrottleHoldsForAllArraysTogetherAndLeavesTheMergeOneJob() throws IOException {
        submit(2500, "-a", "0-9%20", "--dependency=afterok:7");
        assertThat(slurm.values("--array")).containsExactly("0-999%20", "0-999%20", "0-499%20", "");
        assertThat(slurm.values("--dependency"))
                .containsExactly(
                        "afterok:7",
                        "afterok:7,afterany:101",
                        "afterok:7,afterany:101:102",
                        "afterok:7,afterany:101:102:103");
        assertThat(slurm.calls("sbatch")).noneMatch(call -> call.contains("-a"));
        assertThat(warnings).singleElement().asString().contains("indices", "ignored");
    }

    @Test
    void eachKindOfJobHasItsOwnOptionsAndAsksForMemory() throws IOException {
        submit(
                3,
                new SlurmOptions(
                        List.of("--time=5", "--account=lep"),
                        List.of("--cpus-per-task=4", "--array=%2"),
                        List.of("--time=600", "--mem-per-cpu", "2G"),
                        OptionalInt.empty()));
        assertThat(slurm.values("--time")).containsExactly("5", "600");
        assertThat(slurm.values("--account")).containsExactly("lep", "lep");
        assertThat(slurm.values("--cpus-per-task")).containsExactly("4", "");
        assertThat(slurm.values("--array")).containsExactly("0-2%2", "");
        assertThat(slurm.values("--mem")).containsExactly("1G", "");
        assertThat(slurm.values("--mem-per-cpu")).containsExactly("", "2G");
    }

    @Test
    void aSiteThatForbidsAskingForMemoryStillGetsTheJobs() throws IOException {
        slurm.refusal = call -> call.contains("--mem=1G") ? "do not use --mem here" : "";
        submit(3);
        assertThat(slurm.values("--mem")).containsExactly("", "");
        assertThat(warnings).singleElement().asString().contains("refuses --mem=1G");
    }

    @Test
    void theVariablesOfSbatchCountAsItsOptions() throws IOException {
        environment.putAll(Map.of(
                "SBATCH_MEM_PER_CPU",
                "3G",
                "SBATCH_ARRAY_INX",
                "%2",
                "SLURM_CLUSTERS",
                "far",
                "SBATCH_CLUSTERS",
                "near"));
        submit(3);
        assertThat(slurm.values("--mem")).containsExactly("", "");
        assertThat(slurm.values("--array")).containsExactly("0-2%2", "");
        assertThat(slurm.values("--clusters")).containsExactly("far", "far");
    }

    @Test
    void allJobsStayOnTheClusterThatTookTheFirst() throws IOException {
        submit(3, "-Mnear,far");
        assertThat(slurm.values("--clusters")).containsExactly("near,far", "far");

        slurm.queues.put("far", List.of(job("0 RUNNING 101 1"), job("0 STOPPED 101 2"), job("merge PENDING 102 N/A")));
        assertThat(submit(3).submission().waiting()).containsExactly(1, 2);
        assertThat(slurm.values("--clusters")).endsWith("far", "far", "far");
        assertThat(slurm.calls("scancel"))
                .containsExactly(List.of("scancel", "--clusters=far", "--state=PENDING", "102"));
    }

    @Test
    void aShardThatIsBeingRequeuedIsNotSubmittedAgain() throws IOException {
        slurm.queues.put("", List.of(job("0 COMPLETING 55 1")));
        assertThat(submit(3).submission().shards()).containsExactly(0, 2);
    }

    /** The second must not read the queue before the first has filled it. */
    @Test
    void twoSubmissionsAtOnceSubmitEachShardOnce() throws Exception {
        CompletableFuture<Campaign.Outcome> second = new CompletableFuture<>();
        Thread rival = new Thread(() -> second.complete(new Campaign(folder, 2, List.of(folder.resolve("sample.lhe")))
                .submit(
                        new Slurm(folder, SlurmOptions.of(List.of()), slurm, environment, Monitor.SILENT),
                        Monitor.SILENT)));
        slurm.refusal = call -> {
            if (rival.getState() == Thread.State.NEW) {
                rival.start();
                while (rival.getState() != Thread.State.BLOCKED && !second.isDone()) {
                    Thread.onSpinWait();
                }
                slurm.queues.put("", List.of(job("0 PENDING 101 0"), job("0 PENDING 101 1")));
            }
            return "";
        };
        assertThat(submit(2).submission().shards()).containsExactly(0, 1);
        assertThat(second.get().submission().shards()).isEmpty();
    }

    @Test
    void aRunningMergeIsNeverCancelled() throws IOException {
        slurm.queues.put("", List.of(job("merge RUNNING 55 N/A")));
        submit(1);
        assertThat(slurm.values("--dependency")).containsExactly("", "afterany:101:55");

        Files.createDirectory(folder.resolve("shards"));
        Files.copy(Stored.FOLDER.resolve("sample.lhe"), folder.resolve("shards/0.lhe"));
        Files.createDirectory(folder.resolve(Contents.RECEIPTS));
        Files.writeString(folder.resolve("checked/0.lhe"), Files.size(folder.resolve("shards/0.lhe")) + "\n");
        Campaign.Outcome outcome = submit(1);
        assertThat(outcome.mergeWasRunning()).isTrue();
        assertThat(outcome.submission().mergeJob()).contains("55");
        assertThat(slurm.calls("sbatch")).hasSize(2);
        assertThat(slurm.calls("scancel")).isEmpty();
    }

    @Test
    void aFullQueueIsReportedWithWhatWasSubmittedAndCostsNoMerge() {
        slurm.queues.put("", List.of(job("merge PENDING 55 N/A")));
        slurm.refusal = call -> call.contains("merge.sh") ? "QOSMaxSubmitJobPerUserLimit" : "";
        assertThatThrownBy(() -> submit(3)).hasMessageContainingAll("QOSMax", "Job 101 stays", "--jobs");
        assertThat(slurm.calls("scancel")).isEmpty();
    }

    @Test
    void optionsThatCannotWorkAreRefusedByName() {
        Map.of("--wrap=true", "--wrap", "--array=%x", "--array=%50", "--mem", "no value")
                .forEach((option, cause) -> assertThatThrownBy(() -> SlurmOptions.of(List.of(option)))
                        .hasMessageContaining(cause));
        Stream.of("--clusters=far", "--array=%2", "--dependency=after:1?after:2")
                .forEach(option -> assertThatThrownBy(
                                () -> new SlurmOptions(List.of(), List.of(), List.of(option), OptionalInt.empty()))
                        .hasMessageStartingWith("the merge"));
        assertThatThrownBy(() -> new SlurmOptions(List.of(), List.of(), List.of(), OptionalInt.of(0)))
                .hasMessageContaining("--jobs");
    }

    private String job(String line) {
        return Jobs.prefix(folder) + line;
    }

    private Campaign.Outcome submit(int shards, String... options) throws IOException {
        return submit(shards, SlurmOptions.of(List.of(options)));
    }

    private Campaign.Outcome submit(int shards, SlurmOptions options) throws IOException {
        Files.writeString(folder.resolve(Contents.CARD), Contents.heading(shards) + Files.readString(Stored.CARD));
        Monitor monitor = new Monitor() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        return new Campaign(folder, shards, List.of(folder.resolve("sample.lhe")))
                .submit(new Slurm(folder, options, slurm, environment, monitor), monitor);
    }
}
