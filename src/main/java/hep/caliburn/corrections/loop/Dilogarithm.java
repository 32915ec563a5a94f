package hep.caliburn.corrections.loop;

import org.apache.commons.math3.complex.Complex;

/** The dilogarithm Li2(1 - z), continued to every sheet of ln z. That leaves no cut for a caller to watch. */
final class Dilogarithm {
    static final double ZETA2 = Math.PI * Math.PI / 6;

    /** The Bernoulli numbers B(2n) over (2n + 1)!. */
    private static final double[] SERIES = {
        1.0 / 36,
        -1.0 / 3600,
        1.0 / 211_680,
        -1.0 / 10_886_400,
        1.0 / 526_901_760,
        -691.0 / 2730 / 6_227_020_800.0,
        7.0 / 6 / 1.307674368e12,
        -3617.0 / 510 / 3.55687428096e14,
        43_867.0 / 798 / 1.21645100408832e17,
        -174_611.0 / 330 / 5.109094217170944e19
    };

    private Dilogarithm() {}

    /** Li2(1 - x) for a positive x. */
    static double ofOneMinus(double x) {
        return ofOneMinus(new Complex(x), new Complex(StrictMath.log(x))).getReal();
    }

    /** Li2(1 - z) on the sheet that belongs to this logarithm of z. */
    static Complex ofOneMinus(Complex z, Complex log) {
        return log.getReal() > 0
                ? withinCircle(z.reciprocal(), log.negate())
                        .add(log.multiply(log).multiply(0.5))
                        .negate()
                : withinCircle(z, log);
    }

    private static Complex withinCircle(Complex z, Complex log) {
        if (z.getReal() <= 0.5) {
            Complex u = log(Complex.ONE.subtract(z)).negate();
            return log.multiply(u).subtract(series(u)).add(ZETA2);
        }
        double turns = 2 * Math.PI * Math.rint(log.getImaginary() / (2 * Math.PI));
        Complex principal = series(new Complex(-log.getReal(), turns - log.getImaginary()));
        return turns == 0
                ? principal
                : principal.add(log(Complex.ONE.subtract(z)).multiply(new Complex(0, -turns)));
    }

    /** Li2(1 - exp(-u)). */
    private static Complex series(Complex u) {
        Complex square = u.multiply(u);
        double re = 0;
        double im = 0;
        for (int n = SERIES.length - 1; n >= 0; n--) {
            double sum = re + SERIES[n];
            re = sum * square.getReal() - im * square.getImaginary();
            im = sum * square.getImaginary() + im * square.getReal();
        }
        return u.multiply(new Complex(1 + re, im)).subtract(square.multiply(0.25));
    }

    /** The principal logarithm, with the same bits on every machine. */
    static Complex log(Complex z) {
        double re = z.getReal();
        double im = z.getImaginary();
        return new Complex(StrictMath.log(re * re + im * im) / 2, StrictMath.atan2(im, re));
    }
}
