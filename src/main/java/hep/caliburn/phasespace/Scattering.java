package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A two-body split about a beam, by the share z of the parent's E - pz that the first daughter takes. The variable is
 * the excess of z over its least value: the momentum transfer is linear in it, and it stays precise down to any angle.
 * The e+ beam is treated in the mirror image.
 */
final class Scattering {
    private final TwoBody body;
    private final Region region;
    private final Coordinates coordinates;
    private final int direction;
    private final Momentum parent;
    private final List<Wall> walls;
    private final Real least;
    private final Real width;

    Scattering(TwoBody body, Region region, Coordinates coordinates) {
        this.body = body;
        this.region = region;
        this.coordinates = coordinates;
        direction = body.split().direction();
        parent = oriented(body.parent());
        walls = body.walls().stream()
                .map(wall -> direction > 0 ? wall : wall.mirrored())
                .toList();
        least = body.firstMass2().over(body.mass2().times(body.energyShare().plus(body.momentumShare())));
        width = body.momentumShare().times(2);
    }

    /** The least z. */
    Real least() {
        return least;
    }

    /** A momentum as it looks with this split's beam along +z. */
    Momentum oriented(Momentum momentum) {
        return direction > 0 ? momentum : momentum.mirrored();
    }

    /** The two daughters, oriented, when the first comes closest to the beam. */
    List<Momentum> mostForward() {
        Real otherShare = body.otherEnergyShare().plus(body.momentumShare());
        Real plus = body.mass2()
                .times(least.plus(width))
                .plus(least.times(parent.ptSquared()))
                .over(parent.minus());
        return List.of(
                new Momentum(plus, least.times(parent.minus()), least.times(parent.px()), least.times(parent.py())),
                onShell(
                        otherShare.times(parent.minus()),
                        otherShare.times(parent.px()),
                        otherShare.times(parent.py()),
                        body.secondMass2()));
    }

    /** Draws or measures the split, with this shape of its variable. */
    List<Momentum> walk(Shape shape) {
        Real excess = coordinates.variable(shape, range(), kinematics -> excess(kinematics.point()));
        Real z = excess.plus(least);
        Real minus = z.times(parent.minus());
        Real kick2 = body.mass2().times(excess).times(width.minus(excess));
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
                    Real otherLeast = body.secondMass2()
                            .over(body.mass2().times(body.otherEnergyShare().plus(body.momentumShare())));
                    Real rest = width.minus(excess).plus(otherLeast);
                    return List.of(
                            oriented(onShell(minus, pt.get(0), pt.get(1), body.firstMass2())),
                            oriented(onShell(
                                    rest.times(parent.minus()),
                                    parent.px().minus(pt.get(0)),
                                    parent.py().minus(pt.get(1)),
                                    body.secondMass2())));
                },
                body::daughters);
    }

    /** Near the beam, z does not tell the excess of a massive particle, but its transverse momentum does. */
    private Real excess(Point point) {
        Real z = share(point);
        Real rough = z.minus(least);
        if (!region.isMassive() || least.isZero()) {
            return rough;
        }
        Real kick2 = kick(point).ptSquared();
        return rough.times(2)
                .minus(width)
                .ifPositive(rough, kick2.over(body.mass2().times(width.minus(rough))));
    }

    private Real share(Point point) {
        return oriented(point.sum(body.split().first())).minus().over(parent.minus());
    }

    /** Its transverse part is that of the first daughter relative to the parent. */
    private Momentum kick(Point point) {
        return point.sum(body.split().first()).subtract(body.parent().times(share(point)));
    }

    private Interval range() {
        Interval range = new Interval(Real.ZERO, width);
        double first = region.leastLightCone(body.split().first(), direction);
        double second = region.leastLightCone(body.split().second(), direction);
        range = first > 0 ? range.beyond(Real.of(first).over(parent.minus()).minus(least), 1) : range;
        range = second > 0
                ? range.beyond(Real.ONE.minus(least).minus(Real.of(second).over(parent.minus())), -1)
                : range;
        Optional<Real> most = region.windows().mostLightCone(body.split().first(), direction, parent.plus());
        range = most.isPresent() ? range.beyond(most.get().over(parent.minus()).minus(least), -1) : range;
        for (Wall wall : walls) {
            if (isWhole() && wall.pz() != 0) {
                // With no transverse momentum to share, E + pz falls linearly in z.
                Real atZero = parent.plus().times(body.energyShare()).times(2 * wall.plus());
                Real slope =
                        parent.minus().times(wall.minus()).minus(parent.plus().times(wall.plus()));
                range = range.beyond(wall.least().minus(atZero).over(slope).minus(least), wall.minus());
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
                point -> region.isMassive()
                        ? body.along(kick(point)).over(kick2.sqrt())
                        : cosineAt.apply(
                                oriented(point.sum(body.split().first())).plus()),
                body::side);
    }

    private boolean isWhole() {
        return body.split().legs() == region.outgoing();
    }

    private static Momentum onShell(Real minus, Real px, Real py, Real mass2) {
        return new Momentum(px.squared().plus(py.squared()).plus(mass2).over(minus), minus, px, py);
    }
}
