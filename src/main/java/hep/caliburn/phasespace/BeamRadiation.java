package hep.caliburn.phasespace;

import hep.caliburn.beam.Beam;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.selection.Observable;
import java.util.List;

/** Draws the energy that both beams radiate: the total loss -ln(x1 x2), and the logarithm of the ratio of the two. */
final class BeamRadiation {
    /** Beyond this log-ratio lies a share of 1e-11 or less. */
    private static final double WIDEST_RATIO = 600;

    /** Of the points of a two-resonance mapping, the odds of falling below the threshold. */
    private static final double ODDS_BELOW_THRESHOLD = 1.0 / 7;

    private BeamRadiation() {}

    /**
     * The beams after radiation, as a point with no outgoing particles yet.
     *
     * @param threshold the least s that the masses drawn so far need
     */
    static Point collide(Mapping mapping, Region region, Coordinates coordinates, List<Beam> incoming, Real threshold) {
        weighTail(mapping.radiation(), region, coordinates, incoming);
        if (mapping.radiation().hasPhoton()) {
            return PhotonFlux.collide(region, coordinates, incoming, threshold);
        }
        if (mapping.radiation().dimensions() == 0) {
            return new Point(incoming.get(0), incoming.get(1), List.of(), region.masses());
        }
        double z = region.beams().softExponent();
        Real fullS = incoming.get(0).energy().times(incoming.get(1).energy()).times(4);
        Real loss;
        if (mapping.radiation() == Mapping.Radiation.RETURN) {
            Model.Resonance boson = mapping.target().isResonance() ? region.drawn(mapping.target()) : null;
            Real s = coordinates.variable(
                    boson == null
                            ? new Shape.PowerLaw(1, Real.ZERO)
                            : new Shape.BreitWigner(boson.mass(), boson.width()),
                    new Interval(
                            Real.of(region.lowestS()),
                            boson == null ? fullS.min(Real.of(region.highestMassSquared(region.outgoing()))) : fullS),
                    kinematics -> kinematics.invariant(Legs.BEAMS));
            loss = coordinates.outcome(() -> Elementary.log(fullS.over(s)).abs(), BeamRadiation::totalLoss);
            coordinates.jacobian(s.times(loss));
        } else if (mapping.radiation() == Mapping.Radiation.AFTER_BOSONS) {
            Real most = Elementary.log(fullS.over(threshold.max(Real.of(region.lowestS()))));
            loss = coordinates.variable(
                    Shape.Radiator.of(2 * z, most),
                    new Interval(Real.ZERO, most),
                    kinematics -> totalLoss(kinematics.point()));
            coordinates.jacobian(loss);
        } else {
            Interval range = new Interval(Real.ZERO, Elementary.log(fullS.times(1 / region.lowestS())));
            loss = coordinates.variable(
                    soft(
                            mapping.masses().stream()
                                    .filter(mass ->
                                            region.photons() == 0 || mass.peak().isResonance())
                                    .toList(),
                            region,
                            z),
                    range,
                    kinematics -> totalLoss(kinematics.point()));
            coordinates.jacobian(loss);
        }
        Real ratio = coordinates.variable(
                // Only two hard photons give a mass to what recoils against all particles.
                new Shape.Laplace(
                        mapping.zone()
                                                .range(Observable.RECOIL, region.outgoing())
                                                .low()
                                        > 0
                                ? 1
                                : z),
                new Interval(Real.of(-WIDEST_RATIO), Real.of(WIDEST_RATIO)),
                kinematics -> Elementary.log(kinematics
                        .point()
                        .first()
                        .loss()
                        .over(kinematics.point().second().loss())));
        coordinates.jacobian(Real.ONE);
        return coordinates.outcome(
                () -> {
                    Real odds = Elementary.exp(ratio);
                    Real second = loss.over(odds.plus(1));
                    return new Point(
                            incoming.get(0).withLoss(loss.times(odds.over(odds.plus(1)))),
                            incoming.get(1).withLoss(second),
                            List.of(),
                            region.masses());
                },
                point -> point);
    }

    /** Gives the density its factor for how often a collision is drawn from the spectrum's tail. */
    static void weighTail(Mapping.Radiation radiation, Region region, Coordinates coordinates, List<Beam> incoming) {
        double share = region.beams().tailShare(radiation.isTail());
        if (share > 0) {
            coordinates.jacobian(incoming.get(0).tail().times(share).plus(1 - share));
        }
    }

    /** The soft-photon peak. For two resonances it reaches down to their threshold, with a thin tail beyond. */
    private static Shape soft(List<Mass> masses, Region region, double z) {
        Shape.PowerLaw soft = new Shape.PowerLaw(1 - 2 * z, Real.ZERO);
        if (masses.size() != 2 || !masses.stream().allMatch(mass -> mass.peak().isResonance())) {
            return soft;
        }
        double sqrtS = region.beams().sqrtS();
        double edge = 2
                * StrictMath.log(sqrtS
                        / region.threshold(masses.get(0).peak(), masses.get(1).peak(), -2));
        double end = StrictMath.log(sqrtS * sqrtS / region.lowestS());
        if (!(edge > 0.01 && edge < end)) {
            return soft;
        }
        return new Shape.Edged(
                soft,
                edge,
                ODDS_BELOW_THRESHOLD * soft.cumulative(Real.of(edge)).constant() / (end - edge));
    }

    private static Real totalLoss(Point point) {
        return point.first().loss().plus(point.second().loss());
    }
}
