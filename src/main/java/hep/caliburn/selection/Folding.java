package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The symmetry of identical particles, where it turns the zones of the cuts into one another. Only one zone of each
 * kind is then sampled, with a weight that stands for the others, and the particles are shuffled afterwards.
 */
public final class Folding {
    /** Each has the leg that every leg turns into. */
    private final List<int[]> exchanges;

    private final List<Zone> all;

    /** One zone of each kind, and how many there are of that kind. */
    private final Map<Zone, Integer> kinds = new LinkedHashMap<>();

    /** For cuts that may or may not treat identical particles alike. */
    Folding(Subprocess process, List<Zone> zones, boolean symmetric) {
        all = zones;
        List<int[]> found = symmetric && zones.size() > 1 ? exchanges(process.state()) : List.of();
        exchanges = found.stream().allMatch(exchange -> isSymmetry(exchange, process)) ? found : List.of();
        for (Zone zone : zones) {
            kinds.merge(
                    exchanges.stream()
                            .map(exchange -> image(zone, exchange))
                            .filter(kinds::containsKey)
                            .findFirst()
                            .orElse(zone),
                    1,
                    Integer::sum);
        }
    }

    /** Whether any zone stands for another. */
    public boolean folds() {
        return kinds.size() < all.size();
    }

    /** The zones to sample. */
    public List<Zone> zones() {
        return List.copyOf(kinds.keySet());
    }

    /** The factor on a point's weight. One that lies in several zones shares itself out among them. */
    public Real weight(Laboratory written) {
        Real own = Real.ZERO;
        Real count = Real.ZERO;
        for (Zone zone : all) {
            Real inside = zone.margin(written).ifPositive(Real.ONE, Real.ZERO);
            own = own.plus(inside.times(kinds.getOrDefault(zone, 0)));
            count = count.plus(inside);
        }
        return own.over(count.max(Real.ONE));
    }

    /** A point with its identical particles in the order that a random number between 0 and 1 chooses. */
    public Point shuffled(Point point, Real random) {
        List<Momentum> momenta = new ArrayList<>(point.outgoing());
        for (int i = 0; i < exchanges.size(); i++) {
            Real chosen = random.minus((double) i / exchanges.size());
            for (int leg : Legs.of(point.outgoingLegs())) {
                int index = leg - Legs.FIRST_OUTGOING;
                momenta.set(index, point.momentum(exchanges.get(i)[leg]).where(chosen, momenta.get(index)));
            }
        }
        return point.withOutgoing(momenta);
    }

    private static List<int[]> exchanges(FinalState state) {
        List<int[]> exchanges = new ArrayList<>();
        exchanges.add(IntStream.range(0, state.legCount()).toArray());
        for (int leg : Legs.of(state.outgoing())) {
            for (int[] earlier : List.copyOf(exchanges)) {
                for (int other = Legs.FIRST_OUTGOING; other < leg; other++) {
                    if (state.species(other).equals(state.species(leg))) {
                        int[] swapped = earlier.clone();
                        swapped[leg] = earlier[other];
                        swapped[other] = earlier[leg];
                        exchanges.add(swapped);
                    }
                }
            }
        }
        return exchanges;
    }

    /** A choice of diagrams may tell identical particles apart, and so may zones that passed over a cut. */
    private boolean isSymmetry(int[] exchange, Subprocess process) {
        return all.stream().allMatch(zone -> all.contains(image(zone, exchange)))
                && lines(process, legs -> legs).equals(lines(process, legs -> image(legs, exchange)));
    }

    private static Set<Object> lines(Subprocess process, IntUnaryOperator change) {
        return process.diagrams().stream()
                .map(diagram -> diagram.propagators().stream()
                        .map(line -> List.of(line.species().particle(), change.applyAsInt(line.legs())))
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet());
    }

    private static Zone image(Zone zone, int[] exchange) {
        return new Zone(zone.bounds().stream()
                .map(bound -> new Bound(bound.observable(), image(bound.legs(), exchange), bound.low(), bound.high()))
                .toList());
    }

    private static int image(int legs, int[] exchange) {
        return Legs.set(Arrays.stream(Legs.of(legs)).map(leg -> exchange[leg]).toArray());
    }
}
