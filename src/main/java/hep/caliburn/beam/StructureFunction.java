package hep.caliburn.beam;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import org.apache.commons.math3.special.Gamma;

/** The probability that a lepton keeps the fraction x of its energy: soft photons to all orders, hard to second. */
public final class StructureFunction {
    private final double softExponent;
    private final double h;

    StructureFunction(double sqrtS, double mass) {
        double logarithm = 2 * StrictMath.log(sqrtS / mass);
        softExponent = Model.THOMSON_ALPHA / Math.PI * (logarithm - 1);
        h = Model.THOMSON_ALPHA * logarithm / (2 * Math.PI);
    }

    /**
     * What the density lacks of the exact radiation of one photon, alpha/pi for every x, over the density's first
     * order.
     *
     * @param s of the beams before they radiate
     */
    public static Real shortfall(Beam beam, Real s, double mass) {
        Real logarithm = Elementary.log(s.times(1 / (mass * mass)));
        return beam.radiatedFraction()
                .times(2)
                .over(beam.fraction().squared().plus(1).times(logarithm).minus(2));
    }

    /** The z of the soft peak, (1 - x)^(z - 1). */
    double softExponent() {
        return softExponent;
    }

    /** The density in ln(-ln x). Unlike D(x) itself, it stays finite as x goes to 1. */
    Real density(Beam beam) {
        double z = softExponent;
        Real x = beam.fraction();
        Real lossOverPhoton = Elementary.decayedFraction(beam.loss()).inverse();
        Real logPhoton = Elementary.log(beam.radiatedFraction());
        double norm = StrictMath.exp(1.5 * h - Gamma.GAMMA * z) / Gamma.gamma(1 + z) * z;
        Real soft = Elementary.exp(logPhoton.times(z)).times(lossOverPhoton).times(norm);
        Real second = x.plus(1)
                .times(logPhoton)
                .times(4)
                .minus(x.squared().times(3).plus(1).times(lossOverPhoton))
                .plus(x)
                .plus(5);
        Real hard = x.plus(1).times(h).plus(second.times(h * h / 2));
        return soft.minus(hard.times(beam.loss())).times(x);
    }
}
