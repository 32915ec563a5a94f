package hep.caliburn.integration;

import hep.caliburn.parallel.Streams;
import hep.caliburn.request.Monitor;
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
        double error = precision * total(all);
        double deviations = all.stream()
                .mapToDouble(integral -> integral.multiplicity * integral.accumulator.deviation())
                .sum();
        return error == 0 ? 0 : multiplicity * accumulator.deviation() * deviations / (error * error);
    }

    static double total(List<Integral> all) {
        return all.stream().mapToDouble(Integral::size).sum();
    }

    static double error(List<Integral> all) {
        return Math.sqrt(all.stream()
                .mapToDouble(one -> one.multiplicity * one.accumulator.error())
                .map(error -> error * error)
                .sum());
    }

    static void report(List<Integral> all, Monitor monitor) {
        monitor.estimate(
                all.stream()
                        .mapToDouble(one -> one.multiplicity * one.accumulator.mean())
                        .sum(),
                error(all));
    }

    double share(List<Integral> all) {
        return size() == 0 ? 0 : size() / total(all);
    }

    /** About the points that its events will take. */
    double pointsForEvents(Target target, List<Integral> integrals) {
        double events = target.events().applyAsDouble(total(integrals));
        return events == 0 || size() == 0
                ? 0
                : events * share(integrals) * accumulator.cap(target.overweight()) / Math.abs(accumulator.mean());
    }
}
