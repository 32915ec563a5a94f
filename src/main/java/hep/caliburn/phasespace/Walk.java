package hep.caliburn.phasespace;

import hep.caliburn.beam.Beam;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.phasespace.Mapping.Split;
import hep.caliburn.selection.Observable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The steps of a mapping: radiation, the invariant masses, the splits. */
final class Walk {
    /** A wider peak than the true one gives more of a grid's bins to the tails, where the integrand changes most. */
    private static final double WIDENING = 1.5;

    private final Mapping mapping;
    private final Region region;
    private final Coordinates coordinates;
    private final List<Beam> incoming;

    /** The beams: before radiation until that is drawn. */
    private Point collision;

    private final Map<Integer, Real> masses = new HashMap<>();
    private final Map<Integer, Momentum> momenta = new HashMap<>();

    /** For a set of legs, the sum of the other outgoing momenta. */
    private final Map<Integer, Momentum> outside = new HashMap<>();

    Walk(Mapping mapping, Region region, Coordinates coordinates, List<Beam> incoming) {
        this.mapping = mapping;
        this.region = region;
        this.coordinates = coordinates;
        this.incoming = incoming;
        collision = new Point(
                incoming.get(0).withLoss(Real.ZERO), incoming.get(1).withLoss(Real.ZERO), List.of(), region.masses());
    }

    Point point() {
        int[] legs = Legs.of(region.outgoing());
        for (int leg : legs) {
            masses.put(Legs.set(leg), Real.of(collision.massSquared(leg)));
        }
        if (mapping.splits().get(0).axis() == Mapping.Axis.LABORATORY) {
            startFromTag(mapping.splits().get(0));
        } else {
            int before = mapping.massesBeforeRadiation();
            drawMasses(mapping.masses().subList(0, before));
            collision = BeamRadiation.collide(mapping, region, coordinates, incoming, threshold(region.outgoing()));
            drawMasses(mapping.masses().subList(before, mapping.masses().size()));
            momenta.put(region.outgoing(), collision.total());
        }
        mapping.splits().stream()
                .filter(split -> split.axis() != Mapping.Axis.LABORATORY)
                .forEach(this::split);
        return collision.withOutgoing(
                Arrays.stream(legs).mapToObj(leg -> momentum(Legs.set(leg))).toList());
    }

    private void startFromTag(Split split) {
        int rest = split.second();
        drawMasses(mapping.masses().stream()
                .filter(mass -> mass.legs() == split.first())
                .toList());
        Tag tag = new Tag(
                region,
                coordinates,
                incoming,
                split.first(),
                massSquared(split.first()),
                mapping.splits().stream().anyMatch(one -> one.exchange().equals(Peak.MASSLESS)));
        collision = tag.collide(
                mapping.radiation(),
                threshold(rest),
                shape(new Mass(rest, mapping.peakOf(rest).orElseThrow())));
        Momentum others =
                coordinates.outcome(() -> collision.total().subtract(tag.momentum()), point -> point.sum(rest));
        masses.put(rest, coordinates.outcome(others::massSquared, point -> new Kinematics(point).invariant(rest)));
        momenta.putAll(Map.of(split.first(), tag.momentum(), rest, others));
        outside.putAll(Map.of(split.first(), others, rest, tag.momentum()));
        drawMasses(mapping.masses().stream()
                .filter(mass -> !masses.containsKey(mass.legs()))
                .toList());
    }

    private void drawMasses(List<Mass> some) {
        masses.put(region.outgoing(), collision.s());
        for (Mass mass : some) {
            masses.put(
                    mass.legs(),
                    coordinates.variable(
                            shape(mass), range(mass.legs()), kinematics -> kinematics.invariant(mass.legs())));
            coordinates.jacobian(Real.ONE);
        }
    }

