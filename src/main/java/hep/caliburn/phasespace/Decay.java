package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import java.util.List;

/**
 * A two-body decay in the helicity frame. These are the angles in which a W or Z decays simply. The polar angle alone
 * sets the energies, and given it, pz is linear in the cosine of the azimuth: so cuts on energies and polar angles
 * become exact limits on the two.
 */
final class Decay {
    private Decay() {}

    /** With {@code massive}, a pair may be light and fly along a beam, and its small components are kept precise. */
    static List<Momentum> walk(TwoBody body, Coordinates coordinates, boolean massive) {
        Momentum parent = body.parent();
        int first = body.split().first();
        Real share = body.momentumShare();
        Real length = parent.lengthSquared().sqrt();
        Real perLength = length.inverse();
        Real perEnergy = perLength.over(share);
        Real middle = body.energyShare().times(parent.energy());
        Interval polar = Interval.COSINE;
        for (Wall wall : body.walls()) {
            if (wall.pz() == 0) {
                polar = polar.beyond(
                        wall.least().times(1 / wall.energy()).minus(middle).times(perEnergy), wall.energy());
            }
        }
        Real otherMiddle = body.otherEnergyShare().times(parent.energy());
        Real cos = coordinates.variable(
                body.split().exchange() == Mapping.Peak.SOFT
                        ? Shape.Recoil.over(Interval.COSINE, otherMiddle.times(perEnergy))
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
                    List<Real> pt = body.transverse(
                            along.times(sinFlight).minus(across.times(cosFlight).times(azimuth.cos())),
                            across.times(azimuth.sin()));
                    Real pz = swing.times(azimuth.cos()).plus(meanPz);
                    return List.of(
                            Momentum.onShell(body.firstMass2(), energy, pt.get(0), pt.get(1), pz),
                            Momentum.onShell(
                                    body.secondMass2(),
                                    parent.energy().minus(energy),
                                    parent.px().minus(pt.get(0)),
                                    parent.py().minus(pt.get(1)),
                                    parent.pz().minus(pz)));
                },
                body::daughters);
    }
}
