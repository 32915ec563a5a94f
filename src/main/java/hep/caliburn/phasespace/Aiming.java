package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.phasespace.Mapping.Axis;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.phasespace.Mapping.Radiation;
import hep.caliburn.phasespace.Mapping.Split;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Bound;
import hep.caliburn.selection.Limits;
import hep.caliburn.selection.Observable;
import hep.caliburn.selection.Zone;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Aims the mappings of a state's diagrams at the zones of its cuts. Each mapping takes the bounds that its variables
 * can use. Where a cut is on the energy of some particles in the laboratory, further mappings draw those particles
 * first.
 */
final class Aiming {
    /** Of the collision energy: how far the recoil against a photon may move an energy, but for a few points. */
    private static final double DRIFT = 0.04;

    private final Region region;
    private final Acceptance acceptance;
    private final Set<Mapping> aimed = new LinkedHashSet<>();

    private Aiming(Region region) {
        this.region = region;
        acceptance = region.acceptance();
    }

    static List<Mapping> of(List<Mapping> mappings, Region region) {
        Aiming aiming = new Aiming(region);
        for (Zone zone : region.acceptance().folding().zones()) {
            mappings.forEach(mapping -> aiming.aim(mapping, zone));
        }
        return aiming.aimed.isEmpty() ? mappings : List.copyOf(aiming.aimed);
    }

    private void aim(Mapping mapping, Zone written) {
        Zone zone = asDrawn(written);
        List<Integer> tags = tags(zone);
        Zone masses = zone.keeping(bound -> bound.observable() == Observable.MASS
                && mapping.peakOf(bound.legs()).isPresent()
                && isNew(bound));
        // The first of these holds every point within the cuts, which the others need not do.
        Optional<Mapping> partnered = towardsPartner(mapping, zone);
        if (acceptance.scheme().shifts()) {
            aimed.add(mapping);
        } else if (partnered.isEmpty() || region.beams().resolved()) {
            Mapping wide = partnered
                    .map(one -> one.in(one.zone().keeping(bound -> bound.observable() == Observable.MASS)))
                    .orElse(mapping.in(masses));
            aimed.add(wide);
        }
        partnered
                .filter(one -> !region.beams().resolved()
                        || one.splits().stream()
                                .anyMatch(split -> split.axis() == Axis.PARTNER && decaysResonance(one, split)))
                .ifPresent(aimed::add);
        List<Bound> lost = zone.bounds().stream()
                .filter(bound -> Legs.size(bound.legs()) == 1
                        && bound.observable() != Observable.RECOIL
                        && isNew(bound)
                        && !peaksIn(mapping, bound))
                .toList();
        if (!lost.isEmpty()
                && lost.stream().allMatch(bound -> isFree(mapping, bound.legs()))
                && (tags.isEmpty() || !tags.stream().allMatch(tag -> followsEveryPeak(mapping, tag)))) {
            aimed.add(towardsCones(
                    mapping.in(zone.keeping(bound -> masses.bounds().contains(bound) || lost.contains(bound)))));
        }
        for (int tag : tags) {
            for (Mapping tagged : tagged(mapping, tag, zone)) {
                aimed.add(towardsCones(tagged.in(zone.keeping(bound -> !peaksIn(tagged, bound)))));
            }
        }

        Bound whole = zone.range(Observable.MASS, region.outgoing());
        if (radiates()
                && (whole.high() < 0.9 * region.beams().sqrtS()
                        || zone.range(Observable.RECOIL, region.outgoing()).low() > 0)) {
            aimed.add(mapping.returningTo(Peak.FLAT)
                    .in(zone.keeping(bound -> bound.legs() == region.outgoing()
                            && (bound.observable() == Observable.MASS || bound.observable() == Observable.RECOIL))));
        }
    }

    /** Whether the exchange of a photon sends a particle into a cone anyway. */
    private static boolean peaksIn(Mapping mapping, Bound cone) {
        return cone.isCone()
                && mapping.splits().stream()
                        .anyMatch(split -> split.first() == cone.legs()
                                && split.exchange().equals(Peak.MASSLESS)
                                && split.axis() == (cone.low() > 0 ? Axis.ELECTRON : Axis.POSITRON));
    }

