package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import java.util.List;

/**
 * A two-body decay in the helicity frame, with a massless first daughter. These are the angles in which a W or Z decays
 * simply. The polar angle alone sets the energies, and given it, pz is linear in the cosine of the azimuth: so cuts on
 * energies and polar angles become exact limits on the two.
 */
final class Decay {
    private Decay() {}

    static List<Momentum> walk(TwoBody body, Coordinates coordinates) {
        Momentum parent = body.parent();
        int first = body.split().first();
        Real share = body.energyShare();
        Real length = parent.lengthSquared().sqrt();
        Real perLength = length.inverse();
        Real perEnergy = perLength.over(share);
        Real middle = share.times(parent.energy());
        Interval polar = Interval.COSINE;
        for (Wall wall : body.walls()) {
            if (wall.pz() == 0) {
                polar = polar.beyond(
                        wall.least().times(1 / wall.energy()).minus(middle).times(perEnergy), wall.energy());
            }
        }
        Real cos = coordinates.variable(
                Shape.FLAT,
                polar,
                spinors -> spinors.point().sum(first).energy().minus(middle).times(perEnergy));
        Real energy = coordinates.outcome(
                () -> share.times(length).times(cos).plus(middle),
                point -> point.sum(first).energy());
        Real along = share.times(parent.energy().times(cos).plus(length));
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
                range, point -> point.sum(first).pz().minus(meanPz).times(perSwing), body::side);
        coordinates.jacobian(Real.of(4).over(share));
        return coordinates.outcome(
                () -> {
                    List<Real> pt = body.transverse(
                            along.times(sinFlight).minus(across.times(cosFlight).times(azimuth.cos())),
                            across.times(azimuth.sin()));
                    Real pz = swing.times(azimuth.cos()).plus(meanPz);
                    Momentum daughter = Momentum.massless(energy, pt.get(0), pt.get(1), pz);
                    Momentum rest = parent.subtract(daughter);
                    return List.of(
                            daughter,
                            body.secondMass2().isZero()
                                    ? Momentum.massless(
                                            parent.energy().minus(energy),
                                            rest.px(),
                                            rest.py(),
                                            parent.pz().minus(pz))
                                    : rest);
                },
                body::daughters);
    }
}
