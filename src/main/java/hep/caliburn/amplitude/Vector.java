package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Weyl;
import hep.caliburn.lanes.Complex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A vector boson, as a factor times a sum of terms. Sums stay unevaluated for as long as they can, so that a photon and
 * a Z from one current add up by their propagators alone.
 */
record Vector(Complex scale, Map<Bispinor, Complex> terms) implements Wave {
    static final Vector ZERO = new Vector(Complex.ZERO, Map.of());

    static Vector of(Bispinor only) {
        return new Vector(Complex.ONE, Map.of(only, Complex.ONE));
    }

    static Vector of(Momentum momentum) {
        return of(Bispinor.of(momentum));
    }

    /** {@code |angle>[square|}. */
    static Vector of(Weyl angle, Weyl square) {
        return angle.isZero() || square.isZero()
                ? ZERO
                : of(new Bispinor.Dyad(angle.direction(), square.direction()))
                        .times(angle.scale().times(square.scale()));
    }

    @Override
    public boolean isZero() {
        return scale.isZero();
    }

    Vector times(Complex factor) {
        return isZero() || factor.isZero() ? ZERO : new Vector(scale.times(factor), terms);
    }

    /** The vector without its factor. */
    Vector direction() {
        return new Vector(Complex.ONE, terms);
    }

    @Override
    public Vector plus(Wave wave) {
        Vector other = (Vector) wave;
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (terms.equals(other.terms)) {
            return direction().times(scale.plus(other.scale));
        }
        Map<Bispinor, Complex> sum = new LinkedHashMap<>();
        for (Vector part : List.of(this, other)) {
            part.terms.forEach((basis, factor) ->
                    sum.put(basis, sum.getOrDefault(basis, Complex.ZERO).plusProduct(factor, part.scale)));
        }
        return new Vector(Complex.ONE, sum);
    }

    /** The same vector in one term, for when it is about to be used many times. */
    Vector collapsed() {
        return terms.size() > 1 ? of(matrix()).times(scale) : this;
    }

    /** The components, without the factor. */
    Bispinor.Matrix matrix() {
        Bispinor.Matrix sum = Bispinor.Matrix.ZERO;
        for (Map.Entry<Bispinor, Complex> term : terms.entrySet()) {
            sum = sum.plusProduct(term.getValue(), term.getKey().matrix());
        }
        return sum;
    }

    Weyl afterAngle(Weyl angle) {
        return after(angle, Bispinor::afterAngle);
    }

    Weyl afterSquare(Weyl square) {
        return after(square, Bispinor::afterSquare);
    }

    Complex dot(Vector other) {
        return addDot(other, Complex.ZERO);
    }

    /** A sum with the Minkowski product added to it. */
    Complex addDot(Vector other, Complex total) {
        Complex sum = Complex.ZERO;
        for (Map.Entry<Bispinor, Complex> own : terms.entrySet()) {
            for (Map.Entry<Bispinor, Complex> theirs : other.terms.entrySet()) {
                sum = sum.plusProduct(
                        own.getValue().times(theirs.getValue()), own.getKey().dot(theirs.getKey()));
            }
        }
        return total.plusProduct(sum, scale.times(other.scale));
    }

    private Weyl after(Weyl spinor, BiFunction<Bispinor, Weyl, Weyl> product) {
        Weyl sum = Weyl.ZERO;
        for (Map.Entry<Bispinor, Complex> term : spinor.isZero() ? ZERO.terms.entrySet() : terms.entrySet()) {
            sum = sum.plus(product.apply(term.getKey(), spinor).times(term.getValue()));
        }
        return sum.times(scale);
    }
}