    private Shape shape(Mass mass) {
        if (mass.peak().isResonance()) {
            Model.Resonance resonance = region.drawn(mass.peak());
            return new Shape.BreitWigner(resonance.mass(), resonance.width() * WIDENING);
        }
        if (mass.peak().equals(Peak.FLAT)) {
            return Shape.FLAT;
        }
        int legs = mass.legs();
        if (mass.peak().equals(Peak.SOFT)) {
            int parent = parentOf(legs);
            int soft = parent & ~legs;
            boolean bounded = region.lowestMassSquared(soft) > 0
                    || (Legs.size(soft) == 1 && parent == region.outgoing() && region.energy(soft) > 0);
            return Shape.Pole.over(range(legs), highest(parent).plus(bounded ? 0 : region.smallScale()));
        }
        int emitter = emitter(legs);
        int emitted = legs & ~emitter;
        if ((emitted & ~region.photons()) == 0 || (region.isHeavy(emitter) && region.areMasslessBosons(emitted))) {
            // Within the dead cone of a massive particle, the softest photon adds about this much.
            double own = collision.massSquared(Legs.first(emitter));
            double softest = Math.max(
                    Region.SMALL_SHARE, region.energy(emitted) / region.beams().sqrtS());
            return new Shape.PowerLaw(1, Real.of(own > 0 ? own * (softest - 1) : region.smallScale()));
        }
        if (region.isMassive() && mass.peak().equals(Peak.FERMION) && Legs.size(legs & ~region.photons()) >= 3) {
            double floor = region.lowestMassSquared(emitted & ~region.photons()) > 0 ? 0 : region.smallScale();
            return new Shape.PowerLaw(1, massSquared(emitter).negate().plus(floor));
        }
        double typical = Legs.size(mass.legs()) == 2 ? region.typicalMassSquared(mass.legs()) : 0;
        double lowest = region.lowestMassSquared(mass.legs());
        // Where cuts let a mass go below the small scale, its pole reaches down to them.
        double scale = lowest > 0 ? Math.min(lowest, region.smallScale()) : region.smallScale();
        double offset = typical > 0 ? Math.max(0, typical / 2 - lowest) : scale;
        return new Shape.PowerLaw(1, Real.of(offset));
    }

    /**
     * The leg that goes through some legs and radiates the others: at each split, the part with the fewest but photons.
     */
    private int emitter(int legs) {
        if (Legs.size(legs) == 1) {
            return legs;
        }
        Split split = mapping.splitOf(legs);
        int first = Legs.size(split.first() & ~region.photons());
        int second = Legs.size(split.second() & ~region.photons());
        return emitter(first == 0 || (second > 0 && second < first) ? split.second() : split.first());
    }

    private int parentOf(int legs) {
        return mapping.splits().stream()
                .filter(split -> split.first() == legs || split.second() == legs)
                .mapToInt(Split::legs)
                .findFirst()
                .orElseThrow();
    }

    /** The least squared mass that the masses drawn so far leave a set of legs. */
    private Real lowest(int legs) {
        Real known = masses.get(legs);
        return known != null ? known : threshold(legs);
    }

    /** The same from its two parts alone. */
    private Real threshold(int legs) {
        Split split = mapping.splitOf(legs);
        return lowest(split.first())
                .sqrt()
                .plus(lowest(split.second()).sqrt())
                .squared()
                .max(Real.of(region.lowestMassSquared(legs)));
    }

    /** The largest. */
    private Real highest(int legs) {
        Real known = masses.get(legs);
        if (known != null) {
            return known;
        }
        int parent = parentOf(legs);
        Real sibling = lowest(parent & ~legs);
        Real high = sibling.isZero()
                ? highest(parent)
                : highest(parent).sqrt().minus(sibling.sqrt()).max(Real.ZERO).squared();
        if (Legs.size(parent & ~legs) == 1 && sibling.isZero() && parent == region.outgoing()) {
            high = high.minus(weakerBeam().times(2 * region.energy(parent & ~legs)));
        }
        return high.min(Real.of(region.highestMassSquared(legs)));
    }

