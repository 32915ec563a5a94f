package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;

/** A cut that is linear in a momentum: {@code energy E + pz Pz > least}. */
record Wall(double energy, double pz, Real least) {
    Real of(Momentum p) {
        return p.energy().times(energy).plus(p.pz().times(pz));
    }

    /** The same demand on the other daughter of a parent. */
    Wall onSibling(Momentum parent) {
        return new Wall(-energy, -pz, least.minus(of(parent)));
    }

    Wall mirrored() {
        return new Wall(energy, -pz, least);
    }

    /** The coefficient of E + pz. */
    double plus() {
        return (energy + pz) / 2;
    }

    /** The coefficient of E - pz. */
    double minus() {
        return (energy - pz) / 2;
    }
}
