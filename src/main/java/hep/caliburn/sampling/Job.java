package hep.caliburn.sampling;

import java.util.List;

/** One integrand on its way through tuning and integration. Only the thread that leads the run changes it. */
final class Job {
    final int multiplicity;
    final Streams streams;
    final Adaptation adaptation = new Adaptation();
    Sampler sampler;

    /** The last round of tuning; later, all points of the integration. */
    Tally tally = new Tally(1);

    /** The scale of the weights. */
    double typical = 1;

    long tuningPoints;
    long passedInTuning;
    long blocks;

    Job(Integrand integrand, int multiplicity, Streams streams) {
        this.multiplicity = multiplicity;
        this.streams = streams;
        sampler = new Sampler(integrand, Channel.untuned(integrand.mappings()));
    }

    /** Its part of the total, counting a function that changes sign by its size. */
    double size() {
        return multiplicity * Math.abs(tally.mean());
    }

    /** The number of points that makes the error of the sum of all jobs meet a goal with the fewest in all. */
    double pointsFor(double precision, List<Job> all) {
        double error = precision * all.stream().mapToDouble(Job::size).sum();
        double deviations = all.stream()
                .mapToDouble(job -> job.multiplicity * job.tally.deviation())
                .sum();
        return error == 0 ? 0 : multiplicity * tally.deviation() * deviations / (error * error);
    }

    double share(List<Job> all) {
        return size() == 0 ? 0 : size() / all.stream().mapToDouble(Job::size).sum();
    }

    /** About the points that its events will take. */
    double pointsForEvents(Goal goal, List<Job> jobs) {
        double events =
                goal.events().applyAsDouble(jobs.stream().mapToDouble(Job::size).sum());
        return events == 0 || size() == 0
                ? 0
                : events * share(jobs) * tally.cap(goal.overweight()) / Math.abs(tally.mean());
    }
}
