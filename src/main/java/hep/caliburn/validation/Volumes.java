package hep.caliburn.validation;

import hep.caliburn.integration.Integrand;
import hep.caliburn.kinematics.Legs;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Volumes of phase space by quadrature, in the paper's measure: the product of d^4p delta(p^2 - m^2). */
final class Volumes {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(24, 0, Math.PI / 2);

    private Volumes() {}

    /** Of particles with these masses at an energy. */
    static double of(double energy, List<Double> masses) {
        if (masses.size() == 2) {
            double s = energy * energy;
            double sum = masses.get(0) + masses.get(1);
            double difference = masses.get(0) - masses.get(1);
            return energy <= sum ? 0 : Math.PI / 2 * Math.sqrt((s - sum * sum) * (s - difference * difference)) / s;
        }
        return within(energy, masses.subList(1, masses.size()), masses.subList(0, 1), 0, energy);
    }

    /** The part in which some of the particles have a mass between two values. */
    static double within(double energy, List<Double> some, List<Double> others, double low, double high) {
        double from = Math.max(low, some.stream().mapToDouble(mass -> mass).sum());
        double range = Math.min(
                        high, energy - others.stream().mapToDouble(mass -> mass).sum())
                - from;
        // The square of a sine takes out the roots at both thresholds.
        return range <= 0
                ? 0
                : GAUSS.integrate(angle -> {
                    double mass = from + range * Math.pow(Math.sin(angle), 2);
                    return 2
                            * mass
                            * range
                            * Math.sin(2 * angle)
                            * of(mass, some)
                            * of(
                                    energy,
                                    Stream.concat(others.stream(), Stream.of(mass))
                                            .toList());
                });
    }

    /** The cross section in pb that a unit of volume has, for a squared matrix element of 1. */
    static double flux(double sqrtS, List<Double> masses) {
        int particles = masses.size() - Legs.FIRST_OUTGOING;
        double beams = of(sqrtS, masses.subList(0, Legs.FIRST_OUTGOING)) / (Math.PI / 2);
        return Integrand.PICOBARN / (2 * sqrtS * sqrtS * beams * Math.pow(2 * Math.PI, 3 * particles - 4));
    }
}
