package hep.caliburn.unweighting;

import hep.caliburn.integration.Accumulator;
import hep.caliburn.integration.Estimate;
import hep.caliburn.integration.Integrator;
import java.util.List;
import java.util.Map;

/** The account of the points that went into a sample's events. */
public final class WeightMonitor {
    private final List<Unweighter> unweighters;
    private final List<Accumulator> accumulators;

    public WeightMonitor(List<Unweighter> unweighters) {
        this.unweighters = unweighters;
        accumulators = unweighters.stream()
                .map(unweighter -> new Accumulator(unweighter.estimate().sigma()))
                .toList();
    }

    public void add(Map<Integer, Accumulator> chunk) {
        chunk.forEach((index, accumulator) -> accumulators.get(index).add(accumulator));
    }

    public long points() {
        return accumulators.stream().mapToLong(Accumulator::points).sum();
    }

    public long nonFinite() {
        return accumulators.stream().mapToLong(Accumulator::nonFinite).sum();
    }

    /** The share of the cross section above the caps, over all points since tuning. */
    public double overweight() {
        double above = 0;
        double total = 0;
        for (int i = 0; i < unweighters.size(); i++) {
            Estimate estimate = unweighters.get(i).estimate();
            Accumulator accumulator = accumulators.get(i);
            double sum = estimate.overweight() * estimate.points()
                    + accumulator.shareAbove(estimate.cap()) * accumulator.points();
            above += estimate.sigma() * sum / (estimate.points() + accumulator.points());
            total += estimate.sigma();
        }
        return above / total;
    }

    /** Fails if non-finite weights could have changed a sample of this size by a tenth of its statistical error. */
    public void requireFinite(long events) {
        double total = unweighters.stream()
                .mapToDouble(unweighter -> unweighter.estimate().sigma())
                .sum();
        for (int i = 0; i < unweighters.size(); i++) {
            Unweighter unweighter = unweighters.get(i);
            Integrator.requireFinite(
                    unweighter.integrand().state(),
                    accumulators.get(i),
                    Math.sqrt(total / unweighter.estimate().sigma() / events));
        }
    }
}
