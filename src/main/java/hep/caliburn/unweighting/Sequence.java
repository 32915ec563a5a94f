package hep.caliburn.unweighting;

import hep.caliburn.event.Event;
import hep.caliburn.integration.Accumulator;
import hep.caliburn.integration.Alias;
import hep.caliburn.integration.Bottleneck;
import hep.caliburn.integration.Estimate;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.process.Catalogue;
import hep.caliburn.request.RequestException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The events of a sample, numbered from 0, in chunks that each have their own random streams. Any range of them can be
 * made on its own, on any thread or machine, and comes out the same: that is all a shard is.
 */
public final class Sequence {
    public static final int CHUNK = 4096;

    /** With more states than this, chunks are three times as large, or each state's batches would be nearly empty. */
    private static final int FEW_STATES = 10;

    /** Below this, an event takes a second or more. */
    private static final double LOWEST_EFFICIENCY = 1e-6;

    private static final double POOR_EFFICIENCY = 0.02;
    private static final int PROBE_BLOCKS = 64;
    private static final double MOST_SECONDS_PER_POINT = 1e-4;

    private final List<Unweighter> unweighters;
    private final long size;
    private final int chunkSize;
    private final boolean weighted;
    private final double sigma;
    private final Streams streams;
    private final Alias choice;

    /**
     * A chunk of events.
     *
     * @param accumulators the points behind it, by the index of their unweighter
     */
    public record Chunk(long first, List<Event> events, Map<Integer, Accumulator> accumulators) {}

    /** The unweighters must have cross sections above 0, which add up to {@code sigma}. */
    public Sequence(List<Unweighter> unweighters, double sigma, long size, boolean weighted, Streams streams) {
        this.unweighters = unweighters;
        this.sigma = sigma;
        this.size = size;
        chunkSize = unweighters.size() > FEW_STATES ? 3 * CHUNK : CHUNK;
        this.weighted = weighted;
        this.streams = streams;
        choice = new Alias(
                unweighters.stream()
                        .mapToDouble(unweighter -> unweighter.estimate().sigma())
                        .toArray(),
                0,
                unweighters.size());
        if (!weighted
                && sigma
                        < LOWEST_EFFICIENCY
                                * unweighters.stream()
                                        .mapToDouble(unweighter ->
                                                unweighter.estimate().cap())
                                        .sum()) {
            throw new RequestException(
                    "fewer than one point in a million would become an event. Loosen the cuts, or use weighted events.");
        }
    }

    /** Why some of these events would take long, if poor points are the cause. */
    public Optional<String> bottleneck(long events, Workers workers) {
        ToDoubleFunction<Unweighter> points = one -> events
                * (weighted
                        ? one.estimate().sigma() / one.estimate().passing()
                        : one.estimate().cap())
                / sigma;
        // To know a point's time, its programs must be recorded, which a state with no event is spared.
        if (unweighters.stream().mapToDouble(points).sum() * MOST_SECONDS_PER_POINT < Bottleneck.PATIENCE) {
            return Optional.empty();
        }
        ToDoubleFunction<Unweighter> seconds =
                one -> points.applyAsDouble(one) * one.sampler().secondsPerPoint() / workers.threads();
        double all = unweighters.stream().mapToDouble(seconds).sum();
        Unweighter slowest = Collections.max(unweighters, Comparator.comparingDouble(seconds));
        Estimate estimate = slowest.estimate();
        if (all < Bottleneck.PATIENCE
                || (weighted ? estimate.passing() : estimate.sigma() / estimate.cap()) > POOR_EFFICIENCY) {
            return Optional.empty();
        }
        Accumulator probe = new Accumulator(estimate.sigma());
        workers.inOrder(
                        PROBE_BLOCKS,
                        (index, workspace) -> slowest.sampler()
                                .sum(
                                        streams.under("bottleneck").under(index).open(),
                                        CHUNK,
                                        estimate.sigma(),
                                        workspace))
                .forEachRemaining(probe::add);
        return Optional.of("these events will take " + Bottleneck.duration(all) + ". "
                + Bottleneck.of(slowest.integrand().state(), seconds.applyAsDouble(slowest) / all, probe)
                + " Cut that region away"
                + (weighted ? "." : ", start from a grid of \"caliburn tune\", or use weighted events."));
    }

    /** Makes the events from {@code first} up to {@code end}, and treats each chunk on the thread that made it. */
    public <T> Iterator<T> range(long first, long end, Workers workers, Function<Chunk, T> treatment) {
        long firstChunk = first / chunkSize;
        long chunks = end == first ? 0 : (end - 1) / chunkSize + 1 - firstChunk;
        return workers.inOrder(chunks, (index, workspace) -> {
            Chunk chunk = chunk(firstChunk + index, workspace);
            long from = Math.max(first, chunk.first);
            long to = Math.min(end, chunk.first + chunk.events.size());
            return treatment.apply(new Chunk(
                    from,
                    chunk.events.subList((int) (from - chunk.first), (int) (to - chunk.first)),
                    chunk.accumulators));
        });
    }

    private Chunk chunk(long index, Workspace workspace) {
        int[] order = new int[(int) Math.min(chunkSize, size - index * chunkSize)];
        int[] counts = choice.drawBins(streams.under("mixing").under(index).open(), order.length, order);
        Event[][] drawn = new Event[counts.length][];
        Map<Integer, Accumulator> accumulators = new TreeMap<>();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                Unweighter unweighter = unweighters.get(i);
                Accumulator accumulator = new Accumulator(unweighter.estimate().sigma());
                accumulators.put(i, accumulator);
                UniformRandomProvider own = streams.under(
                                Catalogue.number(unweighter.integrand().state()))
                        .under(index)
                        .open();
                drawn[i] = unweighter.draw(counts[i], weighted, sigma, own, workspace, accumulator);
            }
        }
        return new Chunk(index * chunkSize, interleave(order, drawn), accumulators);
    }

    private static List<Event> interleave(int[] order, Event[][] drawn) {
        int[] used = new int[drawn.length];
        Event[] events = new Event[order.length];
        for (int i = 0; i < events.length; i++) {
            events[i] = drawn[order[i]][used[order[i]]++];
        }
        return Arrays.asList(events);
    }
}
