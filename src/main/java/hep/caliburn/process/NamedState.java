package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A final state with the words that named it. A pattern or a group fits several orders of its particles.
 *
 * @param places for each outgoing particle, what may stand there
 * @param routes its graphs are those of any of these
 */
public record NamedState(FinalState state, List<ParticleClass> places, List<Route> routes) {
    NamedState(FinalState state, List<ParticleClass> places) {
        this(state, places, List.of(Route.ANY));
    }

    /** With the routes of another text that names the same particles, perhaps in another order. */
    public NamedState and(NamedState other) {
        int[] legs = new int[state.legCount()];
        int taken = 0;
        for (int leg : Legs.of(state.outgoing())) {
            legs[leg] = Legs.first(state.legs(other.state.species(leg)::equals) & ~taken);
            taken |= Legs.set(legs[leg]);
        }
        return new NamedState(
                state,
                places,
                Stream.concat(routes.stream(), other.routes.stream().map(route -> route.renumbered(legs)))
                        .distinct()
                        .toList());
    }

    /** Whether it stands for all its graphs. */
    public boolean isPlain() {
        return routes.equals(List.of(Route.ANY));
    }

    /** A state whose particles were each named. */
    public static NamedState of(FinalState state) {
        return new NamedState(
                state, state.particles().stream().map(ParticleClass::of).toList());
    }

    NamedState withPhotons(int count) {
        return count == 0
                ? this
                : new NamedState(
                                state.withPhoton(),
                                Stream.concat(places.stream(), Stream.of(ParticleClass.of(Species.PHOTON)))
                                        .toList())
                        .withPhotons(count - 1);
    }

    /** The one photon beside four fermions is particle 7, wherever it was written. */
    NamedState withPhotonLast() {
        if (!state.hasFourFermions() || Legs.size(state.photons()) != 1) {
            return this;
        }
        int place = Legs.first(state.photons()) - Legs.FIRST_OUTGOING;
        List<Species> particles = new ArrayList<>(state.particles());
        List<ParticleClass> words = new ArrayList<>(places);
        particles.add(particles.remove(place));
        words.add(words.remove(place));
        return new NamedState(new FinalState(state.beams(), particles), words);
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
                                        .map(leg -> state.species(order[leg]).pdg())
                                        .sorted()
                                        .boxed()
                                        .toList())
                                .distinct()
                                .count()
                        > 1;
    }

    /** Whether these legs come from other decays in another of its routes. */
    public boolean exchanges(int[] legs) {
        return routes.stream()
                        .map(route -> Arrays.stream(legs)
                                .mapToObj(leg -> route.demands().stream()
                                        .filter(line -> Legs.contains(line.legs(), leg))
                                        .map(line -> List.of(line.species().pdg(), line.legs() & Legs.set(legs)))
                                        .toList())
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
            if (places.get(from - Legs.FIRST_OUTGOING).admits(state.species(order[other]))) {
                int[] swapped = order.clone();
                swapped[from] = order[other];
                swapped[other] = order[from];
                extend(swapped, from + 1, orders);
            }
        }
    }
}
