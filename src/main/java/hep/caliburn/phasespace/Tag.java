package hep.caliburn.phasespace;

import hep.caliburn.beam.Beam;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.selection.Bound;
import hep.caliburn.selection.Observable;
import java.util.List;

/**
 * Draws some particles in the laboratory, where cuts on their energy, recoil and direction are plain ranges. The beams
 * then radiate within the room that is left, and the other particles take the rest.
 */
final class Tag {
    private static final double TINY = 1e-30;

    /** The cosine at which the poles of a forward tag lie. */
    private static final double BEYOND_BEAMS = 1.002;

    private final Region region;
    private final Coordinates coordinates;
    private final int rest;
    private final List<Beam> incoming;
    private final Momentum momentum;

    /**
     * Draws the tag, whose mass is known.
     *
     * @param forward whether exchanges draw it towards the beams
     */
    Tag(Region region, Coordinates coordinates, List<Beam> incoming, int legs, Real mass2, boolean forward) {
        this.region = region;
        this.coordinates = coordinates;
        this.incoming = incoming;
        rest = region.outgoing() & ~legs;
        Real most = whole(0).max(whole(1));
        Interval energies = region.windows()
                .energies(legs, new Interval(mass2, mass2))
                .beyond(most.plus(mass2.over(most)).times(0.5), -1);
        Real energy = coordinates.variable(
                Shape.FLAT, energies, kinematics -> kinematics.point().sum(legs).energy());
        Real length = energy.squared().minus(mass2).sqrt();
        Bound cosines = region.windows().zone().range(Observable.COSTHETA, legs);
        double pt =
                Math.max(0, region.windows().zone().range(Observable.PT, legs).low());
        Real widest = pt == 0
                ? Real.ONE
                : Real.ONE.minus(Real.of(pt).over(length).squared()).sqrt();
        Real cos = coordinates.variable(
                forward ? new Shape.Rapidity(BEYOND_BEAMS) : Shape.FLAT,
                new Interval(widest.negate().max(Real.of(cosines.low())), widest.min(Real.of(cosines.high()))),
                kinematics -> kinematics.point().sum(legs).pz().over(length));
        Coordinates.Azimuth azimuth = coordinates.rotation();
        coordinates.jacobian(Real.of(2).over(length));
        momentum = coordinates.outcome(
                () -> {
                    Real across = length.times(Real.ONE.minus(cos.squared()).sqrt());
                    return Momentum.onShell(
                            mass2, energy, across.times(azimuth.cos()), across.times(azimuth.sin()), length.times(cos));
                },
                point -> point.sum(legs));
    }

    Momentum momentum() {
        return momentum;
    }

    /**
     * The beams after radiation, as a point with no outgoing particles yet.
     *
     * @param least the least squared mass of the other particles
     * @param peak the shape of that mass, which a hard loss follows
     */
    Point collide(Mapping.Radiation radiation, Real least, Shape peak) {
        BeamRadiation.weighTail(radiation, region, coordinates, incoming);
        Real[] losses = {Real.ZERO, Real.ZERO};
        // The beam with a hard loss comes last.
        int first = radiation == Mapping.Radiation.FIRST_HARD ? 1 : 0;
        if (radiation != Mapping.Radiation.NONE) {
            losses[first] = soft(first, left(1 - first, Real.ZERO), least);
            Real other = left(first, losses[first]);
            losses[1 - first] = radiation == Mapping.Radiation.AFTER_BOSONS
                    ? soft(1 - first, other, least)
                    : hard(1 - first, other, least, peak);
        }
        Point collision = coordinates.outcome(
                () -> new Point(
                        incoming.get(0).withLoss(losses[0]),
                        incoming.get(1).withLoss(losses[1]),
                        List.of(),
                        region.masses()),
                point -> point);
        Momentum others = collision.total().subtract(momentum);
        coordinates.require(
                others.plus().min(others.minus()).min(others.massSquared().minus(least)));
        return collision;
    }

    /** The loss of a beam, given what the other beam leaves to the other particles. */
    private Real soft(int beam, Real other, Real least) {
        Real most = lossAt(beam, other, least);
        Real loss = coordinates.variable(
                Shape.Radiator.of(region.beams().softExponent(), most),
                new Interval(Real.ZERO, most),
                kinematics -> kinematics.point().beam(beam).loss());
        coordinates.jacobian(loss);
        return loss;
    }

    private Real hard(int beam, Real other, Real least, Shape peak) {
        Real mass2 = coordinates.variable(
                peak,
                new Interval(least, left(beam, Real.ZERO).times(other).minus(momentum.ptSquared())),
                kinematics -> kinematics.invariant(rest));
        Real loss = coordinates.outcome(
                () -> lossAt(beam, other, mass2).abs(),
                point -> point.beam(beam).loss());
        coordinates.jacobian(
                loss.times(incoming.get(beam).withLoss(loss).lightCone()).times(other));
        return loss;
    }

    /** The loss of a beam that leaves the other particles a squared mass. */
    private Real lossAt(int beam, Real other, Real mass2) {
        return Elementary.log(
                whole(beam).over(mass2.plus(momentum.ptSquared()).over(other).plus(taken(beam))));
    }

    /** The light-cone component that a beam with a loss leaves to the other particles. */
    private Real left(int beam, Real loss) {
        return incoming.get(beam).withLoss(loss).lightCone().minus(taken(beam)).max(Real.of(TINY));
    }

    private Real whole(int beam) {
        return incoming.get(beam).energy().times(2);
    }

    private Real taken(int beam) {
        return beam == 0 ? momentum.plus() : momentum.minus();
    }
}
