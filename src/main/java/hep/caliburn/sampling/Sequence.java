package hep.caliburn.sampling;

import hep.caliburn.event.Event;
import hep.caliburn.process.Catalogue;
import hep.caliburn.request.RequestException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The events of a sample, numbered from 0, in chunks that each have their own random streams. Any range of them can be
 * made on its own, on any thread or machine, and comes out the same: that is all a shard is.
 */
public final class Sequence {
    public static final int CHUNK = 4096;

    /** Below this, an event takes a second or more. */
    private static final double LOWEST_EFFICIENCY = 1e-6;

    private final List<Supply> supplies;
    private final long size;
    private final boolean weighted;
    private final double sigma;
    private final Streams streams;
    private final Alias choice;

    /**
     * A chunk of events.
     *
     * @param tallies the points behind it, by the index of their supply
     */
    public record Chunk(long first, List<Event> events, Map<Integer, Tally> tallies) {}

    /** The supplies must have cross sections above 0, which add up to {@code sigma}. */
    public Sequence(List<Supply> supplies, double sigma, long size, boolean weighted, Streams streams) {
        this.supplies = supplies;
        this.sigma = sigma;
        this.size = size;
        this.weighted = weighted;
        this.streams = streams;
        choice = new Alias(
                supplies.stream()
                        .mapToDouble(supply -> supply.estimate().sigma())
                        .toArray(),
                0,
                supplies.size());
        if (!weighted
                && sigma
                        < LOWEST_EFFICIENCY
                                * supplies.stream()
                                        .mapToDouble(supply -> supply.estimate().cap())
                                        .sum()) {
            throw new RequestException(
                    "fewer than one point in a million would become an event: the cuts leave almost no phase space. Loosen them.");
        }
    }

    /** Makes the events from {@code first} up to {@code end}, and treats each chunk on the thread that made it. */
    public <T> Iterator<T> range(long first, long end, Workers workers, Function<Chunk, T> treatment) {
        long firstChunk = first / CHUNK;
        long chunks = end == first ? 0 : (end - 1) / CHUNK + 1 - firstChunk;
        return workers.inOrder(chunks, (index, workspace) -> {
            Chunk chunk = chunk(firstChunk + index, workspace);
            long from = Math.max(first, chunk.first);
            long to = Math.min(end, chunk.first + chunk.events.size());
            return treatment.apply(new Chunk(
                    from, chunk.events.subList((int) (from - chunk.first), (int) (to - chunk.first)), chunk.tallies));
        });
    }

    private Chunk chunk(long index, Workspace workspace) {
        int[] order = new int[(int) Math.min(CHUNK, size - index * CHUNK)];
        int[] counts = choice.drawBins(streams.under("mixing").under(index).open(), order.length, order);
        Event[][] drawn = new Event[counts.length][];
        Map<Integer, Tally> tallies = new TreeMap<>();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                Supply supply = supplies.get(i);
                Tally tally = new Tally(supply.estimate().sigma());
                tallies.put(i, tally);
                UniformRandomProvider own = streams.under(
                                Catalogue.number(supply.integrand().state()))
                        .under(index)
                        .open();
                drawn[i] = supply.draw(counts[i], weighted, sigma, own, workspace, tally);
            }
        }
        return new Chunk(index * CHUNK, interleave(order, drawn), tallies);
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
