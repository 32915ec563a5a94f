package hep.caliburn.corrections;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;

/** The attraction between two slow, unstable W bosons, to first order. */
final class Coulomb {
    private Coulomb() {}

    /**
     * The relative correction to the square of the W-pair graphs, for W bosons of squared masses s1 and s2.
     *
     * @param screened whether to imitate the photons that link the two decays, which undo the effect of the width on
     *     fast bosons (Chapovsky and Khoze)
     */
    static Real correction(Model.Resonance w, Real s, Real s1, Real s2, boolean screened) {
        double mass = w.mass();
        Real momentum = kallen(s, s1, s2).over(s).sqrt().times(0.5);
        Real energy = s.minus(4 * mass * mass).times(0.25 / mass);
        Real modulus = energy.squared().plus(w.width() * w.width()).sqrt();
        Real realKappa = modulus.minus(energy).times(mass / 2).sqrt();
        Real phase = Elementary.atan(modulus.times(mass)
                .minus(momentum.squared())
                .over(momentum.times(realKappa).times(2)));
        if (screened) {
            phase = phase.times(Real.ONE.minus(velocity(s, s1, s2)).squared());
        }
        return s.sqrt()
                .over(momentum)
                .times(Model.THOMSON_ALPHA / 4)
                .times(Real.of(Math.PI).minus(phase.times(2)));
    }

    /** Half the relative velocity of the bosons, as far as they are on their mass shell. */
    static Real velocity(Real s, Real s1, Real s2) {
        return kallen(s, s1, s2).sqrt().over(s);
    }

    private static Real kallen(Real s, Real s1, Real s2) {
        return s.minus(s1).minus(s2).squared().minus(s1.times(s2).times(4));
    }
}
