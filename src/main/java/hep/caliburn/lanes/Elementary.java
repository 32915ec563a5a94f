package hep.caliburn.lanes;

/**
 * Elementary functions built from arithmetic. The Vector API's own give other last bits before and after JIT
 * compilation, which would make a seed irreproducible. The inverse angles are good to 1e-9, the others to rounding.
 */
public final class Elementary {
    /** Added to a small number, this leaves its whole part just above the lower 32 bits. */
    private static final double FIXED_POINT = 0x1.8p20;

    /** Added to a number, this rounds it to a whole one and leaves that, as a biased exponent, in the lowest bits. */
    private static final double BIASED = 0x1p52 + Double.MAX_EXPONENT;

    private static final double LN2 = StrictMath.log(2);
    private static final Polynomial EXP = Polynomial.taylor(n -> 1 / factorial(n + 1));
    private static final Polynomial LOG = Polynomial.taylor(n -> 2.0 / (2 * n + 1));
    private static final Polynomial SIN = Polynomial.taylor(n -> (n % 2 == 0 ? 1 : -1) / factorial(2 * n + 1));
    private static final Polynomial COS = Polynomial.taylor(n -> (n % 2 == 0 ? 1 : -1) / factorial(2 * n));
    private static final Polynomial ATAN = Polynomial.interpolating(t -> StrictMath.atan(Math.sqrt(t)) / Math.sqrt(t));
    private static final Polynomial ACOS =
            Polynomial.interpolating(gap -> 2 * StrictMath.asin(Math.sqrt(gap / 2)) / Math.sqrt(gap));

    private Elementary() {}

    /** The logarithm of a positive number; of 0 it is about -709. */
    public static Real log(Real x) {
        if (x.isConstant()) {
            return Real.of(StrictMath.log(x.constant()));
        }
        Real exponent = Real.record(Operation.SPLIT, new Real[] {x}, x.factor());
        Real mantissa = exponent.secondResult();
        Real z = mantissa.minus(1).over(mantissa.plus(1));
        return z.times(LOG.at(z.squared())).plus(exponent.times(LN2));
    }

    /** The exponential of a number between -700 and 700. */
    public static Real exp(Real x) {
        if (x.isConstant()) {
            return Real.of(StrictMath.exp(x.constant()));
        }
        Real biased = rounding(x.times(1 / LN2), BIASED);
        Real rest = x.minus(biased.minus(BIASED).materialized().times(LN2));
        Real mantissa = rest.times(EXP.at(rest)).plus(1);
        return Real.record(Operation.SCALE, new Real[] {biased, mantissa}).times(mantissa.factor());
    }

    /** (1 - exp(-x)) / x for positive x, accurate as x vanishes. */
    public static Real decayedFraction(Real x) {
        return x.minus(0.3).ifPositive(Real.ONE.minus(exp(x.negate())).over(x), EXP.at(x.negate()));
    }

    public static Real pow(Real x, double power) {
        if (x.isConstant()) {
            return Real.of(StrictMath.pow(x.constant(), power));
        }
        if (power < 0) {
            return pow(x, -power).inverse();
        }
        if (power == 1) {
            return x;
        }
        if (power == 2 || power == 4) {
            return pow(x, power / 2).squared();
        }
        if (power == 0.5 || power == 0.25) {
            return pow(x, power * 2).sqrt();
        }
        return exp(log(x).times(power).clamp(-700, 700));
    }

    /** The sine of an angle within pi/2 of 0. */
    public static Real sin(Real x) {
        return x.times(SIN.at(x.squared()));
    }

    /** The cosine of an angle within pi/2 of 0. */
    public static Real cos(Real x) {
        return COS.at(x.squared());
    }

    /** Constants take the polynomial too: its error is smooth, and so drops out of the difference of close angles. */
    public static Real atan(Real x) {
        Real turned = Real.ONE.minus(Real.of(2).over(x.abs().plus(1)));
        Real angle = turned.times(ATAN.at(turned.squared())).plus(Math.PI / 4);
        return x.ifPositive(angle, angle.negate());
    }

    /** The arcsine; beyond 1 in size, it is that of 1. */
    public static Real asin(Real x) {
        Real gap = Real.ONE.minus(x.abs());
        Real angle = Real.of(Math.PI / 2).minus(gap.sqrt().times(ACOS.at(gap)));
        return x.ifPositive(angle, angle.negate());
    }

    /** A number from which {@link #floorFromBits} reads floor(x), more cheaply than a cast would. */
    public static Real floorInBits(Real x) {
        return x.isConstant() ? x.plus(FIXED_POINT) : rounding(x, FIXED_POINT);
    }

    /** The lowest 19 bits of the result are those of the floor. */
    public static int floorFromBits(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 32);
    }

    /** A sum with no factor taken out, so that its bits are those meant. */
    private static Real rounding(Real x, double large) {
        return Real.record(Operation.LINEAR, new Real[] {x, Real.ONE}, x.factor(), large);
    }

    private static double factorial(int n) {
        return n == 0 ? 1 : n * factorial(n - 1);
    }
}
