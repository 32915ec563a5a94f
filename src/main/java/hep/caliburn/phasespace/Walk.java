package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.phasespace.Mapping.Peak;
import hep.caliburn.phasespace.Mapping.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The steps of a mapping: radiation, two invariant masses, three splits. */
final class Walk {
    /** Heavy bosons give between one and two powers of 1/(M^2 - t), by their polarization. */
    private static final double HEAVY_EXPONENT = 1.5;

    /** Where no cut says how close a point may come to a pole, the mapping levels off at this share of s. */
    private static final double SMALL_SHARE = 1e-6;

    /** A wider peak than the true one gives more of a grid's bins to the tails, where the integrand changes most. */
    private static final double WIDENING = 1.5;

    private final Mapping mapping;
    private final Region region;
    private final Coordinates coordinates;
    private final Point collision;
    private final Map<Integer, Real> masses = new HashMap<>();
    private final Map<Integer, Momentum> momenta = new HashMap<>();

    Walk(Mapping mapping, Region region, Coordinates coordinates, List<Real> energies) {
        this.mapping = mapping;
        this.region = region;
        this.coordinates = coordinates;
        collision = BeamRadiation.collide(mapping, region, coordinates, energies);
    }

    Point point() {
        momenta.put(Legs.OUTGOING, collision.momentum(Legs.ELECTRON).add(collision.momentum(Legs.POSITRON)));
        for (Mass mass : mapping.masses()) {
            masses.put(
                    mass.legs(),
                    coordinates.variable(shape(mass), range(mass.legs()), spinors -> spinors.invariant(mass.legs())));
            coordinates.jacobian(Real.ONE);
        }
        masses.put(Legs.OUTGOING, collision.s());
        mapping.splits().forEach(this::split);
        return collision.withOutgoing(Arrays.stream(Legs.of(Legs.OUTGOING))
                .mapToObj(leg -> momentum(Legs.set(leg)))
                .toList());
    }

    private Shape shape(Mass mass) {
        if (mass.peak().isResonance()) {
            Model.Resonance resonance = mass.peak().resonance(region.model());
            return new Shape.BreitWigner(resonance.mass(), resonance.width() * WIDENING);
        }
        if (mass.peak() == Peak.FLAT) {
            return Shape.FLAT;
        }
        double typical = Legs.size(mass.legs()) == 2 ? region.typicalMassSquared(mass.legs()) : 0;
        double lowest = region.lowestMassSquared(mass.legs());
        // Where cuts let a mass go below the small scale, its pole reaches down to them.
        double scale = lowest > 0 ? Math.min(lowest, smallScale()) : smallScale();
        double offset = typical > 0 ? Math.max(0, typical / 2 - lowest) : scale;
        return new Shape.PowerLaw(1, Real.of(offset));
    }

    private Interval range(int legs) {
        Real s = collision.s();
        int others = Legs.OUTGOING & ~legs;
        Real low = Real.of(region.lowestMassSquared(legs));
        Real high;
        if (Legs.size(legs) == 2) {
            Real other = masses.getOrDefault(others, Real.of(region.lowestMassSquared(others)));
            high = s.sqrt().minus(other.sqrt()).max(Real.ZERO).squared();
        } else {
            int pair = mapping.masses().get(0).legs();
            low = low.max(massSquared(pair).plus(leastProducts(legs & ~pair, pair)));
            Real weakerBeam =
                    collision.electron().lightCone().min(collision.positron().lightCone());
            high = s.minus(weakerBeam.times(2 * region.energy(others)).max(Real.of(leastProducts(others, legs))));
        }
        return new Interval(low, high.min(Real.of(region.highestMassSquared(legs))));
    }

    /** The least that one leg adds to the squared mass of others. */
    private double leastProducts(int single, int others) {
        return Arrays.stream(Legs.of(others))
                .mapToDouble(leg -> region.lowestMassSquared(single | Legs.set(leg)))
                .sum();
    }

    private void split(Split split) {
        int legs = split.first() | split.second();
        Momentum parent = momentum(legs);
        List<Wall> walls = new ArrayList<>(region.walls(split.first(), legs, parent, massSquared(legs)));
        region.walls(split.second(), legs, parent, massSquared(legs))
                .forEach(wall -> walls.add(wall.onSibling(parent)));
        TwoBody body = new TwoBody(
                split, parent, massSquared(legs), massSquared(split.first()), massSquared(split.second()), walls);
        List<Momentum> daughters = split.axis() == Mapping.Axis.FLIGHT
                ? Decay.walk(body, coordinates)
                : new Scattering(body, region, coordinates).walk(beam(split), exchange(split));
        momenta.put(split.first(), daughters.get(0));
        momenta.put(split.second(), daughters.get(1));
    }

    /** The shape of -t between the beam and the first daughter. */
    private Shape.PowerLaw exchange(Split split) {
        Peak peak = split.exchange();
        if (peak.isResonance()) {
            double mass = peak.resonance(region.model()).mass();
            return new Shape.PowerLaw(HEAVY_EXPONENT, Real.of(mass * mass));
        }
        if (peak == Peak.FLAT) {
            return new Shape.PowerLaw(0, Real.ZERO);
        }
        double exponent = peak == Peak.MASSLESS ? region.photonExponent() : 1;
        if (Legs.size(split.first()) > 1) {
            return new Shape.PowerLaw(exponent, Real.of(smallScale() * SMALL_SHARE));
        }
        if (peak == Peak.MASSLESS && region.isForward(split.first())) {
            return new Shape.PowerLaw(exponent, forwardTransfer(split));
        }
        double typical =
                region.typicalTransfer(Legs.first(split.first()), split.axis() == Mapping.Axis.ELECTRON ? 1 : -1);
        // An almost real photon splits into a pair along the beam, at transfers down to its own virtuality.
        double least = smallScale() * (region.hasForward() ? SMALL_SHARE : 1);
        return new Shape.PowerLaw(exponent, Real.of(typical > 0 ? typical / 4 : least));
    }

    /** About the least -t of an untagged electron, me^2 x^2 for the energy fraction x that it loses. */
    private Real forwardTransfer(Split split) {
        int legs = split.first() | split.second();
        Momentum parent = split.axis() == Mapping.Axis.ELECTRON
                ? momentum(legs)
                : momentum(legs).mirrored();
        Real kept = massSquared(legs)
                .minus(massSquared(split.second()))
                .over(parent.minus().times(beam(split)));
        return Real.ONE
                .minus(kept)
                .squared()
                .plus(SMALL_SHARE * SMALL_SHARE)
                .times(Flavour.ELECTRON.mass() * Flavour.ELECTRON.mass() / 4);
    }

    private Real beam(Split split) {
        return (split.axis() == Mapping.Axis.ELECTRON ? collision.electron() : collision.positron()).lightCone();
    }

    private double smallScale() {
        return SMALL_SHARE * region.beams().sqrtS() * region.beams().sqrtS();
    }

    private Real massSquared(int legs) {
        return masses.getOrDefault(legs, Real.ZERO);
    }

    private Momentum momentum(int legs) {
        return Objects.requireNonNull(momenta.get(legs));
    }
}
