package hep.caliburn.unweighting;

import hep.caliburn.event.Event;
import hep.caliburn.integration.Accumulator;
import hep.caliburn.integration.Estimate;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.integration.Tuned;
import hep.caliburn.model.Model;
import hep.caliburn.parallel.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The events of one final state. */
public final class Unweighter {
    private static final int LARGEST_BLOCK = 1 << 16;

    private final Integrand integrand;
    private final Tuned tuned;
    private final List<Model> variations;
    private @Nullable EventMaker maker;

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
        workspace.accepted.clear(sampler().recordColumns());
        DoubleStream.Builder kept = DoubleStream.builder();
        while (workspace.accepted.size() < count) {
            // A block has a size fixed in advance: stopping at the last event would favour the first channels.
            int missing = count - workspace.accepted.size();
            int points = (int) Math.min(LARGEST_BLOCK, Math.ceil((missing + Math.sqrt(missing)) / efficiency));
            accumulator.tried(points);
            sampler().sample(random, points, workspace, batch -> {
                accumulator.add(batch);
                int accepted = 0;
                for (int i = 0; i < batch.size(); i++) {
                    double threshold = weighted ? 0 : random.nextDouble() * estimate.cap();
                    workspace.lanes[accepted] = i;
                    accepted += (int) (Double.doubleToRawLongBits(threshold - batch.weight(i)) >>> 63);
                }
                for (int i = 0; weighted && i < accepted; i++) {
                    kept.add(batch.weight(workspace.lanes[i]) * scale);
                }
                batch.keep(workspace.lanes, accepted, workspace.accepted);
            });
        }
        double[] weights = kept.build().toArray();
        List<Event> events = new ArrayList<>(workspace.accepted.size());
        maker().make(workspace, row -> weighted ? weights[row] : meanWeight, random, events);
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

    private synchronized EventMaker maker() {
        if (maker == null) {
            maker = new EventMaker(integrand, variations);
        }
        return maker;
    }
}
