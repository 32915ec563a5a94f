package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import java.util.List;

/**
 * A parent about to split, with the squared masses of all three.
 *
 * @param walls the cuts on both daughters, as demands on the first
 */
record TwoBody(Mapping.Split split, Momentum parent, Real mass2, Real firstMass2, Real secondMass2, List<Wall> walls) {
    /** The first daughter's share of the energy in the parent's rest frame. */
    Real energyShare() {
        return firstMass2.minus(secondMass2).over(mass2).plus(1).times(0.5);
    }

    /** The second daughter's share. */
    Real otherEnergyShare() {
        return secondMass2.minus(firstMass2).over(mass2).plus(1).times(0.5);
    }

    /** The daughters' momentum in that frame, over the parent's mass. */
    Real momentumShare() {
        return firstMass2.isZero()
                ? energyShare()
                : mass2.minus(firstMass2)
                        .minus(secondMass2)
                        .squared()
                        .minus(firstMass2.times(secondMass2).times(4))
                        .sqrt()
                        .over(mass2)
                        .times(0.5);
    }

    Real parentPt() {
        return parent.ptSquared().sqrt();
    }

    /** Positive where the first daughter lies to the left of the plane of the parent and the beams. */
    Real side(Point point) {
        Momentum first = point.sum(split.first());
        return parent.px().times(first.py()).minus(parent.py().times(first.px()));
    }

    /** The component of a transverse momentum along the parent's. */
    Real along(Momentum p) {
        return parent.px()
                .times(p.px())
                .plus(parent.py().times(p.py()))
                .times(parentPt().inverse());
    }

    /** The x and y components of a vector with these components along and across the parent's transverse momentum. */
    List<Real> transverse(Real along, Real across) {
        Real norm = parentPt().inverse();
        Real x = parent.px().times(norm);
        Real y = parent.py().times(norm);
        return List.of(along.times(x).minus(across.times(y)), along.times(y).plus(across.times(x)));
    }

    List<Momentum> daughters(Point point) {
        return List.of(point.sum(split.first()), point.sum(split.second()));
    }
}
