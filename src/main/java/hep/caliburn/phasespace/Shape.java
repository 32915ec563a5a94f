package hep.caliburn.phasespace;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;

/** A density in one variable, up to a constant, that can be integrated and inverted. */
interface Shape {
    Shape FLAT = new PowerLaw(0, Real.ZERO);

    /** A pole this many ranges away gives a flat shape. It is held there, or the integral would be lost in rounding. */
    double FARTHEST = 1e3;

    Real density(Real x);

    Real cumulative(Real x);

    /** The value below which lies the share u of the shape's integral over a range. */
    Real draw(Interval range, Real u);

    /** A shape that is drawn through the inverse of {@link #cumulative}. */
    interface Invertible extends Shape {
        Real quantile(Real c);

        @Override
        default Real draw(Interval range, Real u) {
            Real low = cumulative(range.low());
            return quantile(cumulative(range.high()).minus(low).times(u).plus(low));
        }
    }

    /** (x + offset) to the power -exponent: a massless pole, or a t-channel exchange whose mass is in the offset. */
    record PowerLaw(double exponent, Real offset) implements Invertible {
        @Override
        public Real density(Real x) {
            if (exponent == 0) {
                return Real.ONE;
            }
            return exponent == 1
                    ? x.plus(offset).inverse()
                    : cumulative(x).over(x.plus(offset)).times(1 - exponent);
        }

        @Override
        public Real cumulative(Real x) {
            return exponent == 1
                    ? Elementary.log(x.plus(offset))
                    : Elementary.pow(x.plus(offset), 1 - exponent).times(1 / (1 - exponent));
        }

        @Override
        public Real quantile(Real c) {
            return (exponent == 1 ? Elementary.exp(c) : Elementary.pow(c.times(1 - exponent), 1 / (1 - exponent)))
                    .minus(offset);
        }
    }

    /** A squared mass with the density of a resonance. */
    record BreitWigner(double mass, double width) implements Shape {
        @Override
        public Real density(Real s) {
            return Real.of(1 / (mass * width)).over(detuning(s).squared().plus(1));
        }

        @Override
        public Real cumulative(Real s) {
            return Elementary.atan(detuning(s));
        }

        /** Turns from the low end, so that a short range far from the peak keeps its precision. */
        @Override
        public Real draw(Interval range, Real u) {
            Real half = cumulative(range.high())
                    .minus(cumulative(range.low()))
                    .times(u)
                    .times(0.5);
            Real sin = Elementary.sin(half);
            Real cos = Elementary.cos(half);
            Real along = cos.squared().minus(sin.squared());
            Real across = sin.times(cos).times(2);
            Real start = detuning(range.low());
            return across.times(start.squared().plus(1))
                    .over(along.minus(start.times(across)))
                    .times(mass * width)
                    .plus(range.low());
        }

        private Real detuning(Real s) {
            return s.minus(mass * mass).times(1 / (mass * width));
        }
    }

    /** 1 / (pole - x), below the pole. */
    record Pole(Real pole) implements Invertible {
        static Pole over(Interval range, Real pole) {
            return new Pole(pole.min(range.width().times(FARTHEST).plus(range.high())));
        }

        @Override
        public Real density(Real x) {
            return pole.minus(x).inverse();
        }

        @Override
        public Real cumulative(Real x) {
            return Elementary.log(pole.minus(x)).negate();
        }

        @Override
        public Real quantile(Real c) {
            return pole.minus(Elementary.exp(c.negate()));
        }
    }

    /** 1 / (pole^2 - x^2): for a cosine, about flat in the rapidity. */
    record Rapidity(double pole) implements Invertible {
        @Override
        public Real density(Real x) {
            return Real.of(2 * pole).over(x.squared().negate().plus(pole * pole));
        }

        @Override
        public Real cumulative(Real x) {
            return Elementary.log(x.plus(pole).over(x.negate().plus(pole)));
        }

        @Override
        public Real quantile(Real c) {
            return Real.of(-2 * pole).over(Elementary.exp(c).plus(1)).plus(pole);
        }
    }

    /** exp(-slope |x|). */
    record Laplace(double slope) implements Invertible {
        @Override
        public Real density(Real x) {
            return Elementary.exp(x.abs().times(-slope)).times(slope);
        }

        @Override
        public Real cumulative(Real x) {
            Real inside = Real.ONE.minus(density(x).times(1 / slope));
            return x.ifPositive(inside, inside.negate());
        }

        @Override
        public Real quantile(Real c) {
            Real negative = Elementary.log(Real.ONE.minus(c.abs())).times(1 / slope);
            return c.ifPositive(negative.negate(), negative);
        }
    }

    /** One shape up to an edge, and beyond it a flat tail of the given density. */
    record Edged(PowerLaw body, double edge, double tail) implements Invertible {
        @Override
        public Real density(Real x) {
            return x.minus(edge).ifPositive(Real.of(tail), body.density(x));
        }

        @Override
        public Real cumulative(Real x) {
            return x.minus(edge)
                    .ifPositive(x.minus(edge).times(tail).plus(body.cumulative(Real.of(edge))), body.cumulative(x));
        }

        @Override
        public Real quantile(Real c) {
            Real beyond = c.minus(body.cumulative(Real.of(edge)));
            return beyond.ifPositive(beyond.times(1 / tail).plus(edge), body.quantile(c));
        }
    }

    /** The soft-photon peak in the share of the largest loss, which levels off where photons are hard. */
    record Radiator(Edged share, Real most) implements Shape {
        private static final double HARD = 0.25;

        static Radiator of(double exponent, Real most) {
            PowerLaw soft = new PowerLaw(1 - exponent, Real.ZERO);
            return new Radiator(
                    new Edged(soft, HARD, soft.density(Real.of(HARD)).constant()), most);
        }

        @Override
        public Real density(Real x) {
            return share.density(x.times(most.inverse())).times(most.inverse());
        }

        @Override
        public Real cumulative(Real x) {
            return share.cumulative(x.equals(most) ? Real.ONE : x.times(most.inverse()));
        }

        @Override
        public Real draw(Interval range, Real u) {
            return share.draw(new Interval(Real.ZERO, Real.ONE), u).times(most);
        }
    }
}
