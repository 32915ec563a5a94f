package hep.caliburn.phasespace;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;

/** A density in one variable, up to a constant, that can be integrated and inverted. */
interface Shape {
    Shape FLAT = new PowerLaw(0, Real.ZERO);

    Real density(Real x);

    Real cumulative(Real x);

    /** The inverse of {@link #cumulative}. */
    Real quantile(Real c);

    /** (x + offset) to the power -exponent: a massless pole, or a t-channel exchange whose mass is in the offset. */
    record PowerLaw(double exponent, Real offset) implements Shape {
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

        @Override
        public Real quantile(Real angle) {
            return Elementary.sin(angle)
                    .over(Elementary.cos(angle))
                    .times(mass * width)
                    .plus(mass * mass);
        }

        private Real detuning(Real s) {
            return s.minus(mass * mass).times(1 / (mass * width));
        }
    }

    /** exp(-slope |x|). */
    record Laplace(double slope) implements Shape {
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
    record Edged(Shape body, double edge, double tail) implements Shape {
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
}
