package hep.caliburn.phasespace;

import hep.caliburn.beam.Beam;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Walks a mapping from random numbers to a point. */
public final class Draw implements Coordinates {
    private final Iterator<Real> adapted;
    private final Real turn;
    private final Real reflection;
    private final Point point;
    private Real margin = Real.of(Double.POSITIVE_INFINITY);
    private Real density = Real.ONE;
    private boolean firstAzimuth = true;

    /**
     * Draws a point. All random numbers lie between 0 and 1.
     *
     * @param adapted one random number for each of the mapping's dimensions
     * @param turn sets the azimuth of the event
     * @param reflection chooses between the event and its mirror image
     * @param incoming the two beams before radiation
     */
    public Draw(Mapping mapping, Region region, List<Real> adapted, Real turn, Real reflection, List<Beam> incoming) {
        this.adapted = adapted.iterator();
        this.turn = turn;
        this.reflection = reflection.minus(0.5).ifPositive(Real.ONE, Real.of(-1));
        point = new Walk(mapping, region.within(mapping.zone()), this, incoming).point();
        require(region.acceptance().margin(mapping.zone(), point));
    }

    public Point point() {
        return point;
    }

    /** As {@link Measure} finds it, but for rounding. */
    public Real density() {
        return density;
    }

    /** Positive where every range had room; elsewhere the point means nothing. */
    public Real margin() {
        return margin;
    }

    @Override
    public Real variable(Shape shape, Interval range, Function<Kinematics, Real> measured) {
        return draw(shape, range, adapted.next());
    }

    @Override
    public Azimuth azimuth(Interval cosine, Function<Point, Real> measured, Function<Point, Real> side) {
        Real u = firstAzimuth ? adapted.next() : adapted.next().times(2).minus(1);
        Real sign = firstAzimuth ? reflection : u.ifPositive(reflection, reflection.negate());
        Interval range = new Interval(Elementary.asin(cosine.low()), Elementary.asin(cosine.high()));
        Real latitude = draw(Shape.FLAT, range, firstAzimuth ? u : u.abs());
        firstAzimuth = false;
        density = density.times(0.5);
        return new Azimuth(Elementary.sin(latitude), Elementary.cos(latitude).times(sign));
    }

    @Override
    public Azimuth rotation() {
        density = density.times(1 / (2 * Math.PI));
        Real half = turn.minus(0.5).times(Math.PI);
        Real sin = Elementary.sin(half);
        return new Azimuth(
                Real.ONE.minus(sin.squared().times(2)),
                sin.times(Elementary.cos(half)).times(2));
    }

    @Override
    public void require(Real condition) {
        margin = margin.min(condition);
    }

    @Override
    public void jacobian(Real factor) {
        density = density.times(factor);
    }

    @Override
    public <T> T outcome(Supplier<T> built, Function<Point, T> given) {
        return built.get();
    }

    private Real draw(Shape shape, Interval range, Real u) {
        // After an empty range the widths may be NaN; in this order the minimum stays negative.
        margin = margin.min(range.width());
        Real x = shape.draw(range, u);
        density = density.times(
                shape.density(x).over(shape.cumulative(range.high()).minus(shape.cumulative(range.low()))));
        if (shape instanceof Shape.BreitWigner) {
            // Far above the peak, the error of the arctangent can carry a value past the end of the range.
            margin = margin.min(x.minus(range.low()).times(range.high().minus(x)));
        }
        return x;
    }
}
