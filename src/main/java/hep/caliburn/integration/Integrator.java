package hep.caliburn.integration;

import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Tunes several integrands, and then integrates them with fresh points until their sum is precise enough. */
public final class Integrator {
    /** A state with less than this share of the cross section takes its points in small blocks, if it needs few. */
    private static final double RARE = 0.02;

    private static final int SMALL_BLOCK = 1024;
    private static final int FIRST_ROUND = 32;
    private static final double FEWEST_PASSED = 100;
    private static final double FEWEST_OF_NEGLIGIBLE = 5;

    /** No single weight may move the result by more than this part of the error that it may have. */
    private static final double LARGEST_STEP = 0.25;

    /** A cap is judged on this many points, over the allowed share. */
    private static final double CAP_POINTS = 10;

    /** And on at most this many times as many. */
    private static final double THOROUGH = 30;

    /** And on about this many for each that the events will take. */
    private static final double EFFORT_FOR_CAPS = 0.6;

    /** More points than this take days. */
    private static final double TOO_MANY_POINTS = 3e11;

    /** In groups that have the same channels. */
    private final List<List<Integral>> families;

    private final List<Integral> integrals;
    private final Target target;
    private final Workers workers;
    private final Deadline deadline;
    private final Monitor monitor;
    private boolean warned;

    /** An integrand that stands for {@code multiplicity} equal ones. */
    public record Request(Integrand integrand, int multiplicity, Streams streams) {}

    private Integrator(
            List<List<Integral>> families, Target target, Workers workers, Deadline deadline, Monitor monitor) {
        this.deadline = deadline;
        this.monitor = monitor;
        this.families = families;
        integrals = families.stream().flatMap(List::stream).toList();
        this.target = target;
        this.workers = workers;
    }

    public static List<Tuned> run(List<Request> requests, Target target, Workers workers, Monitor monitor) {
        Deadline deadline = Deadline.in(target.seconds());
        monitor.progress("tuning", 0);
        List<List<Integral>> families = new Tuner(target, workers, deadline, monitor).tune(requests);
        List<List<Integral>> found = families.stream()
                .filter(family -> family.get(0).passedInTuning > 0)
                .toList();
        new Integrator(found, target, workers, deadline, monitor).integrate();
        Map<Integral, Double> caps = Caps.of(found, target);

        IdentityHashMap<Integrand, Tuned> results = new IdentityHashMap<>();
        families.stream()
                .flatMap(List::stream)
                .forEach(integral -> results.put(
                        integral.sampler.integrand(),
                        new Tuned(
                                integral.sampler,
                                estimate(
                                        integral,
                                        caps.getOrDefault(integral, integral.accumulator.largest()),
                                        target))));
        return requests.stream()
                .map(request -> Objects.requireNonNull(results.get(request.integrand)))
                .toList();
    }

    private void integrate() {

        double[] fewestPoints = families.stream()
                .flatMapToDouble(family -> family.stream().mapToDouble(integral -> fewestPoints(integral, family)))
                .toArray();
        long[] least = new long[fewestPoints.length];
        for (int i = 0; i < least.length; i++) {
            Integral integral = integrals.get(i);
            chooseBlockSize(integral, fewestPoints[i]);
            least[i] = integral.blocksFor(fewestPoints[i]);
            double points = pointsForError(integral);
            if (integral.blockSize > SMALL_BLOCK
                    && integral.blocksFor(points) > Math.max(least[i], Replicas.COUNT)
                    && points < Replicas.MOST_POINTS) {
                integral.replicas = new Replicas(integral.sampler.channels(), integral.streams.under("replicas"));
                least[i] = Math.max(least[i], Replicas.COUNT);
            }
        }
        long[] fewest = least.clone();
        // The first plan follows the tuning's rough figures, and so aims short.
        long[] planned = plan(least, 0.8);
        warnIfSlow(planned);

        // Rounds grow from a small one, so that there is always a result so far, and a recent figure for the work left.
        for (long most = FIRST_ROUND; !isDone(planned); most *= 2) {
            if (!sample(planned, most)) {
                monitor.warning("run.time_limit ended the integration at a relative error of "
                        + Words.rounded(Integral.error(integrals) / Integral.total(integrals), 2) + ".");
                break;
            }
            if (deadline.used() < 0.5 && Mending.run(families, target, workers)) {
                for (int i = 0; i < least.length; i++) {
                    least[i] = integrals.get(i).blocks == 0 ? fewest[i] : least[i];
                }
            }
            boolean precise = Integral.error(integrals) <= target.error(Integral.total(integrals));
            if (precise && target.overweight() < 1 && isDone(least)) {
                addPointsForCaps(least);
            }
            for (int i = 0; precise && i < least.length; i++) {
                least[i] = Math.max(least[i], blocksForLargest(integrals.get(i)));
            }
            planned = precise ? least : plan(least, 1.01);
            warnIfSlow(planned);
        }
        monitor.progress("integrating", 1);
    }