    private Real weakerBeam() {
        return collision.first().lightCone().min(collision.second().lightCone());
    }

    /** For up to four particles, the cuts on the others narrow it further. */
    private Interval range(int legs) {
        if (Legs.size(region.outgoing()) > 4) {
            return new Interval(lowest(legs), highest(legs));
        }
        Real s = collision.s();
        int others = region.outgoing() & ~legs;
        Real low = threshold(legs);
        Real other = masses.getOrDefault(others, Real.of(region.lowestMassSquared(others)));
        Real high =
                other.isZero() ? s : s.sqrt().minus(other.sqrt()).max(Real.ZERO).squared();
        if (Legs.size(legs) == 3) {
            Split split = mapping.splitOf(legs);
            int pair = Legs.size(split.first()) == 2 ? split.first() : split.second();
            low = low.max(lowest(pair).plus(region.leastAddition(legs & ~pair, pair)));
        }
        if (parentOf(legs) != region.outgoing() && masses.containsKey(parentOf(legs))) {
            high = high.min(highest(legs));
        }
        if (Legs.size(others) == 1) {
            Real left = s.minus(weakerBeam()
                    .times(2 * region.energy(others))
                    .minus(other)
                    .max(Real.of(region.leastAddition(others, legs))));
            high = other.isZero() ? left : high.min(left);
        }
        return new Interval(low, high.min(Real.of(region.highestMassSquared(legs))));
    }

    private void split(Split split) {
        int legs = split.legs();
        Momentum parent = momentum(legs);
        List<Wall> walls = new ArrayList<>(region.walls(split.first(), legs, parent, massSquared(legs)));
        region.walls(split.second(), legs, parent, massSquared(legs))
                .forEach(wall -> walls.add(wall.onSibling(parent)));
        TwoBody body = new TwoBody(
                split, parent, massSquared(legs), massSquared(split.first()), massSquared(split.second()), walls);
        Momentum beyond = outside.getOrDefault(legs, Momentum.ZERO);
        List<Momentum> daughters;
        if (split.axis() == Mapping.Axis.FLIGHT) {
            daughters = Decay.walk(body, Interval.COSINE, coordinates, region.isMassive());
        } else if (split.axis() == Mapping.Axis.PARTNER) {
            int pair = mapping.zone().bounds().stream()
                    .filter(bound -> bound.observable() == Observable.MASS
                            && (bound.legs() & split.first()) != 0
                            && mapping.peakOf(bound.legs()).isEmpty())
                    .findFirst()
                    .orElseThrow()
                    .legs();
            int partner = pair & ~split.first();
            daughters = PartnerDecay.walk(body, region, coordinates, pair, momentum(partner), massSquared(partner));
        } else {
            Scattering scattering = new Scattering(body, region, coordinates);
            daughters = scattering.walk(
                    new Exchange(body, scattering, region, collision).shape(beyond, emittedBefore(split)));
        }
        momenta.put(split.first(), daughters.get(0));
        momenta.put(split.second(), daughters.get(1));
        outside.put(split.first(), beyond.add(daughters.get(1)));
        outside.put(split.second(), beyond.add(daughters.get(0)));
    }

    /** What the beam of a split has given off in an earlier one. */
    private @Nullable Momentum emittedBefore(Split split) {
        return mapping.splits().subList(0, mapping.splits().indexOf(split)).stream()
                .filter(earlier -> earlier.axis() == split.axis()
                        && (earlier.first() & split.first()) == 0
                        && (earlier.first() & ~region.photons()) != 0)
                .map(earlier -> momentum(earlier.first()))
                .findFirst()
                .orElse(null);
    }

    private Real massSquared(int legs) {
        return Objects.requireNonNull(masses.get(legs));
    }

    private Momentum momentum(int legs) {
        return Objects.requireNonNull(momenta.get(legs));
    }
}
