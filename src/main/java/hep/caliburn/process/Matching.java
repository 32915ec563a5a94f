package hep.caliburn.process;

import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import java.util.ArrayList;
import java.util.Comparator;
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
    static List<FinalState> of(List<Species> beams, List<ParticleClass> places) {
        return candidates(beams, places)
                .sorted(Comparator.comparingInt(Catalogue::number))
                .flatMap(state -> arrange(places, List.of(), state.particles()).stream())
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
            return Catalogue.all().stream().filter(state -> state.photons() == 0);
        }
        Set<List<Species>> sets = Set.of(List.of());
        for (List<Species> choice : choices) {
            sets = sets.stream()
                    .flatMap(set -> choice.stream()
                            .map(one -> Stream.concat(set.stream(), Stream.of(one))
                                    .sorted(Comparator.comparingInt(Species::pdg))
                                    .toList()))
                    .collect(Collectors.toSet());
        }
        return sets.stream()
                .map(set -> new FinalState(beams, set))
                .filter(state -> Laws.broken(state).isEmpty())
                .filter(state ->
                        (state.count(Species::isLightFermion) == places.size() && !Catalogue.needsMixing(state))
                                || !Diagrams.of(state, EVERY_VERTEX).isEmpty())
                .map(Catalogue::ordered);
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
