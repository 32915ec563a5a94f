package hep.caliburn.amplitude;

import java.math.BigDecimal;
import java.math.MathContext;

/** A complex number with fifty digits. */
record Wide(BigDecimal re, BigDecimal im) {
    private static final MathContext DIGITS = new MathContext(50);
    static final Wide ZERO = of(0, 0);
    static final Wide I = of(0, 1);

    static Wide of(double re, double im) {
        return new Wide(new BigDecimal(re, DIGITS), new BigDecimal(im, DIGITS));
    }

    Wide plus(Wide other) {
        return new Wide(re.add(other.re, DIGITS), im.add(other.im, DIGITS));
    }

    Wide minus(Wide other) {
        return new Wide(re.subtract(other.re, DIGITS), im.subtract(other.im, DIGITS));
    }

    Wide times(Wide other) {
        return new Wide(
                re.multiply(other.re).subtract(im.multiply(other.im), DIGITS),
                re.multiply(other.im).add(im.multiply(other.re), DIGITS));
    }

    Wide times(double factor) {
        return times(of(factor, 0));
    }

    Wide over(Wide other) {
        Wide top = times(other.conjugate());
        BigDecimal bottom = other.times(other.conjugate()).re;
        return new Wide(top.re.divide(bottom, DIGITS), top.im.divide(bottom, DIGITS));
    }

    Wide conjugate() {
        return new Wide(re, im.negate());
    }

    /** The root of the size of a real number. */
    Wide root() {
        return new Wide(re.abs().sqrt(DIGITS), BigDecimal.ZERO);
    }
}
