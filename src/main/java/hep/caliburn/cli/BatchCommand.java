package hep.caliburn.cli;

import hep.caliburn.batch.Campaign;
import hep.caliburn.batch.SampleSet;
import hep.caliburn.batch.SlurmOptions;
import hep.caliburn.card.Card;
import hep.caliburn.card.Settings;
import hep.caliburn.io.PendingFile;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    @Option(
            names = "--shards",
            paramLabel = "N",
            description = "The number of shards. For a folder of cards, by default one for each 500,000 events.")
    private @Nullable Integer count;

    @Option(names = "--run", description = "Makes what is missing on this machine.")
    private boolean here;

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
        if (here && submit) {
            throw new RequestException("--run and --submit both make the shards. Keep one.");
        }
        Optional<SampleSet> set = options.samples(overrides, console);
        if (set.isPresent()) {
            return samples(set.get(), slurm, console);
        }
        if (count == null) {
            throw new RequestException("a campaign of one card needs --shards, as in --shards 4.");
        }
        int shards = count;
        Card card = options.card(overrides, sample.readGrid(), console);
        Campaign campaign = new Campaign(
                folder,
                shards,
                new Settings(card).files().stream().map(Path::of).toList());
        campaign.prepare(card, sample.grid, JobCommand.words(), sample.force, console);
        if (here) {
            campaign.runHere(new Settings(card).threads(), sample.force, console);
        }
        List<Integer> missing = campaign.missing();
        console.print(folder + ": " + (shards - missing.size()) + " of " + shards + " shards done"
                + (missing.isEmpty() ? "" : "; missing: " + Words.ranges(missing)));
        if (submit) {
            submit(campaign, slurm, console);
        } else if (!here) {
            console.print("Add --submit to send the jobs to Slurm, or --run to make them here. For HTCondor, see "
                    + folder.resolve("condor.sub") + ".");
        }
        return true;
    }

    private boolean samples(SampleSet set, SlurmOptions slurm, Console console) {
        if (sample.grid != null) {
            throw new RequestException("a grid serves one card, not a folder. Remove --grid.");
        }
        List<SampleSet.Entry> entries = set.prepare(
                folder,
                count == null ? OptionalInt.empty() : OptionalInt.of(count),
                JobCommand.words(),
                sample.force,
                console,
                (card, campaign) -> {
                    if (here) {
                        campaign.runHere(new Settings(card).threads(), sample.force, console);
                    } else if (submit) {
                        submit(campaign, slurm, console);
                    }
                });
        PendingFile.write(
                folder.resolve(Catalogues.FILE),
                true,
                (Catalogues.json(entries) + "\n").getBytes(StandardCharsets.UTF_8));
        console.print(Catalogues.table(entries) + "\n\nwrote " + folder.resolve(Catalogues.FILE));
        if (!here && !submit) {
            console.print("Add --run to make the samples here, or --submit to send the jobs to Slurm.");
        }
        return true;
    }

    private static void submit(Campaign campaign, SlurmOptions slurm, Console console) {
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
    }

    private void requireSubmit(String option, boolean given) {
        if (given && !submit) {
            throw new RequestException(option + " has no effect without --submit.");
        }
    }
}
