package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Masses;
import hep.caliburn.process.FinalState;
import java.util.List;

/**
 * What observables are measured on: the particles as they are written, and the nominal collision energy.
 *
 * @param masses those of the written particles
 */
public record Laboratory(FinalState state, List<Momentum> outgoing, double sqrtS, Masses masses) {
    Momentum sum(int legs) {
        return Momentum.sum(outgoing, legs);
    }

    double mass(int leg) {
        return masses.of(state.flavour(leg));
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
