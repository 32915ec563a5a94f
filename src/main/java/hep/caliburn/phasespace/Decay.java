package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A two-body decay in the helicity frame. These are the angles in which a W or Z decays simply. The polar angle alone
 * sets the energies, and given it, pz is linear in the cosine of the azimuth: so cuts on energies and polar angles
 * become exact limits on the two.
 */
final class Decay {
    /** The pole of a soft daughter stays this far beyond the last cosine; nearer, its energy would be all rounding. */
    private static final double NEAREST_POLE = 1e-8;

    private Decay() {}

    /** With {@code massive}, a pair may be light and fly along a beam, and its small components are kept precise. */
    static List<Momentum> walk(TwoBody body, Interval cosines, Coordinates coordinates, boolean massive) {
        Momentum parent = body.parent();
        int first = body.split().first();
        Real share = body.momentumShare();
        Real length = parent.lengthSquared().sqrt();
        Real perLength = length.inverse();
        Real perEnergy = perLength.over(share);
        Real middle = body.energyShare().times(parent.energy());
        Interval polar = cosines;
        for (Wall wall : body.walls()) {
            if (wall.pz() == 0) {
                polar = polar.beyond(
                        wall.least().times(1 / wall.energy()).minus(middle).times(perEnergy), wall.energy());
            }
        }
        Real otherMiddle = body.otherEnergyShare().times(parent.energy());
        boolean soft = body.split().exchange().equals(Peak.SOFT);
        Real cos = coordinates.variable(
                soft
                        ? Shape.Pole.over(
                                Interval.COSINE, otherMiddle.times(perEnergy).max(Real.of(1 + NEAREST_POLE)))
                        : Shape.FLAT,
                polar,
                kinematics ->
                        kinematics.point().sum(first).energy().minus(middle).times(perEnergy));
        Real energy = coordinates.outcome(
                () -> share.times(length).times(cos).plus(middle),
                point -> point.sum(first).energy());
        Real along =
                share.times(parent.energy().times(cos)).plus(body.energyShare().times(length));
        Real across =
                share.times(body.mass2().times(Real.ONE.minus(cos.squared())).sqrt());
        Real cosFlight = parent.pz().times(perLength);
        Real sinFlight = body.parentPt().times(perLength);
        Real meanPz = along.times(cosFlight);
        Real swing = across.times(sinFlight);
        Real perSwing = swing.inverse();
        Interval range = Interval.COSINE;
        for (Wall wall : body.walls()) {
            if (wall.pz() != 0) {
                Real pz = wall.least().minus(energy.times(wall.energy())).times(1 / wall.pz());
                range = range.beyond(pz.minus(meanPz).times(perSwing), wall.pz());
            }
        }
        Coordinates.Azimuth azimuth = coordinates.azimuth(
                range,
                point -> massive
                        ? point.sum(first)
                                .pz()
                                .times(sinFlight)
                                .minus(body.along(point.sum(first)).times(cosFlight))
                                .over(across)
                        : point.sum(first).pz().minus(meanPz).times(perSwing),
                body::side);
        coordinates.jacobian(Real.of(4).over(share));
        return coordinates.outcome(
                () -> {
                    BiFunction<Real, Real, List<Real>> momentum = (ahead, aside) -> {
                        List<Real> pt = body.transverse(
                                ahead.times(sinFlight)
                                        .minus(aside.times(cosFlight).times(azimuth.cos())),
                                aside.times(azimuth.sin()));
                        return List.of(
                                pt.get(0),
                                pt.get(1),
                                aside.times(sinFlight).times(azimuth.cos()).plus(ahead.times(cosFlight)));
                    };
                    List<Real> p = momentum.apply(along, across);
                    // What the first leaves of the parent is cheaper, but loses the digits of a soft daughter.
                    List<Real> q = soft
                            ? momentum.apply(
                                    body.otherEnergyShare()
                                            .times(length)
                                            .minus(share.times(parent.energy().times(cos))),
                                    across.negate())
                            : List.of(
                                    parent.px().minus(p.get(0)),
                                    parent.py().minus(p.get(1)),
                                    parent.pz().minus(p.get(2)));
                    Real rest = soft
                            ? otherMiddle.minus(share.times(length).times(cos))
                            : parent.energy().minus(energy);
                    return List.of(
                            Momentum.onShell(body.firstMass2(), energy, p.get(0), p.get(1), p.get(2)),
                            Momentum.onShell(body.secondMass2(), rest, q.get(0), q.get(1), q.get(2)));
                },
                body::daughters);
    }
}
