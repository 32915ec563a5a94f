package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.process.FinalState;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds zones that together hold every point within some cuts: their disjunctive normal form, in which a comparison
 * that is no plain range counts as true.
 */
final class Zones {
    /** A cut that would make more is passed over. */
    private static final int MOST = 200;

    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final List<Zone> ANYWHERE = List.of(Zone.EVERYWHERE);

    private final FinalState state;
    private final double sqrtS;

    private Zones(FinalState state, double sqrtS) {
        this.state = state;
        this.sqrtS = sqrtS;
    }

    /** None if the conditions contradict each other. */
    static List<Zone> of(List<Condition> conditions, FinalState state, double sqrtS) {
        Zones zones = new Zones(state, sqrtS);
        return widest(zones.ofAll(conditions).stream()
                .map(zone -> new Zone(zone.keeping(bound -> zones.isWorthAiming(bound, zone)).bounds().stream()
                        .map(bound -> bound.clearOfRounding(sqrtS))
                        .toList()))
                .toList());
    }

    private List<Zone> ofAll(List<Condition> parts) {
        List<Zone> zones = ANYWHERE;
        for (List<Zone> choices : parts.stream()
                .map(this::ofOne)
                .sorted(Comparator.comparingInt(List::size))
                .toList()) {
            List<Zone> product = zones.stream()
                    .flatMap(zone -> choices.stream().flatMap(choice -> zone.and(choice).stream()))
                    .distinct()
                    .toList();
            zones = product.size() <= MOST ? widest(product) : zones;
        }
        return zones;
    }

    private List<Zone> ofOne(Condition condition) {
        if (condition instanceof Condition.Junction junction) {
            if (junction.all()) {
                return ofAll(junction.parts());
            }
            List<Zone> choices = junction.parts().stream()
                    .flatMap(part -> ofOne(part).stream())
                    .distinct()
                    .toList();
            // Where one choice is wide, the others are not worth their mappings.
            return choices.size() > MOST
                            || (choices.size() > 1
                                    && choices.stream()
                                            .anyMatch(zone ->
                                                    zone.bounds().stream().noneMatch(this::isNarrow)))
                    ? ANYWHERE
                    : widest(choices);
        }
        Condition.Less less = (Condition.Less) condition;
        if (less.larger() instanceof Term.Constant high) {
            return within(less.smaller(), -OPEN, less.orEqual() ? high.number() : Math.nextDown(high.number()));
        }
        return less.smaller() instanceof Term.Constant low
                ? within(less.larger(), less.orEqual() ? low.number() : Math.nextUp(low.number()), OPEN)
                : ANYWHERE;
    }

    private List<Zone> within(Term term, double low, double high) {
        if (term instanceof Term.Measurement m) {
            return m.inside().isEmpty() && (m.legs() & Laboratory.MISSING) == 0
                    ? within(m.observable(), m.legs(), low, high)
                    : ANYWHERE;
        }
        if (!(term instanceof Term.Arithmetic arithmetic)) {
            return ANYWHERE;
        }
        Term left = arithmetic.left();
        if (!(arithmetic.right() instanceof Term.Constant constant)) {
            boolean either = (arithmetic.operator() == Operator.MAX && high == OPEN)
                    || (arithmetic.operator() == Operator.MIN && low == -OPEN);
            return either
                    ? Stream.of(left, arithmetic.right())
                            .flatMap(one -> within(one, low, high).stream())
                            .toList()
                    : summedEnergies(term) > 0 ? within(Observable.ENERGY, summedEnergies(term), low, high) : ANYWHERE;
        }
        return switch (arithmetic.operator()) {
            case PLUS -> within(left, low - constant.number(), high - constant.number());
            case MINUS -> within(left, low + constant.number(), high + constant.number());
            case ABS ->
                low <= 0
                        ? within(left, -high, high)
                        : Stream.concat(within(left, low, high).stream(), within(left, -high, -low).stream())
                                .toList();
            default -> ANYWHERE;
        };
    }

    /** The legs of a sum of energies, each of which it has once; otherwise a negative number. */
    private static int summedEnergies(Term term) {
        if (term instanceof Term.Arithmetic sum && sum.operator() == Operator.PLUS) {
            int left = summedEnergies(sum.left());
            int right = summedEnergies(sum.right());
            return (left & right) == 0 ? left | right : -1;
        }
        return term instanceof Term.Measurement m
                        && m.observable() == Observable.ENERGY
                        && (m.legs() & Laboratory.MISSING) == 0
                ? m.legs()
                : -1;
    }

    private List<Zone> within(Observable observable, int legs, double low, double high) {
        int seen = state.legs(species -> !species.isNeutrino());
        return switch (observable) {
            case MASS, RECOIL, ENERGY, MOMENTUM, PT ->
                legs == 0
                        ? ANYWHERE
                        : List.of(new Zone(List.of(new Bound(observable, legs, low <= 0 ? -OPEN : low, high))));
            case COSTHETA ->
                List.of(new Zone(
                        List.of(new Bound(observable, legs, low <= -1 ? -OPEN : low, high >= 1 ? OPEN : high))));
            case THETA -> within(Observable.COSTHETA, legs, Limits.cosDegrees(high), Limits.cosDegrees(low));
            case ETA -> within(Observable.COSTHETA, legs, StrictMath.tanh(low), StrictMath.tanh(high));
            case MISSING_MASS -> within(Observable.RECOIL, seen, low, high);
            case MISSING_PT -> within(Observable.PT, seen, low, high);
            default -> ANYWHERE;
        };
    }

    /** Whether it leaves so little that a grid alone would hardly find it. */
    private boolean isNarrow(Bound bound) {
        double width = bound.high() - Math.max(0, bound.low());
        boolean single = Legs.size(bound.legs()) == 1;
        return switch (bound.observable()) {
            case COSTHETA -> bound.isCone();
            case ENERGY ->
                single
                        ? bound.high() < 0.05 * sqrtS || bound.low() > 0.4 * sqrtS
                        : width < 0.15 * sqrtS || bound.low() > 0.7 * sqrtS;
            case MASS -> width < 0.2 * sqrtS;
            case RECOIL -> width < 0.2 * sqrtS || bound.low() > 0.45 * sqrtS;
            default -> false;
        };
    }

    /** A narrow bound, or any on several particles that have a narrow one. */
    private boolean isWorthAiming(Bound bound, Zone zone) {
        return isNarrow(bound)
                || (Legs.size(bound.legs()) > 1
                        && zone.bounds().stream().anyMatch(other -> other.legs() == bound.legs() && isNarrow(other)));
    }

    /** Those that lie within no other. */
    private static List<Zone> widest(List<Zone> zones) {
        List<Zone> distinct = zones.stream().distinct().toList();
        return distinct.stream()
                .filter(zone -> distinct.stream().noneMatch(other -> !other.equals(zone) && other.contains(zone)))
                .toList();
    }
}
