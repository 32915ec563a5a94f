package hep.caliburn.card;

import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import hep.caliburn.process.Capitals;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.DiagramSelection;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.process.Overlap;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Sizes;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Cut;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The final states of a card, with their diagrams. */
final class ProcessSettings {
    private final Settings settings;
    private final Card card;
    private final Map<Object, List<NamedState>> states = new ConcurrentHashMap<>();
    private @Nullable List<Subprocess> subprocesses;
    private @Nullable Sizes sizes;
    private @Nullable List<NamedState> possible;

    ProcessSettings(Settings settings) {
        this.settings = settings;
        card = settings.card();
    }

    /** The settings that the processes imply: their beams, and the Higgs boson if one goes out. */
    Map<Key, Object> implied() {
        Map<Key, Object> implied = new EnumMap<>(Key.class);
        if (!card.has(Key.PARTICLES)) {
            card.each(Key.PROCESS, pattern -> ProcessPattern.incoming(text(pattern))).stream()
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(beams -> implied.put(
                            Key.PARTICLES,
                            machineOf(beams).stream().map(Species::toString).toList()));
        }
        if (!card.has(Key.HIGGS)
                && card.each(Key.PROCESS, pattern -> ProcessPattern.namesHiggs(text(pattern)))
                        .contains(true)) {
            implied.put(Key.HIGGS, true);
        }
        return implied;
    }

    /** A photon comes from the antiparticle of the lepton that it meets, and two come from electrons. */
    private static List<Species> machineOf(List<Species> incoming) {
        return !incoming.contains(Species.PHOTON)
                ? incoming
                : incoming.stream()
                        .filter(Species::isChargedLepton)
                        .findFirst()
                        .map(lepton ->
                                List.of(lepton.particle(), lepton.particle().anti()))
                        .orElse(FinalState.ELECTRON_BEAMS);
    }

    /** Those of the first process that names any, in the order of the beams. */
    List<Species> incoming() {
        return card.each(Key.PROCESS, pattern -> ProcessPattern.incoming(text(pattern))).stream()
                .flatMap(Optional::stream)
                .findFirst()
                .flatMap(this::fitted)
                .orElse(settings.particles());
    }

    private Optional<List<Species>> fitted(List<Species> written) {
        List<Species> machine = settings.particles();
        return Stream.of(written, List.of(written.get(1), written.get(0)))
                .filter(order -> IntStream.range(0, 2)
                        .allMatch(beam ->
                                order.get(beam).isPhoton() || order.get(beam).equals(machine.get(beam))))
                .findFirst();
    }

    /**
     * All that are named, whatever the diagrams. A state that is named twice has the order of the first, and the graphs
     * of both.
     */
    List<NamedState> named() {
        Map<List<Integer>, NamedState> named = new LinkedHashMap<>();
        card.each(Key.PROCESS, this::states).stream()
                .flatMap(List::stream)
                .forEach(one -> named.merge(one.state().content(), one, NamedState::and));
        return List.copyOf(named.values());
    }

    /** Those of them that no cut on a count rules out. */
    synchronized List<NamedState> possible() {
        if (possible == null) {
            List<Cut> cuts = new Selections(card, this).counts();
            possible = named().stream()
                    .filter(one -> cuts.stream().noneMatch(cut -> cut.rulesOut(one.state())))
                    .toList();
        }
        return possible;
    }

    synchronized Sizes sizes() {
        if (sizes == null) {
            sizes = new Sizes(
                    possible(), settings.vertices(), settings.massScheme().dynamic());
        }
        return sizes;
    }

    /** Those that have one of the selected diagrams. */
    synchronized List<Subprocess> subprocesses() {
        if (subprocesses == null) {
            subprocesses = select();
        }
        return subprocesses;
    }

    private List<Subprocess> select() {
        Map<List<Integer>, Subprocess> found = new LinkedHashMap<>();
        List<NamedState> named = possible();
        if (named.isEmpty() && !named().isEmpty()) {
            throw new RequestException(
                            "no selected final state has the particles that the cuts count. Loosen them, or name other states.")
                    .at(card.place(Key.CUTS));
        }
        sizes().requireListable();
        Map<List<Integer>, NamedState> merged =
                named.stream().collect(Collectors.toMap(one -> one.state().content(), one -> one));
        card.each(Key.PROCESS, pattern -> subprocesses(pattern, merged)).stream()
                .flatMap(List::stream)
                .forEach(process -> found.putIfAbsent(process.state().content(), process));
        if (found.isEmpty()) {
            throw new RequestException("the list of processes is empty. Name a final state.")
                    .at(card.place(Key.PROCESS));
        }
        return Overlap.exclusive(List.copyOf(found.values()));
    }

