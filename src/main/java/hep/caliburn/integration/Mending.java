package hep.caliburn.integration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import hep.caliburn.parallel.Workers;

/**
 * The integration takes more points than tuning did, and may meet a peak that tuning missed. Its weight would set the
 * cap, and slow all events down. Where that pays, the peak gets channels, and the integration starts afresh.
 */
final class Mending {
    private static final int MOST_TIMES = 6;

    /** Below this many times the mean weight of the points that pass, a weight is no missed peak. */
    private static final double PEAK = 12;

    /** The events must take this many times the points that are lost. */
    private static final double GAIN = 2;

    /** Mending itself takes about as long as this many points. */
    private static final double COST = 20_000;

    private Mending() {}

    /** Mends the families that need it, and says whether there were any. */
    static boolean run(List<List<Integral>> families, Target target, Workers workers) {
        List<Integral> all = families.stream().flatMap(List::stream).toList();
        Map<Integral, Double> caps = Caps.of(families, target);
        List<List<Integral>> slow = families.stream().filter(family -> pays(family, caps, target, all)).toList();
        List<Sampler> mended = new ArrayList<>();
        workers.inOrder(slow.size(), (index, workspace) -> {
            List<Integral> family = slow.get(index.intValue());
            Integral worst = worst(family);
            return Tail.shortened(worst.sampler, worst, events(family, target, all), worst.heaviest.rows(), workspace);
        }).forEachRemaining(mended::add);
        for (int i = 0; i < slow.size(); i++) {
if (Boolean.getBoolean("st")) System.err.printf("ST mend %s cap %.0f pts %d%n", worst(slow.get(i)).sampler.integrand().state(), caps.get(worst(slow.get(i))) / worst(slow.get(i)).typical, worst(slow.get(i)).accumulator.points());
            for (Integral integral : slow.get(i)) {
                integral.restart(mended.get(i));
            }
        }
        return !slow.isEmpty();
    }

    private static boolean pays(List<Integral> family, Map<Integral, Double> caps, Target target, List<Integral> all) {
        Integral worst = worst(family);
        double cap = caps.getOrDefault(worst, 0.0);
        double points = family.stream().mapToLong(integral -> integral.accumulator.points() + integral.lostPoints).sum();
        return worst.restarts < MOST_TIMES
                && Math.min(cap, worst.accumulator.largest()) > PEAK * worst.passingWeight()
                && events(family, target, all) * cap / worst.accumulator.mean() > GAIN * (points + COST * (1 + worst.restarts));
    }

    private static double events(List<Integral> family, Target target, List<Integral> all) {
        return family.stream().mapToDouble(integral -> integral.events(target, all)).sum();
    }

    private static Integral worst(List<Integral> family) {
        return Collections.max(family, Comparator.comparingDouble(integral -> integral.accumulator.largest() / integral.typical));
    }
}
