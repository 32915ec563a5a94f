package hep.caliburn.lanes;

/** A complex number at every point of a batch. */
public record Complex(Real re, Real im) {
    public static final Complex ZERO = of(0, 0);
    public static final Complex ONE = of(1, 0);

    public static Complex of(double re, double im) {
        return new Complex(Real.of(re), Real.of(im));
    }

    public static Complex of(Real re) {
        return new Complex(re, Real.ZERO);
    }

    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    public Complex plus(Complex other) {
        return new Complex(re.plus(other.re), im.plus(other.im));
    }

    public Complex minus(Complex other) {
        return plus(other.times(-1));
    }

    public Complex conjugate() {
        return new Complex(re, im.negate());
    }

    public Complex times(double factor) {
        return new Complex(re.times(factor), im.times(factor));
    }

    public Complex times(Real factor) {
        return new Complex(re.times(factor), im.times(factor));
    }

    public Complex times(Complex other) {
        return ZERO.plusProduct(this, other);
    }

    public Complex over(Complex other) {
        return times(other.inverse());
    }

    public Complex inverse() {
        return im.isZero() ? of(re.inverse()) : conjugate().times(absSquared().inverse());
    }

    public Real absSquared() {
        return re.squared().plus(im.squared());
    }

    /** The principal root of a number with a positive real part. */
    public Complex sqrt() {
        Real real = absSquared().sqrt().plus(re).times(0.5).sqrt();
        return new Complex(real, im.over(real).times(0.5));
    }

    /** This number plus x y, in one pass over the batch. */
    public Complex plusProduct(Complex x, Complex y) {
        if (!x.varies() || !y.varies()) {
            return plus(new Complex(
                    x.re.times(y.re).minus(x.im.times(y.im)), x.re.times(y.im).plus(x.im.times(y.re))));
        }
        if (x.re.rank() < y.re.rank()) {
            return plusProduct(y, x);
        }
        // A common conjugation is taken out, so that a product and its conjugate are one node.
        double scale = x.re.factor() * y.re.factor();
        double sign = Math.signum(x.im.factor() / x.re.factor());
        double xRatio = sign * x.im.factor() / x.re.factor();
        double yRatio = sign * y.im.factor() / y.re.factor();
        Real real = isZero()
                ? Real.record(Operation.COMPLEX_PRODUCT, new Real[] {x.re, x.im, y.re, y.im}, xRatio, yRatio)
                : Real.record(
                        Operation.COMPLEX_PRODUCT_PLUS,
                        new Real[] {x.re, x.im, y.re, y.im, re, im},
                        xRatio,
                        yRatio,
                        re.factor() / scale,
                        sign * im.factor() / scale);
        return new Complex(real.times(scale), real.secondResult().times(sign * scale));
    }

    private boolean varies() {
        return !re.isConstant() && !im.isConstant();
    }

    /** Orders values by when they were recorded, so that an antisymmetric form needs one node for both orders. */
    public int rank() {
        return Math.max(re.rank(), im.rank());
    }

    public boolean isConstant() {
        return re.isConstant() && im.isConstant();
    }
}
