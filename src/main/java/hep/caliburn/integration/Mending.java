package hep.caliburn.integration;

import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The integration takes more points than tuning did, and may meet a peak that tuning missed. Its weight would set the
 * cap or the error, and slow all else down. Where that pays, the peak gets channels, and the integration starts afresh.
 */
final class Mending {
    private static final int MOST_TIMES = 6;

    /** Below this many times the mean weight of the points that pass, a weight is no missed peak. */
    private static final double PEAK = 12;

    /** The work ahead must take this many times the points that are lost. */
    private static final double GAIN = 2;

    /** Mending itself takes about as long as this many points. */
    private static final double COST = 20_000;

    private final Target target;
    private final List<Integral> all;
    private final Map<Integral, Double> caps;

    private Mending(List<List<Integral>> families, Target target) {
        this.target = target;
        all = families.stream().flatMap(List::stream).toList();
        caps = target.overweight() < 1 ? Caps.of(families, target) : Map.of();
    }

    /** Mends the families that need it, and says whether there were any. */
    static boolean run(List<List<Integral>> families, Target target, Workers workers) {
        Mending mending = new Mending(families, target);
        List<List<Integral>> slow = families.stream().filter(mending::pays).toList();
        List<Sampler> mended = new ArrayList<>();
        workers.inOrder(slow.size(), (index, workspace) -> mending.mended(slow.get(index.intValue()), workspace))
                .forEachRemaining(mended::add);
        for (int i = 0; i < slow.size(); i++) {
            // A fresh start with the same channels would only forget the weight.
            boolean changed = mended.get(i).channels().size()
                    > slow.get(i).get(0).sampler.channels().size();
            for (Integral integral : slow.get(i)) {
                if (changed) {
                    integral.restart(mended.get(i));
                } else {
                    integral.restarts++;
                }
            }
        }
        return !slow.isEmpty();
    }

    private boolean pays(List<Integral> family) {
        Integral worst = worst(family);
        if (worst.restarts >= MOST_TIMES || worst.accumulator.largest() <= PEAK * worst.passingWeight()) {
            return false;
        }
        double cap = caps.getOrDefault(worst, 0.0);
        double ahead = 0;
        double lost = COST * (1 + worst.restarts);
        for (Integral integral : family) {
            ahead += integral.pointsForTail(target, all)
                    + (cap > PEAK * worst.passingWeight()
                            ? integral.events(target, all) * cap / worst.accumulator.mean()
                            : 0);
            lost += (double) (integral.accumulator.points() + integral.lostPoints);
        }
        return ahead > GAIN * lost;
    }

    private Sampler mended(List<Integral> family, Workspace workspace) {
        Integral worst = worst(family);
        double stake = family.stream()
                .mapToDouble(integral -> integral.stake(target, all))
                .sum();
        return Tail.shortened(worst.sampler, worst, stake, worst.heaviest.rows(), workspace);
    }

    private static Integral worst(List<Integral> family) {
        return Collections.max(family, Comparator.comparingDouble(Integral::peak));
    }
}
