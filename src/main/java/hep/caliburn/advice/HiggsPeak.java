package hep.caliburn.advice;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.OpenPoles;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.process.DiagramSelection;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds a Higgs peak that a run leaves out although its cuts would let it in. */
final class HiggsPeak {
    /** The decays that give a peak worth a note. */
    private static final Set<Species> DECAYS = Set.of(Species.of(5), Species.of(4), Species.of(15), Species.of(13));

    private HiggsPeak() {}

    /** The first state that has one. */
    static Optional<FinalState> missing(Settings settings, List<Integrand> integrands) {
        Model model = settings.model();
        DiagramSelection selection = settings.diagrams();
        if (settings.flag(Key.HIGGS)
                || selection.namesHiggs()
                || settings.beams().highestEnergy() < model.higgs().mass()) {
            return Optional.empty();
        }
        Map<List<Integer>, NamedState> named = settings.named().stream()
                .collect(Collectors.toMap(one -> one.state().content(), one -> one));
        Vertices vertices = new Vertices(settings.vertices().content().withYukawa(DECAYS));
        return integrands.stream()
                .filter(integrand -> DECAYS.stream()
                        .anyMatch(one -> integrand.state().particles().containsAll(List.of(one, one.anti()))))
                .filter(integrand ->
                        selection
                                .select(
                                        Objects.requireNonNull(
                                                named.get(integrand.state().content())),
                                        vertices)
                                .diagrams()
                                .stream()
                                .filter(diagram ->
                                        DiagramSet.containing(integrand.state(), diagram) == DiagramSet.HIGGS)
                                .anyMatch(diagram -> diagram.resonances().stream()
                                        .anyMatch(line -> line.species().is(Species.HIGGS)
                                                && OpenPoles.isReached(
                                                        integrand,
                                                        diagram,
                                                        line,
                                                        model.higgs().mass()))))
                .map(Integrand::state)
                .findFirst();
    }
}