    /** Whether no massless pole draws a particle to a place of its own, from which a bound would only take it away. */
    private static boolean isFree(Mapping mapping, int leg) {
        return mapping.splits().stream()
                .filter(split -> split.first() == leg || split.second() == leg)
                .noneMatch(split -> (split.first() == leg && split.exchange().equals(Peak.MASSLESS))
                        || mapping.peakOf(split.legs()).equals(Optional.of(Peak.MASSLESS)));
    }

    private boolean radiates() {
        return region.beams().radiates(0) && region.beams().radiates(1);
    }

    /** The zone that holds nearly all points before they recoil, or are put on shell. */
    private Zone asDrawn(Zone zone) {
        return !region.beams().resolved() && !acceptance.scheme().shifts()
                ? zone
                : new Zone(zone.bounds().stream()
                        .filter(bound -> Legs.size(bound.legs()) == 1
                                || (bound.observable() != Observable.COSTHETA && bound.observable() != Observable.PT))
                        .map(bound -> bound.observable() == Observable.MASS
                                        || (Legs.size(bound.legs()) == 1 && bound.observable() != Observable.RECOIL)
                                ? bound
                                : bound.widened(DRIFT * region.beams().sqrtS()))
                        .toList());
    }

    /** Whether it says more than the limits that every mapping has. */
    private boolean isNew(Bound bound) {
        Limits limits = acceptance.samplingLimits();
        return switch (bound.observable()) {
            case MASS ->
                bound.low() > limits.lowestMass(bound.legs()) || bound.high() < limits.highestMass(bound.legs());
            case ENERGY -> Double.isFinite(bound.high()) || bound.low() > limits.energy(Legs.first(bound.legs()));
            default -> true;
        };
    }

    /** The sets of legs with a bound on their energy in the laboratory. At least two others must recoil. */
    private List<Integer> tags(Zone zone) {
        return zone.bounds().stream()
                .filter(bound -> bound.observable() == Observable.RECOIL
                        || (bound.observable() == Observable.ENERGY && Legs.size(bound.legs()) > 1))
                .map(Bound::legs)
                .distinct()
                .filter(legs -> Legs.size(region.outgoing() & ~legs) > 1
                        && region.beams().asymmetry() == 1
                        && (radiates() || !region.beams().splits()))
                .toList();
    }

    /** Whether no resonance has particles both within a tag and outside it. */
    private static boolean followsEveryPeak(Mapping mapping, int tag) {
        return mapping.masses().stream()
                .allMatch(mass -> !mass.peak().isResonance() || (mass.legs() & tag) == 0 || (mass.legs() & ~tag) == 0);
    }

    /**
     * What a mapping does among the legs of a tag, and among the others, after a split of the two in the laboratory.
     */
    private List<Mapping> tagged(Mapping mapping, int tag, Zone zone) {
        if (mapping.radiation().isTail() || mapping.radiation() == Radiation.RETURN) {
            return List.of();
        }
        int rest = region.outgoing() & ~tag;
        List<Split> splits = new ArrayList<>(List.of(new Split(tag, rest, Axis.LABORATORY, Peak.FLAT)));
        for (int side : new int[] {tag, rest}) {
            for (Split split : mapping.splits()) {
                if ((split.first() & side) != 0 && (split.second() & side) != 0) {
                    // A tag keeps a split about a beam only for the sake of a photon's pole.
                    boolean kept = (split.first() & ~side) == 0
                            && (split.axis() == Axis.FLIGHT
                                    ? (split.second() & ~side) == 0
                                    : side == rest || split.exchange().equals(Peak.MASSLESS));
                    int lowest = Integer.lowestOneBit(split.legs() & side);
                    int first = ((split.first() & lowest) != 0 ? split.first() : split.second()) & side;
                    splits.add(
                            kept
                                    ? new Split(split.first(), split.second() & side, split.axis(), split.exchange())
                                    : new Split(first, split.legs() & side & ~first, Axis.FLIGHT, Peak.FLAT));
                }
            }
        }
        List<Mass> masses = splits.stream()
                .skip(1)
                .map(Split::legs)
                .map(legs -> new Mass(legs, peakWithin(mapping, legs, zone)))
                .sorted(Comparator.comparing((Mass mass) -> mass.legs() != tag && mass.legs() != rest)
                        .thenComparing(mass -> !mass.peak().isResonance()))
                .toList();
        Mapping flat = new Mapping(radiates() ? Radiation.AFTER_BOSONS : Radiation.NONE, masses, splits)
                .withPeak(rest, Peak.FLAT)
                .in(zone);
        Peak peak = peakWithin(mapping, rest, zone);
        // Beside a particle that goes on along a beam, one that is hardly scattered makes a small mass.
        if (peak.equals(Peak.FLAT) && flat.splitOf(rest).exchange().equals(Peak.MASSLESS)) {
            peak = Peak.FERMION;
        }
        Mapping peaked = flat.withPeak(rest, peak);
        return radiates() && !peak.equals(Peak.FLAT)
                ? List.of(flat, peaked.with(Radiation.FIRST_HARD), peaked.with(Radiation.SECOND_HARD))
                : List.of(flat);
    }

