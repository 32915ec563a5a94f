package hep.caliburn;

import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.EventFile;
import hep.caliburn.io.Formats;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.output.EventCounts;
import hep.caliburn.output.Merge;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.run.Integration;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Inspects and merges the files that runs wrote. */
public final class SampleFiles {
    private SampleFiles() {}

    /** Reads a file to its end. One whose very start is unreadable is refused; later damage is in the result. */
    public static Inspection inspect(Path file) {
        if (Formats.endsWith(file, GridFile.EXTENSION)) {
            Grid grid = Grid.read(file);
            return new Inspection(
                    grid.content().card(),
                    Optional.empty(),
                    Integration.crossSection(grid.content()),
                    Map.of(),
                    0,
                    List.of(),
                    Optional.empty());
        }
        if (Formats.endsWith(file, HistogramFile.EXTENSION)) {
            HistogramFile content = HistogramFile.read(file);
            return inspection(
                    content.sample(),
                    Map.of(),
                    0,
                    content.histograms().stream().map(Histogram::path).toList(),
                    Optional.empty());
        }
        try (EventFile events = Merge.open(file)) {
            double sum = 0;
            EventCounts counts = new EventCounts();
            Optional<String> problem = Optional.empty();
            try {
                for (Event event = events.next(); event != null; event = events.next()) {
                    sum += event.weight();
                    counts.add(event);
                }
            } catch (RequestException e) {
                problem = Optional.ofNullable(e.getMessage());
            }
            return inspection(
                    events.sample(), counts.byProcess(), sum / Math.max(1, counts.total()), List.of(), problem);
        }
    }

    /**
     * Joins shards of one sample, or samples with the same settings and different seeds. All must have the format of
     * the output, compressed or not. A repeated shard, other settings and a cut-off file are refused.
     *
     * @param complete whether missing shards are refused too, and not just told to the monitor
     */
    public static Summary merge(List<Path> inputs, Path output, boolean replace, boolean complete, Monitor monitor) {
        Merge.Result merged = new Merge(inputs, output, monitor).run(Version.number(), replace, complete);
        return new Summary(merged.sample(), merged.eventsByProcess(), 0, 0, 0, merged.files());
    }

    private static Inspection inspection(
            Sample sample,
            Map<Integer, Long> events,
            double meanWeight,
            List<String> histograms,
            Optional<String> problem) {
        return new Inspection(
                sample.card(), Optional.of(sample), sample.crossSection(), events, meanWeight, histograms, problem);
    }
}
