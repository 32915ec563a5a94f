package hep.caliburn.cli;

import hep.caliburn.batch.Campaign;
import hep.caliburn.batch.SlurmOptions;
import hep.caliburn.card.Card;
import hep.caliburn.card.Settings;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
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

    @Option(names = "--shards", required = true, paramLabel = "N", description = "The number of shards.")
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
            description = "An sbatch option for all jobs, as in --sbatch=--time=30. Repeatable.")
    private List<String> sbatch = new ArrayList<>();

    @Option(
            names = "--shard-sbatch",
            paramLabel = "OPTION",
            description = "An sbatch option for the shards alone. Repeatable.")
    private List<String> shardSbatch = new ArrayList<>();

    @Option(
            names = "--merge-sbatch",
            paramLabel = "OPTION",
            description = "An sbatch option for the merge alone. Repeatable.")
    private List<String> mergeSbatch = new ArrayList<>();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "The most shard jobs in Slurm's queue; each then makes several shards in turn."
                    + " By default one for each shard, or 1000 from 10,000 shards on.")
    private @Nullable Integer jobs;

    @Override
    public boolean run(Console console) {
        Overrides overrides = sample.addTo(options.overrides());
        requireSubmit("--sbatch", !sbatch.isEmpty());
        requireSubmit("--shard-sbatch", !shardSbatch.isEmpty());
        requireSubmit("--merge-sbatch", !mergeSbatch.isEmpty());
        requireSubmit("--jobs", jobs != null);
        SlurmOptions slurm = new SlurmOptions(
                sbatch, shardSbatch, mergeSbatch, jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs));
        Card card = options.card(overrides, sample.readGrid(), console);
        Campaign campaign = new Campaign(
                folder,
                shards,
                new Settings(card).files().stream().map(Path::of).toList());
        campaign.prepare(card, sample.grid, JobCommand.words(), sample.force, console);
        List<Integer> missing = campaign.missing();
        console.print(folder + ": " + (shards - missing.size()) + " of " + shards + " shards done"
                + (missing.isEmpty() ? "" : "; missing: " + Words.ranges(missing)));
        if (!submit) {
            console.print(
                    "Add --submit to send the jobs to Slurm. For HTCondor, see " + folder.resolve("condor.sub") + ".");
            return true;
        }
        Campaign.Outcome outcome = campaign.submit(slurm, console);
        Campaign.Submission sent = outcome.submission();
        if (!sent.waiting().isEmpty()) {
            console.print("still in the queue: shards " + Words.ranges(sent.waiting()));
        }
        if (!sent.shards().isEmpty()) {
            console.print("submitted shards " + Words.ranges(sent.shards()) + " as job "
                    + String.join(", ", sent.arrayJobs()));
        }
        console.print(sent.mergeJob()
                .map(job -> outcome.mergeWasRunning()
                        ? "the merge is running as job " + job + ", with the outputs named then; nothing was submitted"
                        : "submitted the merge as job " + job)
                .orElse("the campaign is complete; nothing was submitted"));
        return true;
    }

    private void requireSubmit(String option, boolean given) {
        if (given && !submit) {
            throw new RequestException(option + " has no effect without --submit.");
        }
    }
}
