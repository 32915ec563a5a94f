package hep.caliburn.sampling;

import java.util.List;
import java.util.Map;

/** The account of the points that went into a sample's events. */
public final class Ledger {
    private final List<Supply> supplies;
    private final List<Tally> tallies;

    public Ledger(List<Supply> supplies) {
        this.supplies = supplies;
        tallies = supplies.stream()
                .map(supply -> new Tally(supply.estimate().sigma()))
                .toList();
    }

    public void add(Map<Integer, Tally> chunk) {
        chunk.forEach((index, tally) -> tallies.get(index).add(tally));
    }

    public long points() {
        return tallies.stream().mapToLong(Tally::points).sum();
    }

    public long nonFinite() {
        return tallies.stream().mapToLong(Tally::nonFinite).sum();
    }

    /** The share of the cross section above the caps, over all points since tuning. */
    public double overweight() {
        double above = 0;
        double total = 0;
        for (int i = 0; i < supplies.size(); i++) {
            Estimate estimate = supplies.get(i).estimate();
            Tally tally = tallies.get(i);
            double sum = estimate.overweight() * estimate.points() + tally.shareAbove(estimate.cap()) * tally.points();
            above += estimate.sigma() * sum / (estimate.points() + tally.points());
            total += estimate.sigma();
        }
        return above / total;
    }

    /** Fails if non-finite weights could have changed a sample of this size by a tenth of its statistical error. */
    public void requireFinite(long events) {
        double total = supplies.stream()
                .mapToDouble(supply -> supply.estimate().sigma())
                .sum();
        for (int i = 0; i < supplies.size(); i++) {
            Supply supply = supplies.get(i);
            Integrator.requireFinite(
                    supply.integrand().state(),
                    tallies.get(i),
                    Math.sqrt(total / supply.estimate().sigma() / events));
        }
    }
}
