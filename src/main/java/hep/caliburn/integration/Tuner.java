package hep.caliburn.integration;

import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.request.Monitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Adapts the channels in rounds of growing size, for as long as that pays. The effort follows from counts of points,
 * never from the clock, so a seed always gives the same result. No point of the tuning enters the integral.
 */
final class Tuner {
    private static final int FIRST_ROUND = 3000;
    private static final double GROWTH = 1.07;
    /** A state that has much of the cross section gets this many rounds at least, and a rare one fewer. */
    private static final int FEWEST_ROUNDS = 6;

    private static final int BLOCK = 8192;

    /**
     * Tuning stops when it has taken this many points for each that the integration needs, and that the events need.
     */
    private static final double EFFORT_FOR_ERROR = 0.4;

    private static final double EFFORT_FOR_EVENTS = 0.4;

    /** Beyond this many points the integration turns quasi-random, and gains less from tuning. */
    private static final double FEWEST_QUASI_RANDOM = 2.5e5;

    private static final double EFFORT_FOR_QUASI_RANDOM = 0.025;

    private static final double MOST_POINTS = 8e6;

    /** With none of this many points inside the cuts, the region counts as empty. */
    private static final double SEARCH_POINTS = 2e6;

    /** Fewer points than this inside the cuts say too little about a cross section. */
    private static final int FEWEST_PASSED = 500;

    /** Channels that were tuned for another state are judged on this many points. */
    private static final int TRIAL = 4096;

    private final Map<Integral, Adaptation> adaptations = new ConcurrentHashMap<>();
    private final Target target;
    private final Workers workers;
    private final Deadline deadline;
    private final Monitor monitor;

    /** Under a time limit, tuning takes half of it at most, or its fewest rounds. */
    Tuner(Target target, Workers workers, Deadline deadline, Monitor monitor) {
        this.target = target;
        this.workers = workers;
        this.deadline = deadline;
        this.monitor = monitor;
    }

    /** An integral for each request, in groups that have the same channels. */
    List<List<Integral>> tune(List<Integrator.Request> requests) {
        List<Family> families = Family.of(requests);
        List<Integral> leaders = workers.map(families, Family::leader);
        tune(leaders, leaders);
        List<Function<Workspace, Integral>> trials = new ArrayList<>();
        for (int i = 0; i < families.size(); i++) {
            Integral leader = leaders.get(i);
            List<Integrator.Request> members = families.get(i).members();
            trials.add(workspace -> leader.passedOn(members.get(0)));
            members.subList(1, members.size())
                    .forEach(member -> trials.add(workspace -> inherit(leader, member, workspace)));
        }
        Iterator<Integral> results = workers.inOrder(trials.iterator());
        List<List<Integral>> groups = new ArrayList<>();
        List<Integral> unlike = new ArrayList<>();
        for (Family family : families) {
            List<Integral> alike = new ArrayList<>(List.of(results.next()));
            for (int member = 1; member < family.members().size(); member++) {
                Integral integral = results.next();
                (integral.tuningPoints > 0 ? alike : unlike).add(integral);
            }
            groups.add(alike);
        }
        unlike.forEach(integral -> groups.add(List.of(integral)));
        tune(unlike, groups.stream().flatMap(List::stream).toList());
        return groups;
    }

    /**
     * The member with the leader's channels, or untuned if they suit it less. A much smaller cross section rules them
     * out too, since peaks that the leader could do without might then matter.
     */
    private static Integral inherit(Integral leader, Integrator.Request member, Workspace workspace) {
        Accumulator own = leader.accumulator;
        if ((own.passed() >= FEWEST_PASSED || (leader.isMinor && leader.passedInTuning > 0))
                && !member.integrand().region().isEmpty()) {
            Integral heir = leader.passedOn(member);
            if (leader.isMinor) {
                return heir;
            }
            Accumulator trial =
                    heir.sampler.sum(member.streams().under("trial").open(), TRIAL, heir.typical, workspace);
            if (trial.mean() > own.mean() / 2 && trial.relativeVariance() < 2 * own.relativeVariance() + 0.5) {
                heir.accumulator = trial;
                return heir;
            }
        }
        return new Integral(member.integrand(), member.multiplicity(), member.streams());
    }

