package hep.caliburn.cli;

import hep.caliburn.batch.Campaign;
import hep.caliburn.card.Card;
import hep.caliburn.card.Settings;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Writes the jobs that make a sample in shards and merge it, and submits them to Slurm. Asked again, it submits only what is missing.")
final class BatchCommand implements Action {
    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private SampleOptions sample = new SampleOptions();

    @Option(names = "--shards", required = true, paramLabel = "N", description = "The number of jobs.")
    private int shards;

    @Option(
            names = "--dir",
            required = true,
            paramLabel = "FOLDER",
            description = "The folder for the grid, scripts, shards and logs; the nodes must share it.")
    private Path folder = Path.of("");

    @Option(names = "--submit", description = "Submits the jobs to Slurm.")
    private boolean submit;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for sbatch, as in --sbatch=--time=30. Repeatable.")
    private List<String> sbatch = new ArrayList<>();

    @Override
    public boolean run(Console console) {
        Overrides overrides = sample.addTo(options.overrides());
        if (!submit && !sbatch.isEmpty()) {
            throw new RequestException("--sbatch has no effect without --submit.");
        }
        Card card = options.card(overrides, sample.readGrid(), console);
        Campaign campaign = new Campaign(
                folder,
                shards,
                new Settings(card).files().stream().map(Path::of).toList());
        campaign.prepare(card, sample.grid, ownCommand(), sample.force, console);
        List<Integer> missing = campaign.missing();
        console.print(folder + ": " + (shards - missing.size()) + " of " + shards + " shards done"
                + (missing.isEmpty() ? "" : "; missing: " + Words.ranges(missing)));
        if (!submit) {
            console.print(
                    "Add --submit to send the jobs to Slurm. For HTCondor, see " + folder.resolve("condor.sub") + ".");
            return true;
        }
        Campaign.Submission sent = campaign.submit(sbatch);
        if (!sent.waiting().isEmpty()) {
            console.print("still in the queue: shards " + Words.ranges(sent.waiting()));
        }
        if (!sent.shards().isEmpty()) {
            console.print("submitted shards " + Words.ranges(sent.shards()) + " as job "
                    + String.join(", ", sent.arrayJobs()));
        }
        console.print(sent.mergeJob()
                .map(job -> "submitted the merge as job " + job)
                .orElse("the campaign is complete; nothing was submitted"));
        return true;
    }

    /** The Java and the jar of this very program, so that every job runs the same code. */
    private static List<String> ownCommand() {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx768m",
                "-XX:+UseG1GC",
                "-XX:G1HeapRegionSize=1m",
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                classPath,
                Main.class.getName());
    }
}
