package hep.caliburn.unweighting;

import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.event.Event;
import hep.caliburn.integration.Accumulator;
import hep.caliburn.integration.Estimate;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.integration.Tuned;
import hep.caliburn.lanes.Machine;
import hep.caliburn.model.Model;
import hep.caliburn.parallel.PointBuffer;
import hep.caliburn.parallel.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The events of one final state. */
public final class Unweighter {
    private static final int LARGEST_BLOCK = 1 << 16;

    /** So many points too many cost less than a further block. */
    private static final int SPARE_POINTS = 2 * Machine.BATCH;

    /** Where more of the points within the cuts become events, a first trial would end too few to pay. */
    private static final double WORTH_THINNING = 0.25;

    private final Integrand integrand;
    private final Tuned tuned;
    private final List<Model> variations;
    private final Map<MassTerms, EventMaker> makers = new EnumMap<>(MassTerms.class);

    /**
     * A final state and the tuning that serves it.
     *
     * @param tuned may have been made for another state with the same integrand
     */
    public Unweighter(Integrand integrand, Tuned tuned, List<Model> variations) {
        this.integrand = integrand;
        this.tuned = tuned;
        this.variations = variations;
    }

    public Integrand integrand() {
        return integrand;
    }

    public Sampler sampler() {
        return tuned.sampler();
    }

    public Estimate estimate() {
        return tuned.estimate();
    }

    /**
     * Exactly this many events, in random order.
     *
     * @param meanWeight the weight of each unweighted event, and the expected one of a weighted event
     */
    Event[] draw(
            int count,
            boolean weighted,
            double meanWeight,
            UniformRandomProvider random,
            Workspace workspace,
            Accumulator accumulator) {
        Estimate estimate = estimate();
        double efficiency = weighted ? estimate.passing() : estimate.sigma() / estimate.cap();
        double scale = meanWeight * estimate.passing() / estimate.sigma();
        List<PointBuffer> buffers = workspace.accepted;
        buffers.forEach(buffer -> buffer.clear(sampler().recordColumns()));
        List<DoubleStream.Builder> kept = List.of(DoubleStream.builder(), DoubleStream.builder());
        for (int missing = count;
                missing > 0;
                missing = count - buffers.get(0).size() - buffers.get(1).size()) {
            // A block has a size fixed in advance: stopping at the last event would favour the first channels.
            int points = (int) Math.min(
                    LARGEST_BLOCK,
                    Math.ceil(missing / efficiency + Math.min(SPARE_POINTS, Math.sqrt(missing) / efficiency)));
            accumulator.tried(points);
            sampler()
                    .sampleFor(
                            !weighted && efficiency < WORTH_THINNING * estimate.passing() ? estimate.cap() : 0,
                            random,
                            points,
                            workspace,
                            batch -> {
                                accumulator.add(batch);
                                int accepted = 0;
                                for (int i = 0; i < batch.size(); i++) {
                                    double threshold = weighted ? 0 : random.nextDouble() * estimate.cap();
                                    workspace.lanes[accepted] = i;
                                    accepted += (int) (Double.doubleToRawLongBits(threshold - batch.weight(i)) >>> 63);
                                }
                                for (int i = 0; weighted && i < accepted; i++) {
                                    kept.get(batch.tier()).add(batch.weight(workspace.lanes[i]) * scale);
                                }
                                batch.keep(workspace.lanes, accepted, buffers.get(batch.tier()));
                            });
        }
        List<Event> events =
                new ArrayList<>(buffers.get(0).size() + buffers.get(1).size());
        for (int tier = 0; tier < buffers.size(); tier++) {
            double[] weights = kept.get(tier).build().toArray();
            if (buffers.get(tier).size() > 0) {
                maker(tier == 0 ? integrand.plainTerms() : MassTerms.SAMPLED)
                        .make(
                                buffers.get(tier),
                                workspace.sampling,
                                row -> weighted ? weights[row] : meanWeight,
                                random,
                                events);
            }
        }
        return pick(events.toArray(Event[]::new), count, random);
    }

    private static Event[] pick(Event[] events, int count, UniformRandomProvider random) {
        for (int i = 0; i < count; i++) {
            int other = i + random.nextInt(events.length - i);
            Event picked = events[other];
            events[other] = events[i];
            events[i] = picked;
        }
        return Arrays.copyOf(events, count);
    }

    private synchronized EventMaker maker(MassTerms terms) {
        return makers.computeIfAbsent(terms, unused -> new EventMaker(integrand, sampler(), variations, terms));
    }
}
