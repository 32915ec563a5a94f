package hep.caliburn.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.SampleFiles;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.request.Monitor;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignTest {
    @TempDir
    Path folder;

    @Test
    void theMergeReplacesOnlyItsOwnFileUnlessForced() throws IOException {
        prepare("first.lhe", false);
        makeShards(".lhe");
        Path other = Files.writeString(folder.resolve("other.lhe"), "precious");
        assertThatThrownBy(() -> prepare("other.lhe", false)).hasMessageContainingAll("other.lhe exists", "--force");
        assertThat(folder.resolve("merge.sh")).content().doesNotContain("other.lhe", "--force");

        // A sample of the same card, which appears while the jobs wait.
        Path first = Files.copy(Stored.FOLDER.resolve("sample.lhe"), folder.resolve("first.lhe"));
        assertThatThrownBy(() -> merge(first, false)).hasMessageContaining("first.lhe exists");
        assertThat(first).hasSameBinaryContentAs(Stored.FOLDER.resolve("sample.lhe"));
        assertThat(other).hasContent("precious");

        prepare("other.lhe", true);
        assertThat(folder.resolve("merge.sh")).content().contains("--force -o '" + other);
        merge(other, true);
        Files.createFile(folder.resolve("merged"));
        prepare("other.lhe", false);
        assertThat(folder.resolve("merged")).exists();

        cutOff(other);
        prepare("other.lhe", false);
        assertThat(folder.resolve("merged")).doesNotExist();
        merge(other, false);
        assertThat(SampleFiles.inspect(other).events()).isEqualTo(6);
    }

    @Test
    void shardsAndTheMergeGetPythiaSettingsAndAUsersOwnStay() throws IOException {
        Path settings = Files.writeString(folder.resolve("sample.cmnd"), "mine");
        prepare("sample.lhe", false);
        makeShards(".lhe");
        merge(folder.resolve("sample.lhe"), false);
        assertThat(settings).hasContent("mine");
        assertThat(folder.resolve("sample.lhe.cmnd")).content().contains("Main:numberOfEvents = 6\n");
        assertThat(folder.resolve("shards/1.cmnd")).content().contains("Main:numberOfEvents = 3\n");
    }

    @Test
    void anEmptyCutOffOrMisplacedShardIsMissingInEveryFormat() throws IOException {
        List<String> extensions = List.of(".lhe", ".lhe.gz", ".hepmc", ".slcio", ".promc", ".stdhep", ".aida");
        prepare("sample.lhe", false);
        makeShards(extensions.toArray(String[]::new));
        for (String extension : extensions) {
            Path output = folder.resolve("sample" + extension);
            Campaign campaign = new Campaign(folder, 2, List.of(output));
            Path shard = folder.resolve("shards/1" + extension);
            assertThat(campaign.missing()).as(extension).isEmpty();
            cutOff(shard);
            assertThat(campaign.missing()).as(extension).containsExactly(1);
            Files.write(shard, new byte[0]);
            assertThat(campaign.missing()).as(extension).containsExactly(1);
            Files.copy(folder.resolve("shards/0" + extension), shard, StandardCopyOption.REPLACE_EXISTING);
            assertThat(campaign.missing()).as(extension).containsExactly(1);
            assertThatThrownBy(() -> merge(output, false))
                    .hasMessageContaining("damaged as " + extension + " files: 1.");
        }
    }

    @Test
    void aCampaignCarriesItsSpectrum() throws IOException {
        Path original = Files.writeString(folder.resolve("lumi.ee.out"), "100 100\n99 100\n");
        Card card = Cards.rough(Cards.paper("mu- vm~ u d~", 200), 10).with(Key.SPECTRUM, original.toString());
        Path jobs = folder.resolve("jobs");
        Runnable prepare = () -> new Campaign(jobs, 2, List.of(folder.resolve("x.lhe")))
                .prepare(card, null, List.of("caliburn"), false, Monitor.SILENT);
        prepare.run();
        Path copy = Files.setLastModifiedTime(jobs.resolve("campaign.spectrum"), FileTime.fromMillis(0));
        prepare.run();
        Files.writeString(original, "100 100\n98 100\n");
        assertThatThrownBy(prepare::run).hasMessageContaining("is not the spectrum");
        assertThat(Files.getLastModifiedTime(copy)).isEqualTo(FileTime.fromMillis(0));
        Files.delete(original);
        assertThat(Run.of(Card.read(jobs.resolve(Contents.CARD)))
                        .from(Grid.read(jobs.resolve("campaign.grid")))
                        .generate(List.of(folder.resolve("y.lhe")), false)
                        .events())
                .isEqualTo(10);
    }

    @Test
    void aJobMakesTheShardThatItIsGiven() throws Exception {
        Files.createDirectory(folder.resolve("shards"));
        Files.createDirectory(folder.resolve(Contents.RECEIPTS));
        // Prints the value of --shard, fails for shard 13, and writes the output.
        List<String> standIn = List.of("sh", "-c", "echo $6; [ $6 != 13/20 ] && echo events > ${11}", "caliburn");
        new Scripts(folder, 20, standIn).writeShard("campaign.grid", List.of(".lhe"));
        Shell task = new Shell(folder, Map.of("SLURM_ARRAY_TASK_ID", "1"));
        for (Map.Entry<String, String> given :
                Map.of("08", "8", "010", "10", "00", "0", "19", "19").entrySet()) {
            assertThat(task.run("./shard.sh", given.getKey()).succeeds().out()).isEqualTo(given.getValue() + "/20\n");
        }
        assertThat(folder.resolve("checked/8.lhe")).content().isEqualToIgnoringWhitespace("7");
        assertThat(task.run("./shard.sh").succeeds().out()).isEqualTo("1/20\n");
        assertThat(task.run("./array.sh", "10").succeeds().out()).isEqualTo("11/20\n");
        for (String wrong : List.of("20", "-1", "x", "", "1+1", "99999999999999999999")) {
            assertThat(task.run("./shard.sh", wrong))
                    .isEqualTo(new Shell.Result(
                            2, "", "error: shard.sh takes one number from 0 to 19, not \"" + wrong + "\".\n"));
        }

        Files.writeString(folder.resolve("list"), "2 3\n13 14\n");
        assertThat(task.run("./array.sh", "list")).isEqualTo(new Shell.Result(1, "13/20\n14/20\n", ""));
        assertThat(folder.resolve("checked/13.lhe")).doesNotExist();
    }

    @Test
    void htCondorJobsGetJavasEnvironmentAndManyAreCreatedAsTheyGo() {
        new Scripts(folder, 30_000, List.of("caliburn"))
                .writeCondor(new Campaign(folder, 30_000, List.of(Path.of("sample.lhe"))).missing());
        assertThat(folder.resolve("condor.sub"))
                .content()
                .containsPattern("\ngetenv = PATH, .*JAVA_\\*")
                .contains("\nmax_idle = 1000\nqueue shard from (\n0\n");
    }

    private void prepare(String output, boolean replace) {
        new Campaign(folder, 2, List.of(folder.resolve(output)))
                .prepare(Card.read(Stored.CARD), Stored.GRID, List.of("caliburn"), replace, Monitor.SILENT);
    }

    private void makeShards(String... extensions) {
        for (int shard = 0; shard < 2; shard++) {
            String stem = "shards/" + shard;
            Run.of(Card.read(folder.resolve(Contents.CARD)).with(Key.SHARD, shard + "/2"))
                    .from(Grid.read(Stored.GRID))
                    .generate(
                            Arrays.stream(extensions)
                                    .map(extension -> folder.resolve(stem + extension))
                                    .toList(),
                            false);
        }
    }

    private void merge(Path output, boolean replace) {
        Campaign.merge(folder, output, replace, Monitor.SILENT);
    }

    private static void cutOff(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 30));
    }
}
