package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Real;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of phase space, in which each of some bounds holds. */
public record Zone(List<Bound> bounds) {
    public static final Zone EVERYWHERE = new Zone(List.of());

    public Zone {
        bounds = bounds.stream()
                .sorted(Comparator.comparing(Bound::observable).thenComparingInt(Bound::legs))
                .toList();
    }

    public boolean isEverywhere() {
        return bounds.isEmpty();
    }

    /** Its range of an observable, which is open where it has no bound on that. */
    public Bound range(Observable observable, int legs) {
        Bound open = new Bound(observable, legs, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return bounds.stream().filter(open::isOn).findFirst().orElse(open);
    }

    /** The wider zone that has only some of the bounds. */
    public Zone keeping(Predicate<Bound> test) {
        return new Zone(bounds.stream().filter(test).toList());
    }

    /** Whether it bounds a sum of momenta in the laboratory, which the recoil against a photon moves. */
    public boolean boundsASum() {
        return bounds.stream()
                .anyMatch(bound -> bound.observable() == Observable.RECOIL
                        || (bound.observable() != Observable.MASS && Legs.size(bound.legs()) > 1));
    }

    public boolean contains(Zone other) {
        return bounds.stream().allMatch(bound -> bound.contains(other.range(bound.observable(), bound.legs())));
    }

    /** What both have in common, if that is anything. */
    Optional<Zone> and(Zone other) {
        List<Bound> both = Stream.concat(bounds.stream(), other.bounds.stream())
                .map(bound ->
                        range(bound.observable(), bound.legs()).and(other.range(bound.observable(), bound.legs())))
                .distinct()
                .toList();
        return both.stream().allMatch(bound -> bound.low() <= bound.high())
                ? Optional.of(new Zone(both))
                : Optional.empty();
    }

    /** Positive within it. */
    Real margin(Laboratory lab) {
        return bounds.stream().map(bound -> bound.margin(lab)).reduce(Real.of(Double.POSITIVE_INFINITY), Real::min);
    }

    /** The reverse of {@link #toString}. */
    public static Zone named(String name) {
        return new Zone(Arrays.stream(name.split(" ", -1)).map(Bound::named).toList());
    }

    @Override
    public String toString() {
        return bounds.stream().map(Bound::toString).collect(Collectors.joining(" "));
    }
}
