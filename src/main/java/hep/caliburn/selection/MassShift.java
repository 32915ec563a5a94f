package hep.caliburn.selection;

import hep.caliburn.lanes.Real;

/**
 * Puts a massless pair on shell and keeps its momentum P and its direction in the pair's rest frame: a particle's p
 * becomes {@code shrink p + admixture P}.
 */
public record MassShift(Real shrink, Real admixture) {

    public static MassShift of(Real pairMassSquared, double ownMass, double otherMass) {
        Real own = Real.of(ownMass * ownMass).over(pairMassSquared);
        Real other = Real.of(otherMass * otherMass).over(pairMassSquared);
        if (ownMass == 0 || otherMass == 0) {
            return new MassShift(Real.ONE.minus(own).minus(other), own);
        }
        Real sum = own.minus(other).plus(1);
        Real shrink = sum.squared().minus(own.times(4)).sqrt();
        return new MassShift(shrink, own.times(2).over(sum.plus(shrink)));
    }
}