    /** A peak that lies outside a window is none. */
    private Peak peakWithin(Mapping mapping, int legs, Zone zone) {
        Peak peak = mapping.peakOf(legs).filter(one -> !one.equals(Peak.SOFT)).orElse(Peak.FLAT);
        return zone.range(Observable.MASS, legs).low() > 0 && !peak.isResonance() ? Peak.FLAT : peak;
    }

    /**
     * A particle that must go into a cone about a beam is split off about that beam, unless it has a peak of its own.
     */
    private static Mapping towardsCones(Mapping mapping) {
        return mapping.withSplits(split -> mapping.zone().bounds().stream()
                .filter(bound -> bound.isCone() && (bound.legs() == split.first() || bound.legs() == split.second()))
                .filter(bound -> split.axis() != Axis.LABORATORY
                        && (split.axis() == Axis.FLIGHT || split.exchange().equals(Peak.FLAT)))
                .findFirst()
                .map(cone -> new Split(
                        cone.legs(),
                        split.legs() & ~cone.legs(),
                        cone.low() > 0 ? Axis.ELECTRON : Axis.POSITRON,
                        Peak.FLAT))
                .orElse(split));
    }

    /**
     * Where two particles of different pairs have a window of mass, one pair decays into it, after all other splits.
     * A resonance does that best, since both its angles can move the mass.
     */
    private static Optional<Mapping> towardsPartner(Mapping mapping, Zone zone) {
        for (Bound window : zone.bounds()) {
            int pair = window.legs();
            if (window.observable() != Observable.MASS
                    || Legs.size(pair) != 2
                    || mapping.peakOf(pair).isPresent()) {
                continue;
            }
            Optional<Split> decay = mapping.splits().stream()
                    .filter(split -> split.axis() == Axis.FLIGHT && Legs.size(split.legs() & pair) == 1)
                    .filter(split -> (split.first() & ~pair) == 0
                            || ((split.second() & ~pair) == 0
                                    && split.exchange().equals(Peak.FLAT)))
                    .reduce((a, b) -> decaysResonance(mapping, a) && !decaysResonance(mapping, b) ? a : b);
            if (decay.isPresent()) {
                int legs = decay.get().legs();
                List<Split> splits = mapping.splits().stream()
                        .map(split -> split.legs() == legs
                                ? new Split(legs & pair, legs & ~pair, Axis.PARTNER, split.exchange())
                                : split)
                        .sorted(Comparator.comparing(split -> (split.legs() & ~legs) == 0))
                        .toList();
                return Optional.of(new Mapping(
                        mapping.radiation(),
                        mapping.target(),
                        mapping.masses(),
                        splits,
                        zone.keeping(bound -> bound.legs() == pair
                                || (bound.observable() == Observable.MASS
                                        && mapping.peakOf(bound.legs()).isPresent()))));
            }
        }
        return Optional.empty();
    }

    private static boolean decaysResonance(Mapping mapping, Split split) {
        return mapping.peakOf(split.legs()).filter(Peak::isResonance).isPresent();
    }
}
