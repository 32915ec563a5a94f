package hep.caliburn.sampling;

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

    private final List<Job> jobs;
    private final Goal goal;
    private final Workers workers;

    /** An integrand that stands for {@code multiplicity} equal ones. */
    public record Request(Integrand integrand, int multiplicity, Streams streams) {}

    private Integrator(List<Job> jobs, Goal goal, Workers workers) {
        this.jobs = jobs;
        this.goal = goal;
        this.workers = workers;
    }

    public static List<Tuned> run(List<Request> requests, Goal goal, Workers workers, Monitor monitor) {
        monitor.progress("tuning", 0);
        List<Job> jobs =
                workers.map(requests, request -> new Job(request.integrand, request.multiplicity, request.streams));
        new Tuner(jobs, goal, workers).tune(monitor);
        Integrator integrator = new Integrator(
                jobs.stream().filter(job -> job.passedInTuning > 0).toList(), goal, workers);
        integrator.integrate(monitor);
        return jobs.stream()
                .map(job -> new Tuned(job.sampler, integrator.estimate(job)))
                .toList();
    }

    private void integrate(Monitor monitor) {
        // The first round follows the tuning's rough figures, and so aims short.
        long[] blocks = jobs.stream()
                .mapToLong(job -> blocksFor(Math.max(0.8 * pointsForError(job), pointsForCap(job))))
                .toArray();
        jobs.forEach(job -> job.tally = new Tally(job.typical));
        while (Arrays.stream(blocks).sum() > 0) {
            sample(blocks, monitor);
            double error = Math.sqrt(jobs.stream()
                    .mapToDouble(job -> job.multiplicity * job.tally.error())
                    .map(e -> e * e)
                    .sum());
            boolean precise = error
                    <= goal.precision() * jobs.stream().mapToDouble(Job::size).sum();
            blocks = jobs.stream()
                    .mapToLong(job -> precise ? 0 : Math.max(0, blocksFor(1.01 * pointsForError(job)) - job.blocks))
                    .toArray();
        }
        monitor.progress("integrating", 1);
    }

    private double pointsForError(Job job) {
        double points = job.pointsFor(goal.precision(), jobs);
        if (points > TOO_MANY_POINTS) {
            throw new RequestException(Words.format(
                    "%s would need about %.0e points to reach the precision %s: %s Ask for a coarser run.precision.",
                    job.sampler.integrand().state(),
                    points,
                    Words.number(goal.precision()),
                    job.tally.relativeVariance() > 1e3
                            ? "the cuts leave almost no phase space. Loosen them."
                            : "that takes days."));
        }
        return Math.max(points, 100.0 * job.tuningPoints / Math.max(job.passedInTuning, 1));
    }

    /** Shared out so that the expected share of unseen weights, over all jobs, is least. */
    private double pointsForCap(Job job) {
        double roots =
                jobs.stream().mapToDouble(other -> Math.sqrt(other.share(jobs))).sum();
        double least = CAP_POINTS / goal.overweight() * Math.sqrt(job.share(jobs)) * Math.sqrt(roots);
        if (goal.thorough()) {
            return THOROUGH * least;
        }
        // A cap that has seen more points than the events will take is seldom surprised by them.
        return Math.max(least, Math.min(THOROUGH * least, 2 * job.pointsForEvents(goal, jobs)));
    }

    private static long blocksFor(double points) {
        return 1 + (long) (points / BLOCK);
    }

    private void sample(long[] blocks, Monitor monitor) {
        long[] starts = new long[blocks.length + 1];
        for (int i = 0; i < blocks.length; i++) {
            starts[i + 1] = starts[i] + blocks[i];
        }
        long[] before = jobs.stream().mapToLong(job -> job.blocks).toArray();
        Iterator<Tally> parts = workers.inOrder(starts[blocks.length], (index, workspace) -> {
            int i = 0;
            while (index >= starts[i + 1]) {
                i++;
            }
            Job job = jobs.get(i);
            Tally tally = new Tally(job.typical);
            job.sampler.sample(
                    job.streams
                            .under("integration")
                            .under(before[i] + index - starts[i])
                            .open(),
                    BLOCK,
                    workspace,
                    tally::add);
            tally.tried(BLOCK);
            return tally;
        });
        long done = Arrays.stream(before).sum();
        double total = done + starts[blocks.length];
        for (int i = 0; i < blocks.length; i++) {
            for (Job job = jobs.get(i); job.blocks < before[i] + blocks[i]; job.blocks++) {
                job.tally.add(parts.next());
                monitor.progress("integrating", done++ / total);
            }
        }
    }

    private Estimate estimate(Job job) {
        Tally tally = job.tally;
        requireFinite(job.sampler.integrand().state(), tally, goal.precision());
        if (job.passedInTuning == 0 || tally.passed() == 0) {
            return Estimate.NOTHING;
        }
        double cap = cap(tally);
        return new Estimate(
                tally.mean(),
                tally.error(),
                tally.points(),
                tally.passed() / (double) tally.points(),
                tally.largest(),
                cap,
                tally.shareAbove(cap),
                tally.nonFinite());
    }

    /**
     * Where points are too few to have seen the tail, the cap goes above the largest weight. The tail is then taken
     * to fall as the third power, with one point expected above that weight.
     */
    private double cap(Tally tally) {
        double allowed = (goal.thorough() ? THOROUGH_CAP_MARGIN : CAP_MARGIN) * goal.overweight();
        double unseen = tally.largest() / (2 * Math.abs(tally.mean()) * tally.points());
        return unseen > allowed
                ? tally.edgeAbove(tally.largest() * Math.min(MOST_HEADROOM, Math.sqrt(unseen / allowed)))
                : tally.cap(allowed);
    }

    /** Non-finite weights count as 0. They could matter if, at the largest weight seen, they made a tenth of the error.
     */
    static void requireFinite(FinalState state, Tally tally, double precision) {
        if (tally.nonFinite() > 0
                && !(tally.nonFinite() * tally.largest() < 0.1 * precision * Math.abs(tally.mean()) * tally.points())) {
            throw new ArithmeticException(
                    tally.nonFinite() + " of " + tally.points() + " weights of " + state
                            + " are not finite, which could change the result. Check the model's parameters, and any function of your own.");
        }
    }
}
