package hep.caliburn.batch;

import hep.caliburn.EventSource;
import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.StoredCards;
import hep.caliburn.card.TextFile;
import hep.caliburn.event.Sample;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sample made in shards by batch jobs, in a folder of its own. A shard's files get their names only when they are
 * complete, so the folder itself tells which shards are still missing.
 */
public final class Campaign {
    private static final String GRID = "campaign.grid";
    private static final String CARD = "campaign.toml";

    private final Path folder;
    private final int shards;
    private final List<Path> outputs;
    private final List<String> extensions = new ArrayList<>();

    /**
     * What was submitted.
     *
     * @param shards those in the new job array
     * @param waiting those that earlier jobs are still making
     * @param mergeJob the id of the job that merges, if one was needed
     */
    public record Submission(
            List<Integer> shards, List<Integer> waiting, List<String> arrayJobs, Optional<String> mergeJob) {}

    /** A campaign whose shards end up merged in the given event and AIDA files. */
    public Campaign(Path folder, int shards, List<Path> outputs) {
        this.folder = folder.toAbsolutePath().normalize();
        this.shards = shards;
        this.outputs = outputs.stream()
                .map(output -> output.toAbsolutePath().normalize())
                .toList();
        Key.SHARD.read("0/" + shards);
        if (outputs.isEmpty()) {
            throw new RequestException("there is no file to write. Name one with -o, such as -o sample.lhe.gz.");
        }
        List<String> known = Stream.concat(
                        Formats.all().stream().flatMap(format -> format.extensions().stream()),
                        Stream.of(HistogramFile.EXTENSION))
                .toList();
        for (Path output : outputs) {
            String extension = known.stream()
                    .filter(one -> Formats.endsWith(output, one))
                    .findFirst()
                    .orElseThrow(() -> Formats.unknown(output, List.of(HistogramFile.EXTENSION)));
            if (extensions.contains(extension)) {
                throw new RequestException("two outputs end in " + extension + ". Keep one.");
            }
            extensions.add(extension);
        }
    }

    /**
     * Writes the grid, the card and the job scripts. In a folder that has them already, the settings must be the same.
     *
     * @param grid a grid to use; without one, the campaign is tuned now
     * @param command how a job starts Caliburn, such as the path of the launcher
     * @param replace whether the merged files may replace existing ones
     */
    public void prepare(Card card, @Nullable Path grid, List<String> command, boolean replace, Monitor monitor) {
        if (card.has(Key.SHARD)) {
            throw new RequestException("a campaign sets run.shard itself. Remove it.");
        }
        Path ownGrid = folder.resolve(GRID);
        Path ownCard = folder.resolve(CARD);
        try {
            Files.createDirectories(folder.resolve("shards"));
            Files.createDirectories(folder.resolve("logs"));
            if (!Files.exists(ownCard)) {
                outputs.forEach(output -> new PendingFile(output, replace).close());
            }
            if (grid != null && Files.exists(ownGrid) && Files.mismatch(grid, ownGrid) >= 0) {
                throw new RequestException(
                        folder + " holds a campaign with another grid than " + grid + ". Use another folder.");
            }
            if (!Files.exists(ownGrid) && grid == null) {
                Run.of(card).monitor(monitor).tune(ownGrid, false);
            } else if (!Files.exists(ownGrid)) {
                Run.of(card).from(Grid.read(Objects.requireNonNull(grid)));
                PendingFile.write(ownGrid, false, Files.readAllBytes(grid));
            }
        } catch (IOException e) {
            throw RequestException.of("prepare", folder, e);
        }
        Run run = Run.of(card.with(Key.SHARD, (shards - 1) + "/" + shards)).from(Grid.read(ownGrid));
        requireRoom(run);
        String text = "# Split into " + shards + " shards.\n" + run.card().without(Key.SHARD);
        if (Files.exists(ownCard)) {
            requireSame(text, ownCard);
        } else {
            PendingFile.write(ownCard, false, text.getBytes(StandardCharsets.UTF_8));
        }
        new Scripts(folder, shards, command).write(CARD, GRID, extensions, outputs, missing());
    }

    /** The shards that lack one of their files. */
    public List<Integer> missing() {
        return IntStream.range(0, shards)
                .filter(shard -> !extensions.stream()
                        .allMatch(extension -> Files.exists(folder.resolve(Scripts.shardFile(shard, extension)))))
                .boxed()
                .toList();
    }

    /**
     * Submits to Slurm the shards that are neither done nor still in the queue, and a merge that waits for all.
     *
     * @param options further arguments for {@code sbatch}, such as a partition or a time limit
     */
    public Submission submit(List<String> options) {
        Slurm slurm = new Slurm(folder, options);
        // The queue first: a shard that ends in between is then seen in one place at least.
        Map<Integer, String> queued = slurm.queuedShards();
        List<Integer> missing = missing();
        List<Integer> waiting = missing.stream().filter(queued::containsKey).toList();
        List<Integer> fresh =
                missing.stream().filter(shard -> !queued.containsKey(shard)).toList();
        if (missing.isEmpty()
                && Files.exists(folder.resolve(Scripts.DONE))
                && outputs.stream().allMatch(Files::exists)) {
            return new Submission(fresh, waiting, List.of(), Optional.empty());
        }
        slurm.cancelMerges();
        List<String> arrays = slurm.submitShards(fresh);
        return new Submission(
                fresh,
                waiting,
                arrays,
                Optional.of(slurm.submitMerge(
                        Stream.concat(arrays.stream(), waiting.stream().map(queued::get))
                                .distinct()
                                .toList())));
    }

    /** The merged files must hold the whole sample. */
    private void requireRoom(Run run) {
        try (EventSource source = run.events()) {
            Sample sample = source.sample();
            for (Path output : outputs) {
                Formats.of(output)
                        .ifPresent(format -> Formats.requireRoom(
                                format,
                                output.toString(),
                                sample.parts().get(0).total(),
                                sample.weighted(),
                                sample.variations().size()));
            }
        }
    }

    private void requireSame(String text, Path ownCard) {
        String earlier = TextFile.read(ownCard, SampleText.LONGEST);
        List<String> differences = new Settings(Card.parse(text, ""))
                .differences(
                        new Settings(Card.parse(StoredCards.upgraded(earlier), ownCard.toString())),
                        key -> true,
                        "here",
                        "there");
        if (!differences.isEmpty()
                || !earlier.lines().findFirst().equals(text.lines().findFirst())) {
            throw new RequestException(folder + " holds a campaign with other settings: "
                    + (differences.isEmpty() ? "the number of shards differs" : String.join("; ", differences))
                    + ". Use another folder.");
        }
    }
}
