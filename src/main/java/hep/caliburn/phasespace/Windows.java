package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Real;
import hep.caliburn.selection.Bound;
import hep.caliburn.selection.Observable;
import hep.caliburn.selection.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the bounds of a zone ask of the variables of a mapping, beyond the plain limits. */
record Windows(Zone zone, double sqrtS, double highestEnergy, List<Double> masses) {
    /** The energies that some legs can have, if their squared mass lies in a range. */
    Interval energies(int legs, Interval mass2) {
        Bound energy = zone.range(Observable.ENERGY, legs);
        Bound length = zone.range(Observable.MOMENTUM, legs);
        Interval recoil = squared(zone.range(Observable.RECOIL, legs));
        Real low = mass2.low()
                .plus(Math.pow(
                        Math.max(
                                0,
                                Math.max(
                                        length.low(),
                                        zone.range(Observable.PT, legs).low())),
                        2))
                .sqrt();
        Interval range = new Interval(low.max(Real.of(energy.low())), Real.of(Math.min(energy.high(), highestEnergy)));
        if (Double.isFinite(length.high())) {
            range = range.beyond(
                    mass2.high().plus(length.high() * length.high()).sqrt(), -1);
        }
        return range.beyond(mass2.low().plus(sqrtS * sqrtS).minus(recoil.high()).times(0.5 / sqrtS), 1)
                .beyond(mass2.high().plus(sqrtS * sqrtS).minus(recoil.low()).times(0.5 / sqrtS), -1);
    }

    /** The part of a range of squared masses that legs with this energy can have. */
    Interval masses(int legs, Interval mass2, Real energy) {
        Interval recoil = squared(zone.range(Observable.RECOIL, legs));
        Real shift = energy.times(2 * sqrtS).minus(sqrtS * sqrtS);
        return mass2.beyond(shift.plus(recoil.low()), 1).beyond(shift.plus(recoil.high()), -1);
    }

    /** A recoil is the root of a number that a spread of the beams can make negative. */
    private Interval squared(Bound recoil) {
        double most = 4 * highestEnergy * highestEnergy;
        return new Interval(
                Real.of(recoil.low() > 0 ? recoil.low() * recoil.low() : -most),
                Real.of(Math.min(most, recoil.high() * recoil.high())));
    }

    /** The demands on one particle that must be soft, or within a cone. */
    List<Wall> walls(int legs) {
        List<Wall> walls = new ArrayList<>();
        if (Legs.size(legs) == 1) {
            double highest = zone.range(Observable.ENERGY, legs).high();
            if (Double.isFinite(highest)) {
                walls.add(new Wall(-1, 0, Real.of(-highest)));
            }
            for (int direction : new int[] {1, -1}) {
                double cosine = cone(legs, direction);
                if (cosine > 0) {
                    // The momentum is at least the energy less the mass.
                    walls.add(new Wall(-cosine, direction, Real.of(-cosine * masses.get(Legs.first(legs)))));
                }
            }
        }
        return walls;
    }

    /** The largest E - pz of a particle within a cone about +z, whose E + pz is at most the given one. */
    Optional<Real> mostLightCone(int legs, int direction, Real plus) {
        double cosine = cone(legs, direction);
        double tangent2 = (1 - cosine) / (1 + cosine);
        double mass = masses.get(Legs.first(legs));
        return cosine > 0
                ? Optional.of(plus.times(tangent2)
                        .plus(Real.of(mass * mass).over(plus))
                        .max(Real.of(mass * (1 + tangent2))))
                : Optional.empty();
    }

    /** The cosine of the cone about a beam, or 0. */
    private double cone(int legs, int direction) {
        Bound bound = zone.range(Observable.COSTHETA, legs);
        return bound.isCone() ? Math.max(0, direction > 0 ? bound.low() : -bound.high()) : 0;
    }
}
