package hep.caliburn.beam;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;

/** The probability that a lepton keeps the fraction x of its energy: soft photons to all orders, hard to second. */
public final class StructureFunction {
    /** No event can tell a smaller loss from none. */
    private static final double UNSEEN = 1e-9;

    /** Of s: from this transfer on, the scale rises faster than the transfer, and is s at ten times as much. */
    private static final double FORWARD = 1e-3;

    private final double sqrtS;
    private final double mass;

    StructureFunction(double sqrtS, double mass) {
        this.sqrtS = sqrtS;
        this.mass = mass;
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
        return Model.THOMSON_ALPHA / Math.PI * (2 * StrictMath.log(sqrtS / mass) - 1);
    }

    /** The density in ln(-ln x), at the scale s. Unlike D(x) itself, it stays finite as x goes to 1. */
    Real density(Beam beam) {
        return density(beam, Real.of(2 * StrictMath.log(sqrtS / mass)), Real.ZERO);
    }

    /**
     * The same for a particle that goes on with a momentum transfer. Far below its squared mass, it does not radiate.
     */
    Real forward(Beam beam, Real transfer) {
        double s = sqrtS * sqrtS;
        Real scale = transfer.times(transfer.times(1 / (FORWARD * s)).squared().max(Real.ONE))
                .min(Real.of(s));
        // Unseen losses keep their probability, but get the shape that they are drawn with.
        return density(
                beam,
                Elementary.log(scale.times(1 / (mass * mass)).plus(Math.E * (1 + 1e-6))),
                Elementary.log(beam.radiatedFraction().times(1 / UNSEEN)).min(Real.ZERO));
    }

    /**
     * For the logarithm of the scale, and that of the photon's energy over the least that is seen, where it is below.
     */
    private Real density(Beam beam, Real logarithm, Real unseen) {
        Real z = logarithm.minus(1).times(Model.THOMSON_ALPHA / Math.PI);
        Real h = logarithm.times(Model.THOMSON_ALPHA / (2 * Math.PI));
        Real x = beam.fraction();
        Real lossOverPhoton = Elementary.decayedFraction(beam.loss()).inverse();
        Real logPhoton = Elementary.log(beam.radiatedFraction());
        // The series of -gamma z - ln Gamma(1 + z), which is good to 1e-6.
        Real gamma =
                z.squared().times(z.times(z.times(-0.2705808).plus(0.4006856)).minus(Math.PI * Math.PI / 12));
        // Where the logarithm is near 1, the terms in h must go with z, or a particle that does not radiate would lose
        // rate.
        Real fading = logarithm.isConstant()
                ? Real.ONE
                : logarithm.minus(1).times(0.25).min(Real.ONE);
        Real first = h.times(fading);
        Real soft = Elementary.exp(logPhoton
                        .minus(unseen)
                        .times(z)
                        .plus(unseen.times(softExponent()))
                        .plus(first.times(1.5))
                        .plus(gamma))
                .times(lossOverPhoton)
                .times(unseen.negate().ifPositive(Real.of(softExponent()), z));
        Real second = x.plus(1)
                .times(logPhoton)
                .times(4)
                .minus(x.squared().times(3).plus(1).times(lossOverPhoton))
                .plus(x)
                .plus(5);
        Real hard = x.plus(1).times(first).plus(second.times(first.squared()).times(0.5));
        return soft.minus(hard.times(beam.loss())).times(x);
    }
}
