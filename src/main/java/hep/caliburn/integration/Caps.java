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
    /** At most this part of the allowed share is spent; the rest is a margin for the scatter of a few large weights. */
    private static final double MOST_SPENT = 0.7;

    /** Half as much is spent with this many points, over the allowed share. */
    private static final double FEW_POINTS = 18;

    /** A cap is at most this many times the largest weight. */
    private static final double MOST_HEADROOM = 4;

    private static final int TAIL_POINTS = 30;
    private static final double FLATTEST_TAIL = 3;
    private static final double STEEPEST_TAIL = 6;

    /** Tails flatten further out, so only this part of the power that is seen is trusted. */
    private static final double CAUTION = 0.8;

    /** An integration that was started afresh is one that met no large weight, and so shows too little above a cap. */
    private static final double AFTER_MENDING = 2;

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
        double points = target.overweight()
                * pools.stream()
                        .flatMap(List::stream)
                        .mapToLong(integral -> integral.accumulator.points())
                        .sum();
        double allowed = MOST_SPENT * points / (points + FEW_POINTS) * target.overweight() * total;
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
        // Beyond the largest weight, the tail is taken to hold one point and to go on as it began.
        double index = tailIndex(pool, largest);
        double atLargest = Integral.total(pool) * largest / points;
        List<Choice> ladder = new ArrayList<>();
        for (double ratio = MOST_HEADROOM * largest; ratio > 0.5; ratio *= Accumulator.STEP) {
            double excess = atLargest / (index - 1) * StrictMath.pow(Math.min(1, largest / ratio), index - 1);
            for (Integral integral : pool) {
                excess += integral.multiplicity * integral.accumulator.meanAbove(cap(integral, ratio));
            }
            excess *= pool.get(0).restarts > 0 ? AFTER_MENDING : 1;
            // One weight alone says too little about a rare state to bind it.
            if (excess - atLargest * Math.max(0, 1 - ratio / largest) > bound && !ladder.isEmpty()) {
                break;
            }
            ladder.add(new Choice(ratio, seconds * ratio, excess));
        }
        return ladder;
    }

    /** The power with which the number of weights above a ratio falls: Hill's estimate, taken on the safe side. */
    private static double tailIndex(List<Integral> pool, double largest) {
        double logarithms = 0;
        long count = 0;
        for (double ratio = largest; count < TAIL_POINTS && ratio > 0.5; ratio *= Accumulator.STEP) {
            count = 0;
            for (Integral integral : pool) {
                count += integral.accumulator.countAbove(cap(integral, ratio));
            }
            logarithms -= count * StrictMath.log(Accumulator.STEP);
        }
        return Math.max(FLATTEST_TAIL, Math.min(STEEPEST_TAIL, CAUTION * count / Math.max(logarithms, 1e-9)));
    }

    private static double cap(Integral integral, double ratio) {
        return integral.accumulator.edgeAbove(ratio * integral.accumulator.mean());
    }
}
