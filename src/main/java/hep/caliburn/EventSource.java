package hep.caliburn;

import hep.caliburn.beam.Spectrum;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Booking;
import hep.caliburn.histogram.Filling;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.integration.Accumulator;
import hep.caliburn.model.Model;
import hep.caliburn.output.EventCounts;
import hep.caliburn.output.Outputs;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.Integration;
import hep.caliburn.run.WeightRatios;
import hep.caliburn.unweighting.Crossing;
import hep.caliburn.unweighting.Sequence;
import hep.caliburn.unweighting.Unweighter;
import hep.caliburn.unweighting.WeightMonitor;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The events of a run, made by its threads a little ahead of the reader. Each pass over it gives the same events. Use a
 * source from one thread at a time, and close it to stop its threads.
 */
public final class EventSource implements Iterable<Event>, AutoCloseable {
    /** Histograms get this many weighted points for each event. */
    private static final double POINTS_PER_EVENT = 5;
    /**
     * Those of a whole sample are at least as smooth as this many events, unless that takes over ten times the points.
     */
    private static final double SMOOTHNESS = 1e5;

    /** A release that changes the events of a seed takes a new name, so that its shards share none with older ones. */
    private static final String EVENT_STREAMS = "events 3";

    private final Settings settings;
    private final Integration integration;
    private final Supplier<List<Booking>> booked;
    private final Workers workers;
    private final Monitor monitor;
    private final List<Unweighter> unweighters;
    private final Streams streams;
    private final Sample.Part part;
    private final Sample sample;
    private final Sequence sequence;
    private double normalisation;
    private double largestWeight;

    EventSource(
            Settings settings,
            boolean ownCut,
            Integration integration,
            Supplier<List<Booking>> booked,
            Workers workers,
            Monitor monitor) {
        this.settings = settings;
        this.integration = integration;
        this.booked = booked;
        this.workers = workers;
        this.monitor = monitor;
        List<Settings.Variation> variations = settings.variations();
        unweighters = integration.unweighters(
                variations.stream().map(Settings.Variation::model).toList());
        CrossSection total = integration.crossSection();
        int[] shard = settings.shard();
        boolean weighted = settings.flag(Key.WEIGHTED);
        part = new Sample.Part(
                settings.whole(Key.SEED),
                shard[0],
                shard[1],
                settings.events(total.sigma()),
                total.sigma(),
                total.error());
        if (part.total() < shard[1]) {
            throw new RequestException("the sample has " + part.total() + " events, which is too few"
                    + (shard[1] > 1 ? " for " + shard[1] + " shards" : "") + ". Raise run.events or run.luminosity.");
        }
        double largest = unweighters.stream()
                .map(Unweighter::estimate)
                .mapToDouble(estimate -> estimate.largest() * estimate.passing() / estimate.sigma())
                .max()
                .orElse(1);
        Model model = settings.model();
        String card = (ownCut ? "# A cut that the calling program gave as a function also applied.\n" : "")
                + settings.toToml();
        sample = new Sample(
                Version.number(),
                card,
                settings.beams().sqrtS(),
                model.alpha(),
                model.alphaS(),
                weighted,
                variations.stream().map(Settings.Variation::name).toList(),
                total,
                total.sigma() * (weighted ? largest : 1),
                List.of(part),
                WeightRatios.measure(unweighters, settings, workers, monitor),
                settings.beams().spectrum().map(Spectrum::polarization).orElse(List.of()));
        streams = new Streams(part.seed()).under(Words.number(sample.sqrtS()));
        sequence = new Sequence(unweighters, total.sigma(), part.total(), weighted, streams.under(EVENT_STREAMS));
        normalisation = weighted ? 0 : 1;
        largestWeight = sample.largestWeight();
    }

    /** The cross section, in total and by final state. */
    public CrossSection crossSection() {
        return sample.crossSection();
    }

    /** All that files would record about these events. */
    public Sample sample() {
        return sample;
    }

    /** The number of events. */
    public long size() {
        return part.events();
    }

