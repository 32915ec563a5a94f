package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Weyl;
import hep.caliburn.lanes.Complex;

/**
 * An outgoing fermion or antifermion, as the row of spinors {@code <angle|} and {@code [square|}. Without mass one of
 * the two vanishes, and half the work with it.
 */
record Dirac(Weyl angle, Weyl square) implements Wave {
    @Override
    public boolean isZero() {
        return angle.isZero() && square.isZero();
    }

    @Override
    public Dirac plus(Wave other) {
        Dirac dirac = (Dirac) other;
        return new Dirac(angle.plus(dirac.angle), square.plus(dirac.square));
    }

    Dirac times(Complex factor) {
        return new Dirac(angle.times(factor), square.times(factor));
    }

    /** The product with slashed vectors, one for each of the two spinors. */
    Dirac times(Vector onAngle, Vector onSquare) {
        return new Dirac(onSquare.afterSquare(square), onAngle.afterAngle(angle));
    }

    /** With both chiralities there are many contractions, and it pays to multiply the factors out before them. */
    Dirac forContraction() {
        return angle.isZero() || square.isZero() ? this : new Dirac(angle.expanded(), square.expanded());
    }

    /** A sum with the scalar bilinear of this fermion and an antifermion added to it. */
    Complex addBilinear(Dirac antifermion, Complex sum) {
        return antifermion.square.addCross(square, angle.addCross(antifermion.angle, sum));
    }
}
