package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.function.Function;

/**
 * A two-body split about a beam, by the share z of the parent's E - pz that the first daughter takes. The momentum
 * transfer t is linear in z, and stays precise down to any angle. The e+ beam is treated in the mirror image.
 */
final class Scattering {
    private final TwoBody body;
    private final Region region;
    private final Coordinates coordinates;
    private final int direction;
    private final Momentum parent;
    private final List<Wall> walls;
    private final Interval kinematic;

    Scattering(TwoBody body, Region region, Coordinates coordinates) {
        this.body = body;
        this.region = region;
        this.coordinates = coordinates;
        direction = body.split().axis() == Mapping.Axis.ELECTRON ? 1 : -1;
        parent = oriented(body.parent());
        walls = body.walls().stream()
                .map(wall -> direction > 0 ? wall : wall.mirrored())
                .toList();
        Real highest = body.energyShare().plus(body.momentumShare());
        kinematic = new Interval(body.firstMass2().over(body.mass2().times(highest)), highest);
    }

    /**
     * Draws or measures the split.
     *
     * @param beam the beam's E + pz
     * @param exchange the shape of -t
     */
    List<Momentum> walk(Real beam, Shape.PowerLaw exchange) {
        int first = body.split().first();
        Shape shape = exchange.exponent() == 0
                ? Shape.FLAT
                : new Shape.PowerLaw(
                        exchange.exponent(),
                        exchange.offset().minus(body.firstMass2()).over(beam.times(parent.minus())));
        Real z = coordinates.variable(
                shape,
                range(),
                spinors -> oriented(spinors.point().sum(first)).minus().over(parent.minus()));
        Real minus = z.times(parent.minus());
        Real kick2 = body.mass2()
                .times(z.minus(kinematic.low()))
                .times(kinematic.high().minus(z));
        Real kick = kick2.sqrt();
        Coordinates.Azimuth azimuth = isWhole() ? coordinates.rotation() : azimuth(z, minus, kick2);
        coordinates.jacobian(Real.of(4));
        return coordinates.outcome(
                () -> {
                    List<Real> pt = isWhole()
                            ? List.of(kick.times(azimuth.cos()), kick.times(azimuth.sin()))
                            : body.transverse(
                                    kick.times(azimuth.cos()).plus(z.times(body.parentPt())),
                                    kick.times(azimuth.sin()));
                    Momentum daughter = onShell(minus, pt.get(0), pt.get(1), body.firstMass2());
                    Momentum rest = parent.subtract(daughter);
                    return List.of(
                            oriented(daughter),
                            oriented(
                                    body.secondMass2().isZero()
                                            ? onShell(rest.minus(), rest.px(), rest.py(), Real.ZERO)
                                            : rest));
                },
                body::daughters);
    }

    private Interval range() {
        Interval range = kinematic;
        double first = region.leastLightCone(body.split().first(), direction);
        double second = region.leastLightCone(body.split().second(), direction);
        range = first > 0 ? range.beyond(Real.of(first).over(parent.minus()), 1) : range;
        range = second > 0 ? range.beyond(Real.ONE.minus(Real.of(second).over(parent.minus())), -1) : range;
        for (Wall wall : walls) {
            if (isWhole() && wall.pz() != 0) {
                // With no transverse momentum to share, E + pz falls linearly in z.
                Real atZero = parent.plus().times(body.energyShare()).times(2 * wall.plus());
                Real slope =
                        parent.minus().times(wall.minus()).minus(parent.plus().times(wall.plus()));
                range = range.beyond(wall.least().minus(atZero).over(slope), wall.minus());
            }
        }
        return range;
    }

    /** Given z, E + pz is linear in the cosine of the azimuth, so every wall is a limit on that. */
    private Coordinates.Azimuth azimuth(Real z, Real minus, Real kick2) {
        Real carried = z.times(body.parentPt());
        Real level = carried.squared().plus(kick2).plus(body.firstMass2());
        Real perSwing = carried.times(kick2.sqrt()).times(2).inverse();
        Function<Real, Real> cosineAt = plus -> plus.times(minus).minus(level).times(perSwing);
        Interval range = Interval.COSINE;
        for (Wall wall : walls) {
            range = range.beyond(
                    cosineAt.apply(wall.least().minus(minus.times(wall.minus())).times(1 / wall.plus())), wall.plus());
        }
        return coordinates.azimuth(
                range,
                point ->
                        cosineAt.apply(oriented(point.sum(body.split().first())).plus()),
                body::side);
    }

    private boolean isWhole() {
        return (body.split().first() | body.split().second()) == Legs.OUTGOING;
    }

    private Momentum oriented(Momentum momentum) {
        return direction > 0 ? momentum : momentum.mirrored();
    }

    private static Momentum onShell(Real minus, Real px, Real py, Real mass2) {
        return new Momentum(px.squared().plus(py.squared()).plus(mass2).over(minus), minus, px, py);
    }
}
