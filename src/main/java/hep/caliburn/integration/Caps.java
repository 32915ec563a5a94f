package hep.caliburn.integration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the caps of unweighting. The share of the cross section that may lie above them is spent where it saves the
 * most time. Integrals with the same channels pool their points, and get one ratio of cap to cross section.
 */
final class Caps {
    /** The part of the allowed share that is spent; the rest is a margin for the scatter of a few large weights. */
    private static final double MARGIN = 0.45;

    /** With many more points, that scatter is less. */
    private static final double THOROUGH_MARGIN = 0.65;

    /** A cap is at most this many times the largest weight. */
    private static final double MOST_HEADROOM = 4;

    private static final int BISECTIONS = 60;

    /**
     * One way to cap a pool.
     *
     * @param work the time that its events then take, in any unit
     * @param excess the cross section above the caps
     */
    private record Choice(double ratio, double work, double excess) {}

    private Caps() {}

    /** The cap of each integral that has a cross section. */
    static Map<Integral, Double> of(List<List<Integral>> families, Target target) {
        List<List<Integral>> pools = families.stream()
                .map(family -> family.stream()
                        .filter(integral -> integral.accumulator.mean() > 0)
                        .toList())
                .filter(pool -> !pool.isEmpty())
                .toList();
        double total = pools.stream().mapToDouble(Integral::total).sum();
        double allowed = (target.thorough() ? THOROUGH_MARGIN : MARGIN) * target.overweight() * total;
        // A rare state may lose a larger share, as far as its fewer events cannot show it.
        List<List<Choice>> ladders = pools.stream()
                .map(pool -> ladder(pool, allowed * Math.sqrt(Integral.total(pool) / total)))
                .toList();
        double low = 1e-30;
        double high = 1e30;
        for (int step = 0; step < BISECTIONS; step++) {
            double price = Math.sqrt(low * high);
            boolean within = ladders.stream()
                            .mapToDouble(ladder -> best(ladder, price).excess)
                            .sum()
                    <= allowed;
            low = within ? low : price;
            high = within ? price : high;
        }
        Map<Integral, Double> caps = new HashMap<>();
        for (int i = 0; i < pools.size(); i++) {
            double ratio = best(ladders.get(i), high).ratio;
            pools.get(i).forEach(integral -> caps.put(integral, cap(integral, ratio)));
        }
        return caps;
    }

    /** The cheapest choice, at a price in work for each unit of excess. */
    private static Choice best(List<Choice> ladder, double price) {
        Choice best = ladder.get(0);
        for (Choice choice : ladder) {
            best = choice.work + price * choice.excess < best.work + price * best.excess ? choice : best;
        }
        return best;
    }

    /** From the highest cap down, for as long as the excess stays within a bound. */
    private static List<Choice> ladder(List<Integral> pool, double bound) {
        double largest = 0;
        double points = 0;
        double seconds = 0;
        for (Integral integral : pool) {
            largest = Math.max(largest, integral.accumulator.largest() / integral.accumulator.mean());
            points += (double) integral.accumulator.points();
            seconds += integral.size() * integral.sampler.secondsPerPoint();
        }
        // Beyond the largest weight, the tail is taken to hold one point and to fall as the third power.
        double unseen = Integral.total(pool) * largest / (2 * points);
        List<Choice> ladder = new ArrayList<>();
        for (double ratio = MOST_HEADROOM * largest; ratio > 0.5; ratio *= Accumulator.STEP) {
            double reach = Math.min(1, largest / ratio);
            double excess = unseen * reach * reach;
            for (Integral integral : pool) {
                excess += integral.multiplicity * integral.accumulator.meanAbove(cap(integral, ratio));
            }
            // One weight alone says too little about a rare state to bind it.
            if (excess - 2 * unseen * Math.max(0, 1 - ratio / largest) > bound && !ladder.isEmpty()) {
                break;
            }
            ladder.add(new Choice(ratio, seconds * ratio, excess));
        }
        return ladder;
    }

    private static double cap(Integral integral, double ratio) {
        return integral.accumulator.edgeAbove(ratio * integral.accumulator.mean());
    }
}