    /** What the names of particles mean in a cut or an observable. */
    UnaryOperator<String> names(String text, List<FinalState> states) {
        return Capitals.in(text, card.each(Key.PROCESS, ProcessSettings::text), states);
    }

    private static String text(Object pattern) {
        return TextFile.plain(pattern.toString());
    }

    private List<NamedState> states(Object pattern) {
        return states.computeIfAbsent(pattern, unused -> read(text(pattern)));
    }

    private List<NamedState> read(String pattern) {
        List<Species> beams = incoming();
        Optional<List<Species>> own =
                ProcessPattern.incoming(pattern).map(this::fitted).orElse(Optional.of(settings.particles()));
        if (!own.equals(Optional.of(beams))) {
            List<Species> other = own.isPresent() ? beams : settings.particles();
            throw new RequestException(
                    Words.quote(pattern) + " has other beams than " + other.get(0) + " " + other.get(1) + ", which "
                            + (own.isEmpty() && card.has(Key.PARTICLES) ? Key.PARTICLES : "another process")
                            + " names. A run has one pair of beams.");
        }
        if (ProcessPattern.namesHiggs(pattern) && !settings.flag(Key.HIGGS)) {
            throw new RequestException(
                    Words.quote(pattern) + " has a Higgs boson, but model.higgs is false. Remove that setting.");
        }
        List<NamedState> named = ProcessPattern.named(pattern, beams, settings.flag(Key.QCD), settings.flag(Key.CKM));
        if (named.stream()
                .flatMap(one -> one.routes().stream())
                .anyMatch(route -> !route.narrow().isEmpty())) {
            requireNarrowHiggs(settings.model());
        }
        return named;
    }

    static void requireNarrowHiggs(Model model) {
        if (!HiggsWidths.holdFor(model)
                || !(model.higgs().width() > 0
                        && model.higgs().width() < 1e-3 * model.higgs().mass())) {
            throw new RequestException(Words.format(
                    "the decays of the Higgs boson need it narrow: model.mh from %.0f to %.0f GeV, and a width above 0 and below a thousandth of that. Name the last particles, with model.higgs = true, or let it go out.",
                    HiggsWidths.LIGHTEST, HiggsWidths.HEAVIEST));
        }
    }

    private List<Subprocess> subprocesses(Object pattern, Map<List<Integer>, NamedState> merged) {
        DiagramSelection selection = settings.diagrams();
        Vertices vertices = settings.vertices();
        List<NamedState> counted = states(pattern).stream()
                .filter(one -> merged.containsKey(one.state().content()))
                .toList();
        if (counted.isEmpty()) {
            return List.of();
        }
        List<NamedState> named = counted.stream()
                .map(one -> one.isPlain()
                                && merged.getOrDefault(one.state().content(), one)
                                        .isPlain()
                        ? one
                        : merged.getOrDefault(one.state().content(), one))
                .filter(one -> !Catalogue.cancels(
                        one.state(), quark -> settings.model().mass(quark)))
                .toList();
        if (named.isEmpty()) {
            throw new RequestException(Words.quote(pattern.toString())
                    + " has no cross section: the three quarks that it exchanges have one mass, and cancel."
                    + " Give them exact masses that differ.");
        }
        List<Subprocess> processes = named.stream()
                .map(state -> selection.select(state, vertices))
                .filter(process -> !process.diagrams().isEmpty())
                .toList();
        if (processes.isEmpty()) {
            throw new RequestException(Words.quote(pattern.toString())
                    + (pattern.toString().contains("/")
                            ? " has no diagram without the lines after its /."
                            : selection.toString().equals("all")
                                    ? " has no diagram with these settings; a massless fermion does not couple to the Higgs boson."
                                    : " has no diagram of the set " + selection
                                            + ". \"caliburn processes\" shows the signals of each final state.")
                    + (selection.namesHiggs() && !settings.flag(Key.HIGGS)
                            ? " Without model.higgs = true, the Higgs boson decays only to b b~."
                            : ""));
        }
        return processes;
    }
}