    @Override
    public Iterator<Event> iterator() {
        WeightMonitor weights = new WeightMonitor(unweighters);
        Iterator<Sequence.Chunk> chunks = chunks(chunk -> chunk);
        return new Iterator<>() {
            private Iterator<Event> current = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                return current.hasNext() || chunks.hasNext();
            }

            @Override
            public Event next() {
                if (!current.hasNext()) {
                    Sequence.Chunk chunk = chunks.next();
                    current = chunk.events().iterator();
                    weights.add(chunk.accumulators());
                    if (!chunks.hasNext()) {
                        review(weights);
                    }
                }
                return current.next();
            }
        };
    }

    /** The events, in their order. Closing the stream closes the source. */
    public Stream<Event> stream() {
        return StreamSupport.stream(
                        Spliterators.spliterator(iterator(), size(), Spliterator.ORDERED | Spliterator.NONNULL), false)
                .onClose(this::close);
    }

    /** The booked histograms, or a default set, filled from weighted points and normalised to the cross section. */
    public List<Histogram> histograms() {
        List<Booking> bookings = booked.get();
        if (bookings.isEmpty()) {
            bookings = Booking.defaults(
                    unweighters.stream()
                            .map(unweighter -> unweighter.integrand().state())
                            .toList(),
                    sample.sqrtS(),
                    settings.flag(Key.SPLIT),
                    settings.definitions());
        }
        double points = settings.card().has(Key.HISTOGRAM_POINTS)
                ? settings.number(Key.HISTOGRAM_POINTS) / part.shards()
                : Math.max(
                        SMOOTHNESS * Math.min(10, 1 + crossSection().relativeVariance()) / part.shards(),
                        POINTS_PER_EVENT * size());
        return Filling.fill(
                bookings, unweighters, points, streams.under("histograms").under(part.shard()), workers, monitor);
    }

    /** Writes files as {@link Run#generate(List, boolean)} does. */
    public Summary write(List<Path> files, boolean replace) {
        try (Outputs outputs = new Outputs(files, null, replace, settings, monitor)) {
            return write(outputs);
        }
    }

    /** Makes all events and keeps none, for their numbers and the efficiency. */
    public Summary count() {
        WeightMonitor weights = new WeightMonitor(unweighters);
        return summary(pass(chunk -> List.of(), bytes -> {}, weights), weights, List.of());
    }

    Summary write(Outputs outputs) {
        if (outputs.wantsEvents()) {
            normalise();
        }
        outputs.begin(sample.withWeights(largestWeight, sample.ratios()));
        WeightMonitor weights = new WeightMonitor(unweighters);
        EventCounts counts = outputs.wantsEvents()
                ? pass(chunk -> outputs.encode(chunk.events(), chunk.first() - part.first()), outputs::append, weights)
                : new EventCounts();
        return summary(counts, weights, outputs.commit(sample, this::histograms));
    }

    /** Stops the threads, and returns when they have ended. */
    @Override
    public void close() {
        workers.close();
    }

    /** Encodes each chunk on the thread that made it, hands on the results in order, and counts the events. */
    private EventCounts pass(
            Function<Sequence.Chunk, List<ByteBuffer>> encoder,
            Consumer<List<ByteBuffer>> sink,
            WeightMonitor weights) {
        record Encoded(List<ByteBuffer> bytes, EventCounts counts, Map<Integer, Accumulator> accumulators) {}
        EventCounts counts = new EventCounts();
        Iterator<Encoded> chunks = chunks(
                chunk -> new Encoded(encoder.apply(chunk), EventCounts.of(chunk.events()), chunk.accumulators()));
        while (chunks.hasNext()) {
            monitor.progress("events", (double) counts.total() / size());
            Encoded chunk = chunks.next();
            sink.accept(chunk.bytes());
            weights.add(chunk.accumulators());
            counts.add(chunk.counts());
        }
        monitor.progress("events", 1);
        review(weights);
        return counts;
    }

    private Summary summary(EventCounts counts, WeightMonitor weights, List<Path> files) {
        return new Summary(
                sample,
                counts.byProcess(),
                weights.points(),
                sample.weighted() ? 0 : weights.overweight(),
                integration.nonFinite() + weights.nonFinite(),
                files);
    }

    /** A first pass finds the factor that makes the mean weight exactly the cross section, as readers take it to be. */
    private void normalise() {
        if (normalisation != 0) {
            return;
        }
        sequence.bottleneck(size(), workers).ifPresent(monitor::warning);
        Iterator<DoubleSummaryStatistics> sums = sequence.range(
                part.first(),
                part.first() + size(),
                workers,
                chunk -> chunk.events().stream().mapToDouble(Event::weight).summaryStatistics());
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        while (sums.hasNext()) {
            monitor.progress("normalising", Math.min(0.99, (double) all.getCount() / size()));
            all.combine(sums.next());
        }
        normalisation = size() * part.sigma() / all.getSum();
        largestWeight = all.getMax() * normalisation;
    }

    private <T> Iterator<T> chunks(Function<Sequence.Chunk, T> treatment) {
        if (!sample.weighted()) {
            sequence.bottleneck(size(), workers).ifPresent(monitor::warning);
        }
        normalise();
        long end = part.first() + size();
        double factor = normalisation;
        Crossing crossing = new Crossing(settings.number(Key.CROSSING_ANGLE));
        return sequence.range(
                part.first(),
                end,
                workers,
                chunk -> treatment.apply(
                        factor == 1 && crossing.angle() == 0
                                ? chunk
                                : new Sequence.Chunk(
                                        chunk.first(),
                                        chunk.events().stream()
                                                .map(event -> crossing.of(event.scaled(factor)))
                                                .toList(),
                                        chunk.accumulators())));
    }

    private void review(WeightMonitor weights) {
        weights.requireFinite(size());
        if (weights.nonFinite() > 0) {
            monitor.warning(
                    weights.nonFinite() + " weights were not finite and made no event; that is too few to matter.");
        }
        if (!sample.weighted() && weights.overweight() > settings.number(Key.OVERWEIGHT)) {
            monitor.warning(Words.format(
                    "%.1e of the cross section lay above the cap, more than run.overweight allows. Set run.tuning = \"full\", or use weighted events.",
                    weights.overweight()));
        }
    }
}
