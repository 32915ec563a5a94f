package hep.caliburn.integration;

import hep.caliburn.parallel.Streams;
import java.util.List;

/** One integrand on its way through tuning and integration. Only the thread that leads the run changes it. */
final class Integral {
    final int multiplicity;
    final Streams streams;
    final Adaptation adaptation = new Adaptation();
    Sampler sampler;

    /** The last round of tuning; later, all points of the integration. */
    Accumulator accumulator = new Accumulator(1);

    /** The scale of the weights. */
    double typical = 1;

    long tuningPoints;
    long passedInTuning;
    long blocks;

    Integral(Integrand integrand, int multiplicity, Streams streams) {
        this.multiplicity = multiplicity;
        this.streams = streams;
        sampler = new Sampler(integrand, Channel.untuned(integrand.mappings()));
    }

    /** Its part of the total, counting a function that changes sign by its size. */
    double size() {
        return multiplicity * Math.abs(accumulator.mean());
    }

    /** The number of points that makes the error of the sum of all integrals meet a target with the fewest in all. */
    double pointsFor(double precision, List<Integral> all) {
        double error = precision * all.stream().mapToDouble(Integral::size).sum();
        double deviations = all.stream()
                .mapToDouble(integral -> integral.multiplicity * integral.accumulator.deviation())
                .sum();
        return error == 0 ? 0 : multiplicity * accumulator.deviation() * deviations / (error * error);
    }

    double share(List<Integral> all) {
        return size() == 0
                ? 0
                : size() / all.stream().mapToDouble(Integral::size).sum();
    }

    /** About the points that its events will take. */
    double pointsForEvents(Target target, List<Integral> integrals) {
        double events = target.events()
                .applyAsDouble(integrals.stream().mapToDouble(Integral::size).sum());
        return events == 0 || size() == 0
                ? 0
                : events * share(integrals) * accumulator.cap(target.overweight()) / Math.abs(accumulator.mean());
    }
}
