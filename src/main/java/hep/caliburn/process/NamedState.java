package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Flavour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A final state with the words that named it. A pattern or a group fits several orders of its particles.
 *
 * @param places for each outgoing particle, what may stand there
 */
public record NamedState(FinalState state, List<ParticleClass> places) {
    /** A state whose particles were each named. */
    public static NamedState of(FinalState state) {
        return new NamedState(
                state, state.particles().stream().map(ParticleClass::of).toList());
    }

    NamedState withPhoton() {
        return new NamedState(
                state.withPhoton(),
                Stream.concat(places.stream(), Stream.of(ParticleClass.of(Flavour.PHOTON)))
                        .toList());
    }

    /**
     * The orders that fit, each as the leg that every leg's number then stands for. Identical particles give several.
     */
    List<int[]> orders() {
        List<int[]> orders = new ArrayList<>();
        extend(IntStream.range(0, state.legCount()).toArray(), Legs.FIRST_OUTGOING, orders);
        return orders;
    }

    /** Whether the numbers of these legs stand for other kinds of particles in another order that fits. */
    public boolean leavesOpen(int[] legs) {
        return legs.length > 0
                && Arrays.stream(legs).allMatch(leg -> leg < state.legCount())
                && orders().stream()
                                .map(order -> Arrays.stream(legs)
                                        .map(leg -> state.flavour(order[leg]).pdg())
                                        .sorted()
                                        .boxed()
                                        .toList())
                                .distinct()
                                .count()
                        > 1;
    }

    /** The word for a leg, as a cut takes it. */
    public String classOf(int leg) {
        return places.get(leg - Legs.FIRST_OUTGOING).name().replace("*", "all");
    }

    private void extend(int[] order, int from, List<int[]> orders) {
        if (from == order.length) {
            orders.add(order);
        }
        for (int other = from; other < order.length; other++) {
            if (places.get(from - Legs.FIRST_OUTGOING).members().test(state.flavour(order[other]))) {
                int[] swapped = order.clone();
                swapped[from] = order[other];
                swapped[other] = order[from];
                extend(swapped, from + 1, orders);
            }
        }
    }
}
