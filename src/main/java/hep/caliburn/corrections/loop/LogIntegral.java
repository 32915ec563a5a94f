package hep.caliburn.corrections.loop;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The integral from 0 to infinity of a sum of logarithms over a quadratic. Every triangle and box comes down to this.
 * The argument of a logarithm must stay off the negative axis, as the small imaginary part of a propagator ensures.
 */
final class LogIntegral {
    private final List<Root> roots = new ArrayList<>();
    private Complex constant = Complex.ZERO;

    /** The term weight * ln(x + shift). */
    private record Root(int weight, Complex shift, Complex log) {}

    /** Adds a multiple of ln(c + b x + a x^2) to the numerator. */
    LogIntegral plus(int weight, Complex c, Complex b, Complex a) {
        if (isZero(a)) {
            return plus(weight, c, b);
        }
        Complex q = b.add(discriminantRoot(c, b, a)).multiply(0.5);
        constant = constant.add(Dilogarithm.log(a).multiply(weight));
        addRoot(weight, isZero(c) ? c : c.divide(q));
        addRoot(weight, q.divide(a));
        return this;
    }

    /** Adds a multiple of ln(c + b x). */
    LogIntegral plus(int weight, Complex c, Complex b) {
        constant = constant.add(Dilogarithm.log(isZero(b) ? c : b).multiply(weight));
        if (!isZero(b)) {
            addRoot(weight, c.divide(b));
        }
        return this;
    }

    /** The integral of the numerator over c + b x + a x^2, which must converge. */
    Complex over(Complex c, Complex b, Complex a) {
        Complex root = discriminantRoot(c, b, a);
        if (isZero(root)) {
            // A double zero is the limit of two close ones.
            return over(c, b.multiply(1 + 1e-11), a);
        }
        Complex q = b.add(root).multiply(0.5);
        Complex far = isZero(a) ? Complex.ZERO : finitePart(q.divide(a));
        return finitePart(c.divide(q)).subtract(far).divide(root);
    }

    /** The integral of the numerator over x + shift, less what diverges at infinity whatever the shift. */
    private Complex finitePart(Complex shift) {
        Complex sum = Complex.ZERO;
        if (isZero(shift)) {
            for (Root root : roots) {
                sum = sum.add(root.log
                        .multiply(root.log)
                        .multiply(0.5)
                        .add(Dilogarithm.ZETA2)
                        .multiply(root.weight));
            }
            return sum;
        }
        Complex log = Dilogarithm.log(shift);
        Complex half = log.multiply(log).multiply(0.5);
        for (Root root : roots) {
            Complex dilogarithm = isZero(root.shift)
                    ? new Complex(Dilogarithm.ZETA2)
                    : Dilogarithm.ofOneMinus(root.shift.divide(shift), root.log.subtract(log));
            sum = sum.subtract(half.add(dilogarithm).multiply(root.weight));
        }
        return sum.subtract(constant.multiply(log));
    }

    private void addRoot(int weight, Complex shift) {
        roots.add(new Root(weight, shift, isZero(shift) ? Complex.ZERO : Dilogarithm.log(shift)));
    }

    /** With the sign that adds to b without cancelling. */
    static Complex discriminantRoot(Complex c, Complex b, Complex a) {
        Complex root = b.multiply(b).subtract(a.multiply(c).multiply(4)).sqrt();
        return root.getReal() * b.getReal() + root.getImaginary() * b.getImaginary() < 0 ? root.negate() : root;
    }

    static boolean isZero(Complex z) {
        return z.getReal() == 0 && z.getImaginary() == 0;
    }
}
