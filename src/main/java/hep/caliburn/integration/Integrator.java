package hep.caliburn.integration;

import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Tunes several integrands, and then integrates them with fresh points until their sum is precise enough. */
public final class Integrator {
    private static final int BLOCK = 8192;

    /** A cap is set where this part of the allowed share lies above it; the rest is a margin for unseen weights. */
    private static final double CAP_MARGIN = 0.35;

    /** With ten times the points, less is unseen. */
    private static final double THOROUGH_CAP_MARGIN = 0.6;

    /** A cap is judged on this many points, over the allowed share. */
    private static final double CAP_POINTS = 30;

    /** And on at most this many times as many. */
    private static final double THOROUGH = 10;

    private static final double MOST_HEADROOM = 3;

    /** More points than this take days. */
    private static final double TOO_MANY_POINTS = 3e11;

    private final List<Integral> integrals;
    private final Target target;
    private final Workers workers;

    /** An integrand that stands for {@code multiplicity} equal ones. */
    public record Request(Integrand integrand, int multiplicity, Streams streams) {}

    private Integrator(List<Integral> integrals, Target target, Workers workers) {
        this.integrals = integrals;
        this.target = target;
        this.workers = workers;
    }

    public static List<Tuned> run(List<Request> requests, Target target, Workers workers, Monitor monitor) {
        monitor.progress("tuning", 0);
        List<Integral> integrals = workers.map(
                requests, request -> new Integral(request.integrand, request.multiplicity, request.streams));
        new Tuner(integrals, target, workers).tune(monitor);
        Integrator integrator = new Integrator(
                integrals.stream()
                        .filter(integral -> integral.passedInTuning > 0)
                        .toList(),
                target,
                workers);
        integrator.integrate(monitor);
        return integrals.stream()
                .map(integral -> new Tuned(integral.sampler, integrator.estimate(integral)))
                .toList();
    }

    private void integrate(Monitor monitor) {
        // The first round follows the tuning's rough figures, and so aims short.
        long[] blocks = integrals.stream()
                .mapToLong(integral -> blocksFor(Math.max(0.8 * pointsForError(integral), pointsForCap(integral))))
                .toArray();
        integrals.forEach(integral -> integral.accumulator = new Accumulator(integral.typical));
        while (Arrays.stream(blocks).sum() > 0) {
            sample(blocks, monitor);
            double error = Math.sqrt(integrals.stream()
                    .mapToDouble(integral -> integral.multiplicity * integral.accumulator.error())
                    .map(e -> e * e)
                    .sum());
            boolean precise = error
                    <= target.precision()
                            * integrals.stream().mapToDouble(Integral::size).sum();
            blocks = integrals.stream()
                    .mapToLong(integral ->
                            precise ? 0 : Math.max(0, blocksFor(1.01 * pointsForError(integral)) - integral.blocks))
                    .toArray();
        }
        monitor.progress("integrating", 1);
    }

    private double pointsForError(Integral integral) {
        double points = integral.pointsFor(target.precision(), integrals);
        if (points > TOO_MANY_POINTS) {
            throw new RequestException(Words.format(
                    "%s would need about %.0e points to reach the precision %s: %s Ask for a coarser run.precision.",
                    integral.sampler.integrand().state(),
                    points,
                    Words.number(target.precision()),
                    integral.accumulator.relativeVariance() > 1e3
                            ? "the cuts leave almost no phase space. Loosen them."
                            : "that takes days."));
        }
        return Math.max(points, 100.0 * integral.tuningPoints / Math.max(integral.passedInTuning, 1));
    }

    /** Shared out so that the expected share of unseen weights, over all integrals, is least. */
    private double pointsForCap(Integral integral) {
        double roots = integrals.stream()
                .mapToDouble(other -> Math.sqrt(other.share(integrals)))
                .sum();
        double least = CAP_POINTS / target.overweight() * Math.sqrt(integral.share(integrals)) * Math.sqrt(roots);
        if (target.thorough()) {
            return THOROUGH * least;
        }
        // A cap that has seen more points than the events will take is seldom surprised by them.
        return Math.max(least, Math.min(THOROUGH * least, 2 * integral.pointsForEvents(target, integrals)));
    }

    private static long blocksFor(double points) {
        return 1 + (long) (points / BLOCK);
    }

    private void sample(long[] blocks, Monitor monitor) {
        long[] starts = new long[blocks.length + 1];
        for (int i = 0; i < blocks.length; i++) {
            starts[i + 1] = starts[i] + blocks[i];
        }
        long[] before =
                integrals.stream().mapToLong(integral -> integral.blocks).toArray();
        Iterator<Accumulator> parts = workers.inOrder(starts[blocks.length], (index, workspace) -> {
            int i = 0;
            while (index >= starts[i + 1]) {
                i++;
            }
            Integral integral = integrals.get(i);
            Accumulator accumulator = new Accumulator(integral.typical);
            integral.sampler.sample(
                    integral.streams
                            .under("integration")
                            .under(before[i] + index - starts[i])
                            .open(),
                    BLOCK,
                    workspace,
                    accumulator::add);
            accumulator.tried(BLOCK);
            return accumulator;
        });
        long done = Arrays.stream(before).sum();
        double total = done + starts[blocks.length];
        for (int i = 0; i < blocks.length; i++) {
            for (Integral integral = integrals.get(i); integral.blocks < before[i] + blocks[i]; integral.blocks++) {
                integral.accumulator.add(parts.next());
                monitor.progress("integrating", done++ / total);
            }
        }
    }

    private Estimate estimate(Integral integral) {
        Accumulator accumulator = integral.accumulator;
        requireFinite(integral.sampler.integrand().state(), accumulator, target.precision());
        if (integral.passedInTuning == 0 || accumulator.passed() == 0) {
            return Estimate.NOTHING;
        }
        double cap = cap(accumulator);
        return new Estimate(
                accumulator.mean(),
                accumulator.error(),
                accumulator.points(),
                accumulator.passed() / (double) accumulator.points(),
                accumulator.largest(),
                cap,
                accumulator.shareAbove(cap),
                accumulator.nonFinite());
    }

    /**
     * Where points are too few to have seen the tail, the cap goes above the largest weight. The tail is then taken
     * to fall as the third power, with one point expected above that weight.
     */
    private double cap(Accumulator accumulator) {
        double allowed = (target.thorough() ? THOROUGH_CAP_MARGIN : CAP_MARGIN) * target.overweight();
        double unseen = accumulator.largest() / (2 * Math.abs(accumulator.mean()) * accumulator.points());
        return unseen > allowed
                ? accumulator.edgeAbove(accumulator.largest() * Math.min(MOST_HEADROOM, Math.sqrt(unseen / allowed)))
                : accumulator.cap(allowed);
    }

    /** Non-finite weights count as 0. They could matter if, at the largest weight seen, they made a tenth of the error.
     */
    public static void requireFinite(FinalState state, Accumulator accumulator, double precision) {
        if (accumulator.nonFinite() > 0
                && !(accumulator.nonFinite() * accumulator.largest()
                        < 0.1 * precision * Math.abs(accumulator.mean()) * accumulator.points())) {
            throw new ArithmeticException(
                    accumulator.nonFinite() + " of " + accumulator.points() + " weights of " + state
                            + " are not finite, which could change the result. Check the model's parameters, and any function of your own.");
        }
    }
}