    private double fewestPoints(Integral integral, List<Integral> family) {
        return Math.max(
                (target.thorough() ? THOROUGH : 1) * pointsForCap(family) * integral.share(family),
                (integral.isNegligible(target, integrals) ? FEWEST_OF_NEGLIGIBLE : FEWEST_PASSED)
                        * integral.tuningPoints
                        / integral.passedInTuning);
    }

    private void chooseBlockSize(Integral integral, double fewest) {
        if (integral.share(integrals) < RARE && Math.max(fewest, pointsForError(integral)) < Integral.LARGEST_BLOCK) {
            integral.blockSize = SMALL_BLOCK;
        }
    }

    /** While one weight makes much of the error, more like it are probably still unseen, and the error is too small. */
    private long blocksForLargest(Integral integral) {
        double error = target.error(Integral.total(integrals));
        return integral.blocks == 0 || error == 0
                ? 0
                : integral.blocksFor(Math.min(
                        TOO_MANY_POINTS,
                        integral.multiplicity * integral.accumulator.largest() / (LARGEST_STEP * error)));
    }

    /** The number of blocks that each integral should have in the end. */
    private long[] plan(long[] least, double margin) {
        return IntStream.range(0, least.length)
                .mapToLong(i ->
                        Math.max(least[i], integrals.get(i).blocksFor(margin * pointsForError(integrals.get(i)))))
                .toArray();
    }

    private boolean isDone(long[] planned) {
        return IntStream.range(0, planned.length).allMatch(i -> integrals.get(i).blocks >= planned[i]);
    }

    private double seconds(int index, long blocks) {
        return blocks
                * (integrals.get(index).blockSize * integrals.get(index).sampler.secondsPerPoint())
                / workers.threads();
    }

