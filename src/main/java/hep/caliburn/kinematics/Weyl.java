package hep.caliburn.kinematics;

import hep.caliburn.lanes.Complex;

/**
 * A two-component spinor, dotted or undotted. A common factor stays apart from its components, so that spinors along
 * one direction add up by their factors and share their products.
 */
public record Weyl(Complex scale, Complex up, Complex down) {
    public static final Weyl ZERO = new Weyl(Complex.ZERO, Complex.ZERO, Complex.ZERO);

    public static Weyl of(Complex up, Complex down) {
        return up.isZero() && down.isZero() ? ZERO : new Weyl(Complex.ONE, up, down);
    }

    public boolean isZero() {
        return scale.isZero();
    }

    /** The spinor without its factor. */
    public Weyl direction() {
        return of(up, down);
    }

    /** The same spinor with its factor in the components. */
    public Weyl expanded() {
        return of(up.times(scale), down.times(scale));
    }

    public Weyl times(Complex factor) {
        return isZero() || factor.isZero() ? ZERO : new Weyl(scale.times(factor), up, down);
    }

    public Weyl conjugate() {
        return new Weyl(scale.conjugate(), up.conjugate(), down.conjugate());
    }

    public Weyl plus(Weyl other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (up.equals(other.up) && down.equals(other.down)) {
            return direction().times(scale.plus(other.scale));
        }
        Weyl own = expanded();
        return of(own.up.plusProduct(other.up, other.scale), own.down.plusProduct(other.down, other.scale));
    }

    /** The determinant of two spinors: {@code <ab>} if they are undotted, and {@code [ba]} if they are dotted. */
    public Complex cross(Weyl other) {
        if (isZero() || other.isZero()) {
            return Complex.ZERO;
        }
        return crossOfDirections(other).times(scale.times(other.scale));
    }

    /** A sum with {@link #cross} added to it. */
    public Complex addCross(Weyl other, Complex sum) {
        if (isZero() || other.isZero()) {
            return sum;
        }
        Complex factor = scale.times(other.scale);
        return factor.isConstant() && factor.im().isZero()
                ? sum.plusProduct(up.times(factor), other.down)
                        .plusProduct(down.times(factor).times(-1), other.up)
                : sum.plusProduct(crossOfDirections(other), factor);
    }

    private Complex crossOfDirections(Weyl other) {
        if (up.equals(other.up) && down.equals(other.down)) {
            return Complex.ZERO;
        }
        return Math.max(up.rank(), down.rank()) > Math.max(other.up.rank(), other.down.rank())
                ? other.crossOfDirections(this).times(-1)
                : up.times(other.down).plusProduct(down.times(-1), other.up);
    }
}
