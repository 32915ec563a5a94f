package hep.caliburn.card;

import hep.caliburn.process.Capitals;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.DiagramSelection;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Subprocess;
import hep.caliburn.process.Vertices;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The final states of a card, with their diagrams. */
final class ProcessSettings {
    private final Settings settings;
    private final Card card;

    ProcessSettings(Settings settings) {
        this.settings = settings;
        card = settings.card();
    }

    /** All that are named, whatever the diagrams. Of a state that is named twice, the first counts. */
    List<NamedState> named() {
        Set<List<Integer>> seen = new HashSet<>();
        return card.each(Key.PROCESS, this::states).stream()
                .flatMap(List::stream)
                .filter(one -> seen.add(one.state().content()))
                .toList();
    }

    /** Those that have one of the selected diagrams. */
    List<Subprocess> subprocesses() {
        Map<List<Integer>, Subprocess> found = new LinkedHashMap<>();
        card.each(Key.PROCESS, this::subprocesses).stream()
                .flatMap(List::stream)
                .forEach(process -> found.putIfAbsent(process.state().content(), process));
        if (found.isEmpty()) {
            throw new RequestException("the list of processes is empty. Name a final state.")
                    .at(card.place(Key.PROCESS));
        }
        return List.copyOf(found.values());
    }

    /** What the names of particles mean in a cut or an observable. */
    UnaryOperator<String> names(String text, List<FinalState> states) {
        return Capitals.in(text, card.each(Key.PROCESS, pattern -> TextFile.plain(pattern.toString())), states);
    }

    private List<NamedState> states(Object pattern) {
        return ProcessPattern.named(TextFile.plain(pattern.toString()), settings.flag(Key.QCD), settings.flag(Key.CKM));
    }

    private List<Subprocess> subprocesses(Object pattern) {
        DiagramSelection selection = settings.diagrams();
        Vertices vertices = settings.vertices();
        List<NamedState> states = states(pattern).stream()
                .filter(one ->
                        !Catalogue.cancels(one.state(), () -> settings.model().masses()))
                .toList();
        if (states.isEmpty()) {
            throw new RequestException(Words.quote(pattern.toString())
                    + " has no cross section: the three quarks that it exchanges have one mass, and cancel."
                    + " Give them exact masses that differ.");
        }
        List<Subprocess> processes = states.stream()
                .map(state -> selection.select(state, vertices))
                .filter(process -> !process.diagrams().isEmpty())
                .toList();
        if (processes.isEmpty()) {
            throw new RequestException(Words.quote(pattern.toString()) + " has no diagram of the set " + selection
                    + ". \"caliburn processes\" shows the signals of each final state."
                    + (selection.namesHiggs() && !settings.flag(Key.HIGGS)
                            ? " Without model.higgs = true, the Higgs boson decays only to b b~."
                            : ""));
        }
        return processes;
    }
}