    private void tune(List<Integral> untuned, List<Integral> integrals) {
        double size = FIRST_ROUND;
        List<Integral> active = untuned.stream()
                .filter(integral -> !integral.sampler.integrand().region().isEmpty())
                .toList();
        Screening.run(active, workers, monitor);
        for (int round = 0; !active.isEmpty(); round++) {
            run(active, round, (int) size);
            size *= GROWTH;
            int rounds = round + 1;
            // After one round the grids are still nearly flat, and so suit every member of a family.
            active.forEach(integral -> integral.isMinor = rounds == 1 && fewestRounds(integral, integrals) == 1);
            active = active.stream()
                    .filter(integral -> rounds < fewestRounds(integral, integrals)
                            || (integral.tuningPoints < budget(integral, integrals) && deadline.used() < 0.5))
                    .toList();
            Integral.report(integrals, monitor);
            double done = integrals.stream()
                    .mapToDouble(integral -> (double) integral.tuningPoints)
                    .sum();
            monitor.progress(
                    "tuning",
                    done
                            / (done
                                    + active.stream()
                                            .mapToDouble(integral -> Math.max(
                                                    FIRST_ROUND, budget(integral, integrals) - integral.tuningPoints))
                                            .sum()));
        }
        Iterator<Sampler> settled = workers.inOrder(untuned.size(), (index, workspace) -> {
            Integral integral = untuned.get(index.intValue());
            return adaptation(integral).settled(integral, integral.stake(target, integrals), workspace);
        });
        List<Sampler> samplers = new ArrayList<>();
        settled.forEachRemaining(samplers::add);
        for (int i = 0; i < untuned.size(); i++) {
            untuned.get(i).sampler = samplers.get(i);
        }
        adaptations.clear();
    }

    private Adaptation adaptation(Integral integral) {
        return adaptations.computeIfAbsent(integral, unused -> new Adaptation(target.overweight() < 1));
    }

    private int fewestRounds(Integral integral, List<Integral> integrals) {
        double share = integral.passedInTuning == 0 ? 0 : integral.share(integrals);
        return target.thorough() ? FEWEST_ROUNDS : (int) Math.min(FEWEST_ROUNDS, 1 + 20 * Math.sqrt(share));
    }

    private double budget(Integral integral, List<Integral> integrals) {
        if (integral.passedInTuning == 0) {
            return SEARCH_POINTS / Math.sqrt(integrals.size());
        }
        if (integral.accumulator.passed() < FEWEST_PASSED && !integral.isNegligible(target, integrals)) {
            return MOST_POINTS / Math.sqrt(integrals.size());
        }
        double most = MOST_POINTS * StrictMath.pow(integral.share(integrals), 0.75);
        double forError = integral.pointsFor(target, integrals);
        return target.thorough()
                ? most
                : Math.min(
                        most,
                        EFFORT_FOR_ERROR * Math.min(forError, FEWEST_QUASI_RANDOM)
                                + EFFORT_FOR_QUASI_RANDOM * forError
                                + EFFORT_FOR_EVENTS * integral.pointsForEvents(target, integrals));
    }

    private void run(List<Integral> active, int round, int points) {
        // An even number of equal blocks keeps two threads equally busy.
        int blocks = 2 * (1 + points / (2 * BLOCK));
        int each = points / blocks;
        Iterator<GridStatistics> parts = workers.inOrder((long) blocks * active.size(), (index, workspace) -> {
            Integral integral = active.get((int) (index / blocks));
            GridStatistics statistics =
                    new GridStatistics(integral, adaptation(integral).power(round), workspace);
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
                integral -> integral.sampler.with(adaptation(integral)
                        .improve(integral.sampler, Objects.requireNonNull(rounds.get(integral)), round)));
        for (int i = 0; i < active.size(); i++) {
            Integral integral = active.get(i);
            integral.sampler = improved.get(i);
            integral.add(Objects.requireNonNull(rounds.get(integral)).accumulator, round < FEWEST_ROUNDS - 1);
        }
    }
}
