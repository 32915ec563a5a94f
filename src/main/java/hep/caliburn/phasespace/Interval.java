package hep.caliburn.phasespace;

import hep.caliburn.lanes.Real;

/** The range of a variable. It is empty where {@code high} is not above {@code low}. */
record Interval(Real low, Real high) {
    static final Interval COSINE = new Interval(Real.of(-1), Real.ONE);

    /** The part above a bound for a positive direction, or below it for a negative one. */
    Interval beyond(Real bound, double direction) {
        return direction > 0 ? new Interval(low.max(bound), high) : new Interval(low, high.min(bound));
    }

    Real width() {
        return high.minus(low);
    }
}
