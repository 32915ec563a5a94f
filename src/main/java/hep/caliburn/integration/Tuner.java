package hep.caliburn.integration;

import hep.caliburn.parallel.Workers;
import hep.caliburn.request.Monitor;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Adapts the channels in rounds of growing size, for as long as that pays. The effort follows from counts of points,
 * never from the clock, so a seed always gives the same result. No point of the tuning enters the integral.
 */
final class Tuner {
    private static final int FIRST_ROUND = 3000;
    private static final double GROWTH = 1.07;
    private static final int FEWEST_ROUNDS = 6;
    private static final int BLOCK = 8192;

    /**
     * Tuning stops when it has taken this many points for each that the integration needs, and that the events need.
     */
    private static final double EFFORT_FOR_ERROR = 0.4;

    private static final double EFFORT_FOR_EVENTS = 0.15;

    private static final double MOST_POINTS = 8e6;

    /** With none of this many points inside the cuts, the region counts as empty. */
    private static final double SEARCH_POINTS = 2e6;

    /** Fewer points than this inside the cuts say too little about a cross section. */
    private static final int FEWEST_PASSED = 500;

    private final List<Integral> integrals;
    private final Target target;
    private final Workers workers;

    Tuner(List<Integral> integrals, Target target, Workers workers) {
        this.integrals = integrals;
        this.target = target;
        this.workers = workers;
    }

    /** Under a time limit, tuning takes half of it at most, or its fewest rounds. */
    void tune(Deadline deadline, Monitor monitor) {
        double size = FIRST_ROUND;
        List<Integral> active = integrals.stream()
                .filter(integral -> !integral.sampler.integrand().region().isEmpty())
                .toList();
        for (int round = 0; !active.isEmpty(); round++) {
            run(active, round, (int) size);
            size *= GROWTH;
            if (round + 1 >= FEWEST_ROUNDS) {
                active = active.stream()
                        .filter(integral -> integral.tuningPoints < budget(integral) && deadline.used() < 0.5)
                        .toList();
            }
            Integral.report(integrals, monitor);
            double done = integrals.stream()
                    .mapToDouble(integral -> (double) integral.tuningPoints)
                    .sum();
            monitor.progress(
                    "tuning",
                    done
                            / (done
                                    + active.stream()
                                            .mapToDouble(integral ->
                                                    Math.max(FIRST_ROUND, budget(integral) - integral.tuningPoints))
                                            .sum()));
        }
    }

    private double budget(Integral integral) {
        if (integral.passedInTuning == 0) {
            return SEARCH_POINTS / Math.sqrt(integrals.size());
        }
        if (integral.accumulator.passed() < FEWEST_PASSED) {
            return MOST_POINTS / Math.sqrt(integrals.size());
        }
        double most = MOST_POINTS * StrictMath.pow(integral.share(integrals), 0.75);
        return target.thorough()
                ? most
                : Math.min(
                        most,
                        EFFORT_FOR_ERROR * integral.pointsFor(target.precision(), integrals)
                                + EFFORT_FOR_EVENTS * integral.pointsForEvents(target, integrals));
    }

    private void run(List<Integral> active, int round, int points) {
        // An even number of equal blocks keeps two threads equally busy.
        int blocks = 2 * (1 + points / (2 * BLOCK));
        int each = points / blocks;
        Iterator<GridStatistics> parts = workers.inOrder((long) blocks * active.size(), (index, workspace) -> {
            Integral integral = active.get((int) (index / blocks));
            GridStatistics statistics =
                    new GridStatistics(integral.sampler, integral.typical, Adaptation.power(round), workspace);
            integral.sampler.sample(
                    integral.streams
                            .under("tuning")
                            .under(round)
                            .under(index % blocks)
                            .open(),
                    each,
                    workspace,
                    statistics);
            statistics.accumulator.tried(each);
            return statistics;
        });
        Map<Integral, GridStatistics> rounds = new HashMap<>();
        for (Integral integral : active) {
            GridStatistics statistics = parts.next();
            for (int block = 1; block < blocks; block++) {
                statistics.add(parts.next());
            }
            rounds.put(integral, statistics);
        }
        List<Sampler> improved = workers.map(
                active,
                integral -> integral.sampler.with(integral.adaptation.improve(
                        integral.sampler, Objects.requireNonNull(rounds.get(integral)), round)));
        for (int i = 0; i < active.size(); i++) {
            Integral integral = active.get(i);
            integral.sampler = improved.get(i);
            integral.accumulator = Objects.requireNonNull(rounds.get(integral)).accumulator;
            integral.typical =
                    integral.accumulator.mean() == 0 ? integral.typical : Math.abs(integral.accumulator.mean());
            integral.tuningPoints += integral.accumulator.points();
            integral.passedInTuning += integral.accumulator.passed();
        }
    }
}
