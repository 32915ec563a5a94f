package hep.caliburn.process;

import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the final states that fit some places, each place taking one particle of a class. */
final class Matching {
    private static final Vertices EVERY_VERTEX = new Vertices(new Vertices.Content(
            true,
            true,
            Species.ALL.stream()
                    .filter(one -> one.isFermion() && !one.isNeutrino())
                    .collect(Collectors.toSet())));

    private Matching() {}

    /** Those with a diagram, by their numbers, each with its particles in the order of the places. */
    static List<FinalState> of(List<Species> beams, List<ParticleClass> places, boolean mixing) {
        return candidates(beams, places)
                .filter(state -> mixing || !Catalogue.needsMixing(state))
                .filter(state -> (state.count(Species::isLightFermion) == places.size()
                                && !Catalogue.needsMixing(state)
                                && !state.isDecay())
                        || DiagramCount.of(state, EVERY_VERTEX) > 0)
                .map(Catalogue::ordered)
                .sorted(Comparator.comparingInt(Catalogue::number))
                .flatMap(state -> arrange(places, state.particles()).stream())
                .map(particles -> new FinalState(beams, particles))
                .toList();
    }

    private static Stream<FinalState> candidates(List<Species> beams, List<ParticleClass> places) {
        List<List<Species>> choices = places.stream()
                .map(place -> Species.ALL.stream().filter(place::admits).toList())
                .toList();
        if (beams.equals(FinalState.ELECTRON_BEAMS)
                && places.size() == 4
                && choices.stream().flatMap(List::stream).noneMatch(one -> one.isHeavy() || one.isPhoton())) {
            // The list has all of these, and is quicker.
            return Catalogue.all().stream()
                    .filter(state -> state.photons() == 0
                            && arrange(places, state.particles()).isPresent());
        }
        Set<List<Species>> sets = new HashSet<>();
        choose(
                choices,
                new ArrayList<>(),
                0,
                beams.stream().mapToInt(Species::thirds).sum(),
                sets);
        return sets.stream()
                .map(set -> new FinalState(beams, set))
                .filter(state -> Laws.broken(state).isEmpty());
    }

    /**
     * Adds the sets that have the charge. Of places with the same choice, each starts where the one before it chose.
     */
    private static void choose(
            List<List<Species>> choices, List<Species> chosen, int last, int thirds, Set<List<Species>> sets) {
        int place = chosen.size();
        if (place == choices.size()) {
            if (thirds == 0) {
                sets.add(chosen.stream()
                        .sorted(Comparator.comparingInt(Species::pdg))
                        .toList());
            }
            return;
        }
        List<Species> choice = choices.get(place);
        for (int i = place > 0 && choice.equals(choices.get(place - 1)) ? last : 0; i < choice.size(); i++) {
            chosen.add(choice.get(i));
            choose(choices, chosen, i, thirds - choice.get(i).thirds(), sets);
            chosen.remove(place);
        }
    }

    /** Some particles in an order that fits the places, if there is one. */
    static Optional<List<Species>> arrange(List<ParticleClass> places, List<Species> particles) {
        return arrange(places, List.of(), particles);
    }

    private static Optional<List<Species>> arrange(
            List<ParticleClass> places, List<Species> placed, List<Species> left) {
        if (left.isEmpty()) {
            return Optional.of(placed);
        }
        for (Species next : left) {
            if (places.get(placed.size()).admits(next)) {
                List<Species> rest = new ArrayList<>(left);
                rest.remove(next);
                Optional<List<Species>> whole = arrange(
                        places, Stream.concat(placed.stream(), Stream.of(next)).toList(), rest);
                if (whole.isPresent()) {
                    return whole;
                }
            }
        }
        return Optional.empty();
    }
}
