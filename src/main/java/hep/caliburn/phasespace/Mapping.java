package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.selection.Zone;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * A kinematical diagram: one way to build a point from invariant masses and two-body splits. A mapping reaches every
 * point within the cuts and its zone, so a mixture whose zones hold the cuts is unbiased.
 *
 * @param target the peak to which the radiation returns
 * @param masses in the order in which they are drawn
 * @param splits from the whole system down
 */
public record Mapping(Radiation radiation, Peak target, List<Mass> masses, List<Split> splits, Zone zone) {
    private static final String RETURN = "_RETURN";
    private static final String WITHIN = " in ";

    /** One whose radiation returns to no peak. */
    public Mapping(Radiation radiation, List<Mass> masses, List<Split> splits) {
        this(radiation, Peak.FLAT, masses, splits, Zone.EVERYWHERE);
    }

    /** The polar axis of a split: the first or the second beam, or the direction in which the parent flies. */
    public enum Axis {
        ELECTRON,
        POSITRON,
        FLIGHT,
        /** The same, with the azimuth measured from the particle with which the first daughter has a window of mass. */
        PARTNER,
        /** No axis: the first daughter is drawn in the laboratory, before the radiation. */
        LABORATORY
    }

    /** How the energy that the beams lose is drawn. */
    public enum Radiation {
        NONE,
        /** Before all masses. */
        SOFT,
        /** After the masses of the bosons, within the room that they leave. */
        AFTER_BOSONS,

        /** So that the collision has the mass of a resonance. */
        RETURN,

        /** As NONE and SOFT, with a beam spectrum drawn mostly from its tail. */
        TAIL,
        SOFT_TAIL,

        /**
         * As AFTER_BOSONS, where a photon enters the process, and one beam or both keep only a part of their energy.
         */
        ONE_SPLIT,
        TWO_SPLITS,
        /** After a split in the laboratory: so that the loss of this beam puts the second daughter on its peak. */
        FIRST_HARD,
        SECOND_HARD;

        /** The number of its variables. */
        int dimensions() {
            return this == NONE || this == TAIL ? 0 : this == ONE_SPLIT ? 1 : 2;
        }

        boolean isHard() {
            return this == FIRST_HARD || this == SECOND_HARD;
        }

        boolean hasPhoton() {
            return this == ONE_SPLIT || this == TWO_SPLITS;
        }

        public boolean isTail() {
            return this == TAIL || this == SOFT_TAIL;
        }
    }

    /** The invariant mass of a set of legs. */
    public record Mass(int legs, Peak peak) {}

    /**
     * The split of a parent into two sets of legs.
     *
     * @param exchange what runs between the beam of the axis and the first set; in flight, the peak of the second set
     */
    public record Split(int first, int second, Axis axis, Peak exchange) {
        /** The decay of a pair in its helicity frame. */
        public static Split decay(int pair) {
            return new Split(Integer.lowestOneBit(pair), Integer.highestOneBit(pair), Axis.FLIGHT, Peak.FLAT);
        }

        public int legs() {
            return first | second;
        }

        /** +1 about the first beam, -1 about the second. */
        public int direction() {
            return axis == Axis.ELECTRON ? 1 : -1;
        }
    }

    /** The number of variables that grids adapt to. The overall azimuth is not among them. */
    public int dimensions() {
        return masses.size() + 2 * splits.size() - 1 + radiation.dimensions();
    }

    /** Whether this mapping aims at the zone of another, and follows all its narrow peaks. */
    public boolean hasResonancesOf(Mapping other) {
        return zone.equals(other.zone)
                && ((radiation == other.radiation && target.equals(other.target))
                        || (other.radiation != Radiation.RETURN
                                && !other.radiation.isTail()
                                && !radiation.isHard()
                                && !other.radiation.isHard()))
                && other.masses.stream().allMatch(mass -> !mass.peak.isResonance() || masses.contains(mass));
    }

    /** The number of masses that are drawn before the radiation. */
    int massesBeforeRadiation() {
        return radiation != Radiation.AFTER_BOSONS && !radiation.hasPhoton()
                ? 0
                : (int) masses.stream()
                        .takeWhile(mass -> mass.peak.isResonance() || mass.peak.equals(Peak.MASSLESS))
                        .count();
    }

    /** The reverse of {@link #toString}. */
    public static Mapping named(String name) {
        if (name.contains(WITHIN)) {
            return named(name.substring(0, name.indexOf(WITHIN)))
                    .in(Zone.named(name.substring(name.indexOf(WITHIN) + WITHIN.length())));
        }
        List<String[]> parts = Arrays.stream(name.split(" ", -1))
                .map(part -> part.split("[:/]", -1))
                .toList();
        String start = parts.get(0)[0];
        boolean returns = start.endsWith(RETURN);
        return new Mapping(
                returns ? Radiation.RETURN : Radiation.valueOf(start),
                returns ? Peak.named(start.replace(RETURN, "")) : Peak.FLAT,
                parts.subList(1, parts.size() / 2).stream()
                        .map(part -> new Mass(Legs.named(part[0]), Peak.named(part[1])))
                        .toList(),
                parts.subList(parts.size() / 2, parts.size()).stream()
                        .map(part -> new Split(
                                Legs.named(part[0]), Legs.named(part[1]), Axis.valueOf(part[2]), Peak.named(part[3])))
                        .toList(),
                Zone.EVERYWHERE);
    }

    Mapping withoutResonances() {
        return new Mapping(
                radiation,
                target,
                masses.stream()
                        .map(mass -> mass.peak.isResonance() ? new Mass(mass.legs, Peak.FLAT) : mass)
                        .toList(),
                splits,
                zone);
    }

    Mapping with(Radiation other) {
        return new Mapping(other, Peak.FLAT, masses, splits, zone);
    }

    Mapping in(Zone other) {
        return new Mapping(radiation, target, masses, splits, other);
    }

    Mapping withPeak(int legs, Peak peak) {
        return new Mapping(
                radiation,
                target,
                masses.stream()
                        .map(mass -> mass.legs == legs ? new Mass(legs, peak) : mass)
                        .toList(),
                splits,
                zone);
    }

    Mapping withSplits(UnaryOperator<Split> change) {
        return new Mapping(
                radiation, target, masses, splits.stream().map(change).toList(), zone);
    }

    /** The peak in the mass of some legs, if that is one of its variables. */
    Optional<Peak> peakOf(int legs) {
        return masses.stream().filter(mass -> mass.legs == legs).map(Mass::peak).findFirst();
    }

    Mapping returningTo(Peak peak) {
        return new Mapping(Radiation.RETURN, peak, masses, splits, zone);
    }

    public boolean hasResonance() {
        return masses.stream().anyMatch(mass -> mass.peak.isResonance());
    }

    /** The split of a set of legs. */
    Split splitOf(int legs) {
        return splits.stream().filter(one -> one.legs() == legs).findFirst().orElseThrow();
    }

    /** A name that says all there is to say, as grid files store it. */
    @Override
    public String toString() {
        StringJoiner name =
                new StringJoiner(" ").add(radiation == Radiation.RETURN ? target + RETURN : radiation.name());
        masses.forEach(mass -> name.add(Legs.name(mass.legs) + ":" + mass.peak));
        splits.forEach(split -> name.add(
                Legs.name(split.first) + "/" + Legs.name(split.second) + ":" + split.axis + ":" + split.exchange));
        return name + (zone.isEverywhere() ? "" : WITHIN + zone);
    }
}
