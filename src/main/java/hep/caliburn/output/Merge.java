package hep.caliburn.output;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.EventFile;
import hep.caliburn.io.Formats;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.io.hepmc.HepMcFormat;
import hep.caliburn.io.stdhep.StdHepFormat;
import hep.caliburn.lanes.Backend;
import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.WeightRatios;
import hep.caliburn.unweighting.Sequence;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Joins files, as a stream, in the order of their seeds and shards. */
public final class Merge {
    /** More would wait for the disk. */
    private static final int MOST_THREADS = 8;

    private final Path output;
    private final Monitor monitor;
    private final boolean histograms;
    private final boolean stdHep;
    private final List<Input> inputs = new ArrayList<>();
    private final Union union;

    /** What was written. */
    public record Result(Sample sample, Map<Integer, Long> eventsByProcess, List<Path> files) {}

    private record Input(Path file, Sample.Part first, long events, double sigma) {}

    public Merge(List<Path> files, Path output, Monitor monitor) {
        this.output = output;
        this.monitor = monitor;
        histograms = Formats.endsWith(output, HistogramFile.EXTENSION);
        Optional<Class<?>> format = Formats.of(output).map(Object::getClass);
        if (!histograms && format.isEmpty()) {
            throw Formats.unknown(output, List.of(HistogramFile.EXTENSION));
        }
        if (files.isEmpty()) {
            throw new RequestException("there is no file to merge.");
        }
        stdHep = format.equals(Optional.of(StdHepFormat.class));
        union = new Union(histograms ? Union.OF_HISTOGRAMS : stdHep ? Union.OF_STDHEP : Union.OF_EVENTS);
        for (Path file : files) {
            if (histograms
                    ? !Formats.endsWith(file, HistogramFile.EXTENSION)
                    : !Formats.of(file).<Class<?>>map(Object::getClass).equals(format)) {
                throw new RequestException(
                        file + " has another format than " + output + ". Merge each format on its own.");
            }
            Sample sample = header(file);
            union.add(file, sample);
            inputs.add(new Input(
                    file,
                    sample.parts().get(0),
                    sample.events(),
                    sample.crossSection().sigma()));
        }
        inputs.sort(Comparator.comparing(Input::first, Union.ORDER));
    }

    /** Writes the output, as one of this version of Caliburn. */
    public Result run(String version, boolean replace, boolean complete) {
        Sample sample = withRatios(union.sample(version, monitor));
        if (!sample.missingShards().isEmpty()) {
            String message = "shards are missing: " + Words.ranges(sample.missingShards()) + ". The merged sample has "
                    + sample.events() + " events";
            if (complete) {
                throw new RequestException(message + " only. Make the missing shards first.");
            }
            monitor.warning(message + ", with the right cross section but less luminosity.");
        }
        // These settings are about the outputs of the runs. Only StdHep's block carries over, to a StdHep file.
        Card card = union.settings().card().without(Key.HEPSIM);
        Settings settings = new Settings(stdHep ? card : card.without(Key.STDHEP_EXTENDED));
        try (Outputs outputs = new Outputs(List.of(output), null, replace, settings, monitor)) {
            outputs.begin(sample);
            EventCounts counts = histograms ? new EventCounts() : copyEvents(sample, outputs);
            return new Result(sample, counts.byProcess(), outputs.commit(sample, () -> addHistograms(sample)));
        }
    }

    /** HepMC states the cross sections of parameter points, which files of release 0.1.0 have only in their weights. */
    private Sample withRatios(Sample sample) {
        if (sample.ratios().size() == sample.variations().size()
                || !(Formats.of(output).orElse(null) instanceof HepMcFormat)) {
            return sample;
        }
        WeightRatios sums = new WeightRatios(sample.variations().size());
        for (Input input : inputs) {
            try (EventFile events = open(input.file)) {
                Stream.generate(events::next).takeWhile(Objects::nonNull).forEach(sums::add);
            }
        }
        return sample.withWeights(sample.largestWeight(), sums.ratios());
    }

    /** The record of an event or histogram file. */
    public static Sample header(Path file) {
        if (Formats.endsWith(file, HistogramFile.EXTENSION)) {
            return HistogramFile.read(file).sample();
        }
        try (EventFile events = open(file)) {
            return events.sample();
        }
    }

    private EventCounts copyEvents(Sample sample, Outputs outputs) {
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        try (Workers workers = new Workers(threads, Backend.scalar())) {
            List<GzipMembers> members = members(sample, workers);
            return members.isEmpty() ? writeAgain(sample, outputs, workers) : splice(members, sample, outputs, workers);
        }
    }

