package hep.caliburn.batch;

import hep.caliburn.EventSource;
import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.SampleFiles;
import hep.caliburn.Summary;
import hep.caliburn.beam.Spectra;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.StoredCards;
import hep.caliburn.card.TextFile;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sample made in shards by batch jobs, in a folder of its own. The folder itself tells which shards are still
 * missing.
 */
public final class Campaign {
    static final String GRID = "campaign.grid";
    private static final String SPECTRUM = "campaign.spectrum";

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

    /**
     * What a submission found and did.
     *
     * @param mergeWasRunning whether nothing was submitted, because the merge job of the submission had started before
     */
    public record Outcome(Submission submission, boolean mergeWasRunning) {}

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
        for (Path output : this.outputs) {
            if (output.startsWith(this.folder.resolve("shards"))) {
                throw new RequestException(output + " lies among the shards. Choose another folder for it.");
            }
            String extension = extension(output);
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
     * @param replace whether the merged files may replace existing ones, other than this campaign's own
     */
    public void prepare(Card card, @Nullable Path grid, List<String> command, boolean replace, Monitor monitor) {
        if (card.has(Key.SHARD)) {
            throw new RequestException("a campaign sets run.shard itself. Remove it.");
        }
        FolderLock.holding(folder, monitor, () -> {
            write(card, grid, command, replace, monitor);
            return folder;
        });
    }

    /** A campaign knows its size, so its tuning can fit that. */
    static CrossSection tune(Card card, Path grid, Monitor monitor) {
        return Run.of(card.has(Key.TUNING) ? card : card.with(Key.TUNING, "auto"))
                .monitor(monitor)
                .tune(grid, false);
    }

    private void write(Card card, @Nullable Path grid, List<String> command, boolean replace, Monitor monitor) {
        Path ownGrid = folder.resolve(GRID);
        Path ownCard = folder.resolve(Contents.CARD);
        try {
            Files.createDirectories(folder.resolve("shards"));
            Files.createDirectories(folder.resolve("logs"));
            Files.createDirectories(folder.resolve(Contents.RECEIPTS));
            if (!Files.exists(ownCard)) {
                outputs.forEach(output -> requireWritable(output, replace));
            }
            if (grid != null && Files.exists(ownGrid) && Files.mismatch(grid, ownGrid) >= 0) {
                throw new RequestException(
                        folder + " holds a campaign with another grid than " + grid + ". Use another folder.");
            }
            if (!Files.exists(ownGrid) && grid == null) {
                tune(card, ownGrid, monitor);
            } else if (!Files.exists(ownGrid)) {
                Run.of(card).from(Grid.read(Objects.requireNonNull(grid)));
                PendingFile.write(ownGrid, false, Files.readAllBytes(grid));
            }
        } catch (IOException e) {
            throw RequestException.of("prepare", folder, e);
        }
        Grid tuned = Grid.read(ownGrid);
        Run run = Run.of(withOwnSpectrum(card, tuned).with(Key.SHARD, (shards - 1) + "/" + shards))
                .from(tuned);
        requireRoom(run);
        String text = Contents.heading(shards) + run.card().without(Key.SHARD);
        if (Files.exists(ownCard)) {
            requireSame(text, ownCard);
        } else {
            PendingFile.write(ownCard, false, text.getBytes(StandardCharsets.UTF_8));
        }
        Contents contents = new Contents(folder);
        for (Path output : outputs) {
            if (!contents.isMerged(output)) {
                requireWritable(output, replace || contents.replacesOwn(output));
            }
        }
        if (!outputs.stream().allMatch(contents::isMerged)) {
            forgetMerge();
        }
        Scripts scripts = new Scripts(folder, shards, command);
        scripts.writeShard(GRID, extensions);
        scripts.writeMerge(outputs, replace);
        scripts.writeCondor(contents.missing(extensions));
    }

    /** The shards with a file that is absent, damaged or not the one that its name promises. */
    public List<Integer> missing() {
        return Files.exists(folder.resolve(Contents.CARD))
                ? new Contents(folder).missing(extensions)
                : IntStream.range(0, shards).boxed().toList();
    }

    /**
     * Makes the missing shards on this machine, one after another, and merges them. A run that was stopped loses one
     * shard at most.
     */
    public void runHere(int threads, boolean replace, Monitor monitor) {
        FolderLock.holding(folder, monitor, () -> {
            Contents contents = new Contents(folder);
            List<Integer> missing = contents.missing(extensions);
            Card card = Card.read(folder.resolve(Contents.CARD));
            Grid grid = Grid.read(folder.resolve(GRID));
            for (int shard : missing) {
                Run.of(card.with(Key.SHARD, shard + "/" + shards).with(Key.THREADS, threads))
                        .from(grid)
                        .monitor(progressOf(monitor))
                        .generate(
                                extensions.stream()
                                        .map(extension -> contents.shardFile(shard, extension))
                                        .toList(),
                                true);
            }
            outputs.stream()
                    .filter(output -> !contents.isMerged(output))
                    .forEach(output -> merge(folder, output, replace, monitor));
            PendingFile.write(folder.resolve(Scripts.DONE), true, new byte[0]);
            return folder;
        });
    }

    /** The notes of a run were given when it was tuned. */
    private static Monitor progressOf(Monitor monitor) {
        return new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                monitor.progress(stage, fraction);
            }

            @Override
            public void warning(String message) {
                monitor.warning(message);
            }
        };
    }

    /** Submits to Slurm the shards that are neither done nor still in the queue, and a merge that waits for all.
     *
     * @param options further arguments for {@code sbatch}, such as a partition or a time limit
     */
    public Submission submit(List<String> options) {
        return submit(SlurmOptions.of(options), Monitor.SILENT).submission();
    }

    /** Like {@link #submit(List)}, with options for each kind of job. A merge that is running is left to finish. */
    public Outcome submit(SlurmOptions options, Monitor monitor) {
        return submit(new Slurm(folder, options, Commands.in(folder), System.getenv(), monitor), monitor);
    }

    Outcome submit(Slurm slurm, Monitor monitor) {
        return FolderLock.holding(folder, monitor, () -> submitMissing(slurm));
    }

    private Outcome submitMissing(Slurm slurm) {
        Contents contents = new Contents(folder);
        // The queue first: a job that ends in between is then seen in one place at least.
        Jobs queued = slurm.find();
        List<Integer> missing = contents.missing(extensions);
        if (missing.isEmpty()) {
            Optional<String> running = queued.runningMerges.stream().findFirst();
            boolean done = isMerged(contents);
            if (done || running.isPresent()) {
                return new Outcome(
                        new Submission(List.of(), List.of(), List.of(), done ? Optional.empty() : running), !done);
            }
        }
        Map<Boolean, List<Integer>> inQueue =
                missing.stream().collect(Collectors.partitioningBy(queued.shards::contains));
        List<Integer> fresh = List.copyOf(inQueue.getOrDefault(false, List.of()));
        List<Integer> waiting = List.copyOf(inQueue.getOrDefault(true, List.of()));
        List<String> arrays = slurm.submitShards(fresh, queued);
        return new Outcome(new Submission(fresh, waiting, arrays, Optional.of(slurm.submitMerge(queued))), false);
    }

    /**
     * Merges the shards that a campaign's folder holds in the format of the output. All must be whole.
     *
     * @param replace whether the output may replace an existing file, other than this campaign's own
     */
    public static Summary merge(Path folder, Path output, boolean replace, Monitor monitor) {
        Path target = output.toAbsolutePath().normalize();
        Contents contents = new Contents(folder.toAbsolutePath().normalize());
        String extension = new Campaign(folder, contents.shards(), List.of(target)).extensions.get(0);
        boolean replacing = replace || contents.replacesOwn(target);
        List<Integer> missing = contents.missing(List.of(extension));
        if (!missing.isEmpty()) {
            throw new RequestException("shards are missing or damaged as " + extension + " files: "
                    + Words.ranges(missing) + ". Give the batch command again to make them.");
        }
        List<Path> files = IntStream.range(0, contents.shards())
                .mapToObj(shard -> contents.shardFile(shard, extension))
                .toList();
        Summary summary = SampleFiles.merge(files, output, replacing, true, monitor);
        contents.recordMerge(target);
        return summary;
    }

    /** The jobs read a copy in the folder, so the original may move or change. */
    private Card withOwnSpectrum(Card card, Grid grid) {
        Optional<Path> original = new Settings(
                        card.has(Key.SPECTRUM) ? card : Run.of(card).from(grid).card())
                .spectrumFile();
        if (original.isEmpty()) {
            return card;
        }
        Path copy = folder.resolve(SPECTRUM);
        String wanted = grid.card().get(Key.SPECTRUM_SHA256).orElse("").toString();
        if (Files.exists(original.get()) || !Files.exists(copy)) {
            String found = Spectra.checksum(original.get());
            if (!found.equalsIgnoreCase(wanted)) {
                throw new RequestException(original.get() + " is not the spectrum that the grid was made for."
                        + " Name the right file in beams.spectrum, or use another folder.");
            }
            if (!Files.exists(copy) || !Spectra.checksum(copy).equals(found)) {
                try {
                    PendingFile.write(copy, true, Files.readAllBytes(original.get()));
                } catch (IOException e) {
                    throw RequestException.of("read", original.get(), e);
                }
            }
        }
        return card.with(Key.SPECTRUM, copy.toString());
    }

    private boolean isMerged(Contents contents) {
        return Files.exists(folder.resolve(Scripts.DONE)) && outputs.stream().allMatch(contents::isMerged);
    }

    private void forgetMerge() {
        try {
            Files.deleteIfExists(folder.resolve(Scripts.DONE));
        } catch (IOException e) {
            throw RequestException.of("prepare", folder, e);
        }
    }

    private static void requireWritable(Path output, boolean replace) {
        new PendingFile(output, replace).close();
    }

    static String extension(Path output) {
        return Stream.concat(
                        Formats.all().stream().flatMap(format -> format.extensions().stream()),
                        Stream.of(HistogramFile.EXTENSION))
                .filter(one -> Formats.endsWith(output, one))
                .findFirst()
                .orElseThrow(() -> Formats.unknown(output, List.of(HistogramFile.EXTENSION)));
    }

    /** The merged files must hold the whole sample. */
    private void requireRoom(Run run) {
        try (EventSource source = run.events()) {
            Sample sample = source.sample();
            Settings settings = new Settings(run.card());
            for (Path output : outputs) {
                Formats.of(output)
                        .ifPresent(format -> Formats.requireRoom(
                                format, output.toString(), sample.parts().get(0).total(), settings));
            }
        }
    }

    private void requireSame(String text, Path ownCard) {
        String earlier = TextFile.read(ownCard, SampleText.LONGEST);
        String upgraded = StoredCards.upgraded(earlier);
        List<String> differences = new Settings(Card.parse(text, ""))
                .differences(new Settings(Card.parse(upgraded, ownCard.toString())), key -> true, "here", "there");
        if (!differences.isEmpty()
                || !earlier.lines().findFirst().equals(text.lines().findFirst())) {
            throw new RequestException(folder + " holds a campaign with other settings: "
                    + (differences.isEmpty() ? "the number of shards differs" : String.join("; ", differences))
                    + ". Use another folder.");
        }
        // The jobs read it as they would a user's card.
        if (!upgraded.equals(earlier)) {
            PendingFile.write(ownCard, true, upgraded.getBytes(StandardCharsets.UTF_8));
        }
    }
}
