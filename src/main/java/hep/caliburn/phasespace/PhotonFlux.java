package hep.caliburn.phasespace;

import hep.caliburn.beam.Beam;
import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import java.util.List;

/** Draws the energies with which a photon collides: evenly in their logarithms, since its flux falls as 1/x. */
final class PhotonFlux {
    private PhotonFlux() {}

    /**
     * The beams as they enter the process, as a point with no outgoing particles yet.
     *
     * @param threshold the least s that the masses drawn so far need
     */
    static Point collide(Region region, Coordinates coordinates, List<Beam> incoming, Real threshold) {
        Beams beams = region.beams();
        Real fullS = incoming.get(0).energy().times(incoming.get(1).energy()).times(4);
        Real room = Elementary.log(fullS.over(threshold.max(Real.of(region.lowestS()))));
        Real most = Real.of(-StrictMath.log(Math.max(1e-30, beams.photons().lowestFraction())));
        Real[] losses = {Real.ZERO, Real.ZERO};
        if (beams.photons().isEquivalent(0) && beams.photons().isEquivalent(1)) {
            Real total = coordinates.variable(
                    Shape.FLAT,
                    new Interval(Real.ZERO, room.min(most.times(2))),
                    kinematics -> loss(kinematics, 0).plus(loss(kinematics, 1)));
            losses[0] = coordinates.variable(
                    Shape.FLAT,
                    new Interval(total.minus(most).max(Real.ZERO), total.min(most)),
                    kinematics -> loss(kinematics, 0));
            losses[1] = coordinates.outcome(
                    () -> total.minus(losses[0]), point -> point.second().loss());
            coordinates.jacobian(losses[0].times(losses[1]));
        } else {
            // The photon's energy sets the mass, so it comes first, and radiation has the room that it leaves.
            for (int beam : beams.photons().isEquivalent(1) ? new int[] {1, 0} : new int[] {0, 1}) {
                if (beams.splits(beam)) {
                    Real left = room.minus(losses[1 - beam]);
                    boolean photon = beams.photons().isEquivalent(beam);
                    losses[beam] = coordinates.variable(
                            photon ? Shape.FLAT : Shape.Radiator.of(beams.softExponent(), left),
                            new Interval(Real.ZERO, photon ? left.min(most) : left),
                            kinematics -> loss(kinematics, beam));
                    coordinates.jacobian(losses[beam]);
                }
            }
        }
        return coordinates.outcome(
                () -> new Point(
                        incoming.get(0).withLoss(losses[0]),
                        incoming.get(1).withLoss(losses[1]),
                        List.of(),
                        region.masses()),
                point -> point);
    }

    private static Real loss(Kinematics kinematics, int beam) {
        return kinematics.point().beam(beam).loss();
    }
}