    /** The members of all files, or none. */
    private List<GzipMembers> members(Sample sample, Workers workers) {
        if (!Formats.endsWith(output, ".gz")) {
            return List.of();
        }
        long[] ends = inputs.stream().mapToLong(Input::events).toArray();
        Arrays.parallelPrefix(ends, Long::sum);
        List<Optional<GzipMembers>> all = workers.map(
                IntStream.range(0, inputs.size()).boxed().toList(),
                i -> GzipMembers.of(inputs.get(i).file, sample, ends[i] - inputs.get(i).events));
        return all.stream().allMatch(Optional::isPresent)
                ? all.stream().map(Optional::orElseThrow).toList()
                : List.of();
    }

    /** Each thread checks a file, which is then copied. */
    private EventCounts splice(List<GzipMembers> members, Sample sample, Outputs outputs, Workers workers) {
        EventCounts counts = new EventCounts();
        Iterator<EventCounts> checked = workers.inOrder(
                members.size(), (index, unused) -> members.get(index.intValue()).check());
        for (GzipMembers file : members) {
            monitor.progress("merging", (double) counts.total() / sample.events());
            EventCounts own = checked.next();
            counts.add(own);
            file.copy(bytes -> outputs.append(List.of(bytes)));
        }
        monitor.progress("merging", 1);
        return counts;
    }

    /** This thread reads the events, and the others encode them. */
    private EventCounts writeAgain(Sample sample, Outputs outputs, Workers workers) {
        EventCounts counts = new EventCounts();
        try (Chain chain = new Chain(sample.crossSection().sigma())) {
            Iterator<Function<Workspace, List<ByteBuffer>>> tasks = LongStream.iterate(
                            0, first -> first < sample.events(), first -> first + Sequence.CHUNK)
                    .<Function<Workspace, List<ByteBuffer>>>mapToObj(first -> {
                        monitor.progress("merging", (double) first / sample.events());
                        List<Event> chunk = chain.next(Sequence.CHUNK);
                        chunk.forEach(counts::add);
                        return unused -> outputs.encode(chunk, first);
                    })
                    .iterator();
            workers.inOrder(tasks).forEachRemaining(outputs::append);
            // The end of the last file is still to be checked.
            chain.next(1);
        }
        monitor.progress("merging", 1);
        return counts;
    }

    /** The events of all files in their order, with weights for the merged cross section. */
    private final class Chain implements AutoCloseable {
        private final double sigma;
        private int current;
        private EventFile file = open(inputs.get(0).file);

        Chain(double sigma) {
            this.sigma = sigma;
        }

        /** This many events, or all that are left. */
        List<Event> next(int count) {
            List<Event> events = new ArrayList<>(count);
            while (events.size() < count && current < inputs.size()) {
                Event event = file.next();
                if (event != null) {
                    events.add(event.scaled(sigma / inputs.get(current).sigma));
                } else if (++current < inputs.size()) {
                    file.close();
                    file = open(inputs.get(current).file);
                }
            }
            return events;
        }

        @Override
        public void close() {
            file.close();
        }
    }

    /** Each file estimates the same histograms, from a number of points in proportion to its events. */
    private List<Histogram> addHistograms(Sample sample) {
        Map<String, Histogram> sums = new LinkedHashMap<>();
        for (Input input : inputs) {
            double factor = sample.crossSection().sigma() / input.sigma * input.events / sample.events();
            List<Histogram> own = HistogramFile.read(input.file).histograms();
            Set<String> seen = new HashSet<>();
            for (Histogram histogram : own) {
                if (!seen.add(histogram.path())) {
                    throw new RequestException(
                            input.file + " holds the histogram " + histogram.path() + " twice. Make the file again.");
                }
                Histogram sum = sums.get(histogram.path());
                if (sum == null && !input.equals(inputs.get(0))) {
                    throw lacking(inputs.get(0), histogram.path(), input);
                }
                if (sum != null && !sum.hasSameBins(histogram)) {
                    throw new RequestException(input.file + " and " + inputs.get(0).file + " differ in the histogram "
                            + histogram.path() + ". Merge only runs of one card.");
                }
                sums.merge(histogram.path(), histogram.scaled(factor), Histogram::plus);
            }
            for (String path : sums.keySet()) {
                if (!seen.contains(path)) {
                    throw lacking(input, path, inputs.get(0));
                }
            }
        }
        return List.copyOf(sums.values());
    }

    private static RequestException lacking(Input without, String path, Input with) {
        return new RequestException(without.file + " lacks the histogram " + path + ", which " + with.file
                + " has. Merge only runs that booked the same histograms.");
    }

    /** Opens an event file in the format of its extension. */
    public static EventFile open(Path file) {
        return new EventFile(
                file,
                Formats.of(file)
                        .orElseThrow(
                                () -> Formats.unknown(file, List.of(HistogramFile.EXTENSION, GridFile.EXTENSION))));
    }
}
