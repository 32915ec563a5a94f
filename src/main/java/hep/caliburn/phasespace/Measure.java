package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks a mapping from a point within the cuts to the random numbers that give it, and to its density. */
public final class Measure implements Coordinates {
    private final Point point;
    private final Kinematics kinematics;
    private final List<Real> coordinates = new ArrayList<>();
    private Real density = Real.ONE;
    private Real step = Real.ONE;
    private @Nullable Real firstSide;

    public Measure(Mapping mapping, Region region, Point point, Kinematics kinematics) {
        this.point = point;
        this.kinematics = kinematics;
        new Walk(mapping, region.within(mapping.zone()), this, List.of(point.first(), point.second())).point();
        density = region.acceptance().margin(mapping.zone(), point).ifPositive(density, Real.ZERO);
    }

    /** The random numbers, between 0 and 1. */
    public List<Real> coordinates() {
        return coordinates;
    }

    /**
     * The density in the paper's measure, the product of d^4p delta(p^2) with momentum conserved. With radiation it is
     * also a density in ln(-ln x) of each beam.
     */
    public Real density() {
        return density;
    }

    @Override
    public Real variable(Shape shape, Interval range, Function<Kinematics, Real> measured) {
        Real x = measured.apply(kinematics);
        coordinates.add(measure(shape, range, x));
        return x;
    }

    @Override
    public Azimuth azimuth(Interval cosine, Function<Point, Real> measured, Function<Point, Real> side) {
        Interval range = new Interval(Elementary.asin(cosine.low()), Elementary.asin(cosine.high()));
        Real half = measure(Shape.FLAT, range, Elementary.asin(measured.apply(point)))
                .times(0.5);
        step = step.times(0.5);
        // A mirror image has the same weight, so only the later sides, relative to the first, are worth adapting to.
        Real own = side.apply(point);
        Real first = firstSide;
        firstSide = first == null ? own : first;
        coordinates.add(
                first == null
                        ? half.times(2)
                        : first.times(own).ifPositive(half, half.negate()).plus(0.5));
        return new Azimuth(Real.ZERO, Real.ZERO);
    }

    @Override
    public Azimuth rotation() {
        step = step.times(1 / (2 * Math.PI));
        return new Azimuth(Real.ZERO, Real.ZERO);
    }

    @Override
    public void require(Real condition) {
        // The point is given, and so passes.
    }

    /**
     * Closes a step of the walk. Its factors are multiplied on their own, so that mappings with that step share them.
     */
    @Override
    public void jacobian(Real factor) {
        density = density.times(step.times(factor));
        step = Real.ONE;
    }

    @Override
    public <T> T outcome(Supplier<T> built, Function<Point, T> given) {
        return given.apply(point);
    }

    private Real measure(Shape shape, Interval range, Real x) {
        Real low = shape.cumulative(range.low());
        Real norm = shape.cumulative(range.high()).minus(low).inverse();
        step = step.times(shape.density(x).times(norm));
        return shape.cumulative(x).minus(low).times(norm);
    }
}
