package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Model;
import hep.caliburn.phasespace.Mapping.Mass;
import hep.caliburn.phasespace.Mapping.Split;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A part of a mapping, whose masses are in no order yet. */
record Sketch(List<Mass> masses, List<Split> splits) {
    static final Sketch EMPTY = new Sketch(List.of(), List.of());

    static Sketch of(Split split) {
        return new Sketch(List.of(), List.of(split));
    }

    Sketch then(Sketch next) {
        return new Sketch(
                Stream.concat(masses.stream(), next.masses.stream()).toList(),
                Stream.concat(splits.stream(), next.splits.stream()).toList());
    }

    /** With this peak for the mass of some legs, unless they are just one. */
    Sketch with(int legs, Peak peak) {
        return Legs.size(legs) == 1
                ? this
                : new Sketch(
                        Stream.concat(
                                        masses.stream().filter(mass -> mass.legs() != legs),
                                        Stream.of(new Mass(legs, peak)))
                                .toList(),
                        splits);
    }

    Peak peakOf(int legs) {
        return masses.stream()
                .filter(mass -> mass.legs() == legs)
                .map(Mass::peak)
                .findFirst()
                .orElse(Peak.FLAT);
    }

    boolean hasResonance() {
        return masses.stream().anyMatch(mass -> mass.peak().isResonance());
    }

    Sketch withoutResonances() {
        return new Sketch(
                masses.stream()
                        .map(mass -> mass.peak().isResonance() ? new Mass(mass.legs(), Peak.FLAT) : mass)
                        .toList(),
                splits);
    }

    /** With no peak for a line whose inner resonances need more than its mass, unless it is among some legs. */
    Sketch abovePeaks(Region region, int narrow) {
        Sketch above = this;
        for (Mass mass : masses.stream()
                .sorted(Comparator.comparingInt(one -> Legs.size(one.legs())))
                .toList()) {
            Sketch inner = above;
            if (mass.peak().isResonance()
                    && (mass.legs() & ~narrow) != 0
                    && masses.stream()
                            .anyMatch(other -> other.peak().isResonance()
                                    && other.legs() != mass.legs()
                                    && (other.legs() & ~mass.legs()) == 0)
                    && parts(mass.legs())
                                    .mapToDouble(part -> inner.needed(part, region))
                                    .sum()
                            > mass.peak().resonance(region.model()).mass()) {
                above = above.with(mass.legs(), Peak.FERMION);
            }
        }
        return above;
    }

    /** With flat masses for two resonances that do not fit into a third, as those of a Higgs boson; both may be far off
     * their peaks.
     */
    Sketch offPeak(Region region) {
        Sketch flat = this;
        for (Split split : splits) {
            if (Stream.of(split.legs(), split.first(), split.second())
                            .allMatch(legs -> peakOf(legs).isResonance())
                    && needed(split.first(), region) + needed(split.second(), region) > needed(split.legs(), region)) {
                flat = flat.with(split.first(), Peak.FLAT).with(split.second(), Peak.FLAT);
            }
        }
        return flat;
    }

    /**
     * The mapping. Resonances come first, from the outside in, so that they have room; then what recoils against the
     * beams' photons; then the other masses from the inside out, and last those of a particle and its photons.
     *
     * @param reversed whether the later of two like resonances has the first turn
     */
    Mapping ordered(int photons, boolean reversed) {
        Comparator<Mass> order = Comparator.comparingInt((Mass mass) -> {
                    int size = Legs.size(mass.legs());
                    if (mass.peak().isResonance()) {
                        return -100 - Legs.size(mass.legs() & ~photons);
                    }
                    if (mass.peak().equals(Peak.SOFT)
                            && splits.stream()
                                    .anyMatch(split ->
                                            split.second() == mass.legs() && (split.first() & ~photons) == 0)) {
                        return -size;
                    }
                    int core = Legs.size(mass.legs() & ~photons);
                    return core <= 1
                            ? 100 + size
                            : 3 * core
                                    + (mass.peak().equals(Peak.MASSLESS)
                                            ? 0
                                            : mass.peak().equals(Peak.SOFT) ? 2 : 1);
                })
                .thenComparingInt(mass -> reversed && mass.peak().isResonance() ? -mass.legs() : mass.legs());
        return new Mapping(Mapping.Radiation.NONE, masses.stream().sorted(order).toList(), splits);
    }

    /** Whether the resonances cannot all be well on their peaks, within this energy or within one another. */
    boolean isCrowded(int legs, double room, Region region) {
        Peak own = peakOf(legs);
        double mass = own.isResonance() ? own.resonance(region.model()).mass() : room;
        return Legs.size(legs) > 1
                && ((mass < Double.POSITIVE_INFINITY
                                && parts(legs)
                                                .mapToDouble(part -> needed(part, region))
                                                .sum()
                                        > mass)
                        || parts(legs).anyMatch(part -> isCrowded(part, Double.POSITIVE_INFINITY, region)));
    }

    private double needed(int legs, Region region) {
        if (Legs.size(legs) == 1) {
            return region.masses().get(Legs.first(legs));
        }
        if (!peakOf(legs).isResonance()) {
            return parts(legs).mapToDouble(part -> needed(part, region)).sum();
        }
        Model.Resonance pole = peakOf(legs).resonance(region.model());
        return pole.mass() + 3 * pole.width();
    }

    private IntStream parts(int legs) {
        return splits.stream()
                .filter(split -> split.legs() == legs)
                .flatMapToInt(split -> IntStream.of(split.first(), split.second()));
    }
}
