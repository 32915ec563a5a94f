package hep.caliburn.sampling;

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

    private final List<Job> jobs;
    private final Goal goal;
    private final Workers workers;

    Tuner(List<Job> jobs, Goal goal, Workers workers) {
        this.jobs = jobs;
        this.goal = goal;
        this.workers = workers;
    }

    void tune(Monitor monitor) {
        double size = FIRST_ROUND;
        List<Job> active = jobs.stream()
                .filter(job -> !job.sampler.integrand().region().isEmpty())
                .toList();
        for (int round = 0; !active.isEmpty(); round++) {
            run(active, round, (int) size);
            size *= GROWTH;
            if (round + 1 >= FEWEST_ROUNDS) {
                active = active.stream()
                        .filter(job -> job.tuningPoints < budget(job))
                        .toList();
            }
            double done =
                    jobs.stream().mapToDouble(job -> (double) job.tuningPoints).sum();
            monitor.progress(
                    "tuning",
                    done
                            / (done
                                    + active.stream()
                                            .mapToDouble(job -> Math.max(FIRST_ROUND, budget(job) - job.tuningPoints))
                                            .sum()));
        }
    }

    private double budget(Job job) {
        if (job.passedInTuning == 0) {
            return SEARCH_POINTS / Math.sqrt(jobs.size());
        }
        if (job.tally.passed() < FEWEST_PASSED) {
            return MOST_POINTS / Math.sqrt(jobs.size());
        }
        double most = MOST_POINTS * StrictMath.pow(job.share(jobs), 0.75);
        return goal.thorough()
                ? most
                : Math.min(
                        most,
                        EFFORT_FOR_ERROR * job.pointsFor(goal.precision(), jobs)
                                + EFFORT_FOR_EVENTS * job.pointsForEvents(goal, jobs));
    }

    private void run(List<Job> active, int round, int points) {
        // An even number of equal blocks keeps two threads equally busy.
        int blocks = 2 * (1 + points / (2 * BLOCK));
        int each = points / blocks;
        Iterator<Lesson> parts = workers.inOrder((long) blocks * active.size(), (index, workspace) -> {
            Job job = active.get((int) (index / blocks));
            Lesson lesson = new Lesson(job.sampler, job.typical, Adaptation.power(round), workspace);
            job.sampler.sample(
                    job.streams
                            .under("tuning")
                            .under(round)
                            .under(index % blocks)
                            .open(),
                    each,
                    workspace,
                    lesson);
            lesson.tally.tried(each);
            return lesson;
        });
        Map<Job, Lesson> lessons = new HashMap<>();
        for (Job job : active) {
            Lesson lesson = parts.next();
            for (int block = 1; block < blocks; block++) {
                lesson.add(parts.next());
            }
            lessons.put(job, lesson);
        }
        List<Sampler> improved = workers.map(
                active,
                job -> job.sampler.with(
                        job.adaptation.improve(job.sampler, Objects.requireNonNull(lessons.get(job)), round)));
        for (int i = 0; i < active.size(); i++) {
            Job job = active.get(i);
            job.sampler = improved.get(i);
            job.tally = Objects.requireNonNull(lessons.get(job)).tally;
            job.typical = job.tally.mean() == 0 ? job.typical : Math.abs(job.tally.mean());
            job.tuningPoints += job.tally.points();
            job.passedInTuning += job.tally.passed();
        }
    }
}
