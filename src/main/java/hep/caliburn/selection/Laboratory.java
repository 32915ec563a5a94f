package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import java.util.List;

/**
 * What observables are measured on: the four particles as they are written, and the nominal collision energy.
 *
 * @param physical whether the particles have their physical masses
 */
public record Laboratory(FinalState state, List<Momentum> outgoing, double sqrtS, boolean physical) {
    Momentum sum(int legs) {
        return Momentum.sum(outgoing, legs);
    }

    double mass(int leg) {
        return physical ? state.flavour(leg).mass() : 0;
    }

    /** The size of the three-momentum. */
    Real length(int legs) {
        return Legs.size(legs) == 1 && mass(Legs.first(legs)) == 0
                ? sum(legs).energy()
                : sum(legs).lengthSquared().sqrt();
    }

    Momentum recoil(int legs) {
        return new Momentum(Real.of(sqrtS), Real.of(sqrtS), Real.ZERO, Real.ZERO).subtract(sum(legs));
    }

    Momentum missing() {
        return recoil(state.legs(flavour -> !flavour.isNeutrino()));
    }
}