    private void warnIfSlow(long[] planned) {
        double all = IntStream.range(0, planned.length)
                .mapToDouble(i -> seconds(i, planned[i]))
                .sum();
        if (!warned && Math.min(all, target.seconds()) > Bottleneck.PATIENCE) {
            int index = IntStream.range(0, planned.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> seconds(i, planned[i])))
                    .orElseThrow();
            Integral slowest = integrals.get(index);
            warned = true;
            monitor.warning("this integration will take " + Bottleneck.duration(all) + ". "
                    + Bottleneck.of(
                            slowest.sampler.integrand().state(),
                            seconds(index, planned[index]) / all,
                            slowest.accumulator)
                    + (Bottleneck.isPoor(slowest.accumulator) ? " Cut that region away, ask" : " Ask")
                    + " for a coarser run.precision, or set run.time_limit.");
        }
    }

    private double pointsForError(Integral integral) {
        double points = integral.pointsFor(target, integrals);
        if (points > TOO_MANY_POINTS && Double.isInfinite(target.seconds())) {
            throw new RequestException(Words.format(
                    "%s would need about %.0e points to reach the precision %s: %s Ask for a coarser run.precision.",
                    integral.sampler.integrand().state(),
                    points,
                    Words.number(target.precision()),
                    integral.accumulator.relativeVariance() > 1e3
                            ? "that takes days, since its weights scatter widely."
                            : "that takes days."));
        }
        return Math.min(points, TOO_MANY_POINTS);
    }

    /** Shared out so that the expected share of unseen weights, over all integrals, is least. */
    private double pointsForCap(List<Integral> family) {
        double total = Integral.total(integrals);
        return total == 0 ? 0 : CAP_POINTS / target.overweight() * Math.sqrt(Integral.total(family) / total);
    }

    /** More points lower a cap that stands high for want of them. They pay while the events would take many more. */
    private void addPointsForCaps(long[] least) {
        Map<Integral, Double> caps = Caps.of(families, target);
        double total = Integral.total(integrals);
        double events = target.events().applyAsDouble(total);
        int index = 0;
        for (List<Integral> family : families) {
            double most = THOROUGH * pointsForCap(family);
            for (Integral integral : family) {
                double forEvents = events * integral.multiplicity * caps.getOrDefault(integral, 0.0) / total;
                long wanted = integral.blocksFor(Math.min(most * integral.share(family), EFFORT_FOR_CAPS * forEvents));
                if (wanted > 1.2 * integral.blocks) {
                    least[index] = Math.min(wanted, 2 * integral.blocks);
                }
                index++;
            }
        }
    }

    /**
     * Samples a like share of what each integral still lacks, about this many blocks in all at most.
     *
     * @return false if the time ran out
     */
    private boolean sample(long[] planned, long most) {
        long[] before =
                integrals.stream().mapToLong(integral -> integral.blocks).toArray();
        long[] lacking = IntStream.range(0, planned.length)
                .mapToLong(i -> Math.max(0, planned[i] - before[i]))
                .toArray();
        double share = Math.min(1, (double) most / Arrays.stream(lacking).sum());
        long[] blocks = Arrays.stream(lacking)
                .map(count -> (long) Math.ceil(share * count))
                .toArray();
        long[] starts = new long[blocks.length + 1];
        for (int i = 0; i < blocks.length; i++) {
            starts[i + 1] = starts[i] + blocks[i];
        }
        Iterator<Integral.Block> parts = workers.inOrder(starts[blocks.length], (index, workspace) -> {
            int i = 0;
            while (index >= starts[i + 1]) {
                i++;
            }
            Integral integral = integrals.get(i);
            return integral.sample(before[i] + index - starts[i], workspace);
        });
        double done = IntStream.range(0, blocks.length)
                .mapToDouble(i -> seconds(i, before[i]))
                .sum();
        double total = done
                + IntStream.range(0, blocks.length)
                        .mapToDouble(i -> seconds(i, lacking[i]))
                        .sum();
        boolean first = done == 0;
        for (int i = 0; i < blocks.length; i++) {
            Integral integral = integrals.get(i);
            for (long block = 0; block < blocks[i]; block++) {
                if (!first && deadline.used() >= 1 && integrals.stream().allMatch(one -> one.blocks > 0)) {
                    return false;
                }
                integral.add(parts.next());
                done += seconds(i, 1);
                if (!first) {
                    Integral.report(integrals, monitor);
                }
                monitor.progress("integrating", Math.min(0.999, Math.max(done / total, deadline.used())));
            }
        }
        return true;
    }

    private static Estimate estimate(Integral integral, double cap, Target target) {
        Accumulator accumulator = integral.accumulator;
        requireFinite(integral.sampler.integrand().state(), accumulator, target.precision());
        if (integral.passedInTuning == 0 || accumulator.passed() == 0) {
            return Estimate.nothingIn(integral.passedInTuning == 0 ? integral.tuningPoints : accumulator.points());
        }

        return new Estimate(
                accumulator.mean(),
                integral.error(),
                accumulator.points(),
                accumulator.passed() / (double) accumulator.points(),
                accumulator.largest(),
                cap,
                accumulator.shareAbove(cap),
                accumulator.nonFinite());
    }

    /**
     * Non-finite weights count as 0. They could matter if, at the largest weight seen, they made a tenth of the error.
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
