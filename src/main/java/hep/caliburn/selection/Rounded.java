package hep.caliburn.selection;

import hep.caliburn.lanes.Real;

/**
 * A value, and the most that rounding can have moved it. Conservation of momentum puts some values exactly on a limit:
 * a neutrino's missing mass is 0, and the energies add up to that of the collision.
 */
record Rounded(Real value, Real slack) {
    /** Of an energy over that of the collision, and of a squared mass over s. Momenta add up some ten times better. */
    static final double SHARE = 2e-13;

    static Rounded exact(Real value) {
        return new Rounded(value, Real.ZERO);
    }

    /** Slacks add up to first order. */
    Rounded with(Operator operator, Rounded other) {
        Real result = operator.apply(value, other.value);
        if (slack.isZero() && other.slack.isZero()) {
            return exact(result);
        }
        return new Rounded(
                result,
                switch (operator) {
                    case PLUS, MINUS -> slack.plus(other.slack);
                    case TIMES -> slack.times(other.value.abs()).plus(other.slack.times(value.abs()));
                    case OVER -> slack.plus(other.slack.times(result.abs())).over(other.value.abs());
                    case ABS -> slack;
                    case SQRT -> slack.over(result.plus(slack.sqrt()));
                    case MIN, MAX -> slack.max(other.slack);
                });
    }

    Rounded sqrt() {
        return with(Operator.SQRT, exact(Real.ZERO));
    }

    /** Moved clear of any limit that it lies on, upwards for +1 and downwards for -1. */
    Rounded nudged(int direction) {
        return new Rounded(value.plus(slack.times(4.0 * direction)), slack);
    }
}
