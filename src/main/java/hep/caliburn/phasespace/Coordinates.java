package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The direction in which a mapping is walked: from random numbers to a point, or from a point to its random numbers and
 * density. The walk is written once and asks for each variable in turn, saying how a given point would tell its value.
 */
interface Coordinates {
    /** The cosine and sine of an azimuth. */
    record Azimuth(Real cos, Real sin) {}

    Real variable(Shape shape, Interval range, Function<Kinematics, Real> measured);

    /**
     * An azimuth about a parent's axis, whose cosine lies in a range, on the side that {@code side} has the sign of.
     */
    Azimuth azimuth(Interval cosine, Function<Point, Real> measured, Function<Point, Real> side);

    /** The azimuth of the whole event, on which nothing depends. */
    Azimuth rotation();

    /** Rejects a drawn point where this is not positive. Every point that can be measured must pass. */
    void require(Real condition);

    /** Multiplies the density. */
    void jacobian(Real factor);

    /** A result of the walk: as it was built, or as the given point has it. */
    <T> T outcome(Supplier<T> built, Function<Point, T> given);
}
