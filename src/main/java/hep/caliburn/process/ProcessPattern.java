package hep.caliburn.process;

import hep.caliburn.model.Species;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads what a user writes for a process: a final state, a pattern such as {@code * * b b~}, a group, or any of those
 * with decays.
 */
public final class ProcessPattern {
    public static final int MOST_PARTICLES = 6;

    static final ParticleClass FERMION = new ParticleClass("*", Species::isLightFermion, false);

    /** The places of a group, and the numbers of quarks that its states may have. */
    private record Group(List<ParticleClass> places, Set<Integer> quarks) {
        static Group ofFour(Integer... quarks) {
            return new Group(Collections.nCopies(4, FERMION), Set.of(quarks));
        }
    }

    private static final Map<String, Group> GROUPS = Map.of(
            "all",
            Group.ofFour(0, 2, 4),
            "4f",
            Group.ofFour(0, 2, 4),
            "leptonic",
            Group.ofFour(0),
            "semileptonic",
            Group.ofFour(2),
            "hadronic",
            Group.ofFour(4),
            "6f",
            new Group(Collections.nCopies(6, FERMION), Set.of(0, 2, 4, 6)),
            "2f",
            new Group(List.of(FERMION, FERMION), Set.of(0, 2)),
            "ffh",
            new Group(List.of(FERMION, FERMION, ParticleClass.of(Species.HIGGS)), Set.of(0, 2)));

    private ProcessPattern() {}

    /** The states of a pattern, with their particles in the order of its words. */
    public static List<FinalState> expand(String pattern, boolean qcd, boolean mixing) {
        return named(pattern, incoming(pattern).orElse(FinalState.ELECTRON_BEAMS), qcd, mixing).stream()
                .map(NamedState::state)
                .toList();
    }

    /** The same for some beams, each with what the pattern says of its order. */
    public static List<NamedState> named(String pattern, List<Species> beams, boolean qcd, boolean mixing) {
        ChainText text = ChainText.read(pattern);
        List<NamedState> produced = produced(pattern, beams, qcd, mixing);
        if (text.decays().isEmpty()) {
            return produced.stream()
                    .map(one ->
                            new NamedState(one.state(), one.places(), List.of(new Route(List.of(), text.without()))))
                    .toList();
        }
        Cascades cascades = new Cascades(pattern, qcd, mixing);
        return gathered(
                beams,
                produced.stream()
                        .flatMap(one -> cascades.of(Species.NOTHING, one.state().particles(), text).stream()));
    }

    /** The states of one particle's decay, written as in a chain. */
    public static List<NamedState> decay(String text, boolean qcd, boolean mixing) {
        List<ChainText> decays = ChainText.read("a, (" + text + ")").decays();
        if (decays.size() != 1) {
            throw ChainText.refusal(text, "a decay starts with one of w+, w-, z, h, t and t~");
        }
        return gathered(
                List.of(decays.get(0).parent(), Species.NOTHING),
                new Cascades(text, qcd, mixing).of(decays.get(0)).stream());
    }

    /** Cascades that end in the same particles are one state, in the order of the first. */
    private static List<NamedState> gathered(List<Species> beams, Stream<Cascade> cascades) {
        Map<List<Integer>, NamedState> states = new LinkedHashMap<>();
        cascades.forEach(cascade -> {
            FinalState state = new FinalState(beams, cascade.leaves());
            states.merge(
                    state.content(),
                    new NamedState(state, NamedState.of(state).places(), List.copyOf(cascade.routes(state))),
                    NamedState::and);
        });
        return List.copyOf(states.values());
    }

    private static List<NamedState> produced(String pattern, List<Species> beams, boolean qcd, boolean mixing) {
        List<String> words = words(pattern);
        List<String> others = words.stream().filter(word -> !isPhoton(word)).toList();
        Group group = others.size() == 1 ? GROUPS.get(others.get(0).toLowerCase(Locale.ROOT)) : null;
        List<ParticleClass> places = group != null ? group.places : places(words, hasCapitalAntiquarks(pattern));
        int photons = group != null ? words.size() - 1 : 0;
        if (places.size() < 2 || places.size() + photons > MOST_PARTICLES) {
            throw new RequestException(Words.quote(pattern)
                    + " is not a final state. Give two to six particles, such as \"mu- vm~ u d~\" or \"z h\","
                    + " or one of the groups 2f, 4f, 6f, ffh, leptonic, semileptonic and hadronic.");
        }
        List<FinalState> states = new ArrayList<>(Matching.of(beams, places, mixing));
        states.removeIf(state -> (group != null && !group.quarks.contains(state.count(Species::isQuark)))
                || (state.has(Species::isGluon) && !qcd));
        if (states.isEmpty()) {
            throw impossible(pattern, beams, places, qcd, mixing);
        }
        return states.stream()
                .map(state -> new NamedState(state, places).withPhotons(photons).withPhotonLast())
                .toList();
    }

    /** The one state that a text names. */
    public static FinalState single(String text) {
        List<FinalState> states = expand(text, true, true);
        // A pattern that fits one state of the paper means that one.
        List<FinalState> unmixed =
                states.stream().filter(state -> !Catalogue.needsMixing(state)).toList();
        if (unmixed.size() == 1) {
            return unmixed.get(0);
        }
        if (states.size() > 1) {
            throw new RequestException(Words.quote(text) + " stands for " + states.size()
                    + " final states. Name one, such as \"" + states.get(0) + "\".");
        }
        return states.get(0);
    }

    /** The particles of a state as {@link FinalState#toString} wrote them. */
    public static List<Species> particles(String written) {
        return Stream.of(written.split(" "))
                .map(name -> Species.named(name).orElseThrow())
                .toList();
    }

    /** The incoming particles that a pattern names. Of a particle and its antiparticle, the particle comes first. */
    public static Optional<List<Species>> incoming(String pattern) {
        String head = ChainText.read(pattern).head();
        if (head.isEmpty()) {
            return Optional.empty();
        }
        String start = head.substring(0, head.length() - 1)
                .replaceFirst("(=|(?<=\\s)-|(?<=[-+1-3])-)\\s*$", "")
                .replaceAll("(?i)\\b(e|mu)([-+])", "$1$2 ");
        List<Species> beams = tokens(start).stream()
                .flatMap(word -> Species.named(word).stream())
                .filter(ProcessPattern::canBeBeam)
                .toList();
        if (beams.size() != 2 || tokens(start).size() != 2) {
            throw new RequestException(
                    "the beams of " + Words.quote(pattern) + " must be two of e-, e+, mu-, mu+ and a, or be left out."
                            + (tokens(start).size() > 2
                                    ? " In a chain, a decay starts with one of w+, w-, z, h, t and t~."
                                    : "")
                            + (tokens(start).size() == 1
                                            && Species.named(start.strip())
                                                    .filter(Species::isHeavy)
                                                    .isPresent()
                                    ? " A decay follows its production, as in \"z h, h > b b~\"; \"caliburn decays\" gives its width."
                                    : ""));
        }
        boolean capitals = start.strip().matches("E1[\\s,]+E1");
        return Optional.of(
                capitals || beams.get(0).equals(beams.get(1).anti())
                        ? List.of(
                                beams.get(0).particle(), beams.get(0).particle().anti())
                        : beams);
    }

    public static boolean canBeBeam(Species species) {
        return species.isPhoton() || (species.isChargedLepton() && Math.abs(species.pdg()) <= 13);
    }

    /** Whether its states have a Higgs boson that goes out, or decays in a chain. */
    public static boolean namesHiggs(String pattern) {
        return words(pattern).stream()
                .anyMatch(word ->
                        word.equalsIgnoreCase("ffh") || Species.named(word).equals(Optional.of(Species.HIGGS)));
    }

    /** Whether a pattern writes antiquarks as WHIZARD does. If both readings give a final state, it is refused. */
    static boolean hasCapitalAntiquarks(String pattern) {
        List<String> words = words(pattern);
        if (Capitals.isAllCapitals(pattern)
                || words.stream().noneMatch(Capitals::isAmbiguous)
                || words.size() > MOST_PARTICLES) {
            return false;
        }
        List<Species> beams = incoming(pattern).orElse(FinalState.ELECTRON_BEAMS);
        boolean antiquarks = !Matching.of(beams, places(words, true), true).isEmpty();
        if (antiquarks && !Matching.of(beams, places(words, false), true).isEmpty()) {
            throw Capitals.refusal(
                    words.stream().filter(Capitals::isAmbiguous).findFirst().orElseThrow());
        }
        return antiquarks;
    }

    static List<ParticleClass> places(List<String> words, boolean capitalAntiquarks) {
        return words.stream()
                .map(capitalAntiquarks ? Capitals::antiquark : Capitals::quark)
                .map(ParticleClass::named)
                .toList();
    }

    private static boolean isPhoton(String word) {
        return Species.named(word).filter(Species::isPhoton).isPresent();
    }

    private static List<String> words(String pattern) {
        return tokens(ChainText.read(pattern).products());
    }

    static List<String> tokens(String text) {
        return Pattern.compile("[^\\s,()>]+")
                .matcher(text)
                .results()
                .map(word -> word.group())
                .toList();
    }

    /** Why some places have no state. */
    static RequestException impossible(
            String pattern, List<Species> beams, List<ParticleClass> places, boolean qcd, boolean mixing) {
        if (!mixing
                && Matching.of(beams, places, false).isEmpty()
                && !Matching.of(beams, places, true).isEmpty()) {
            return new RequestException(Words.quote(pattern) + " needs quark mixing. Set model.ckm = true.");
        }
        if (!qcd && !Matching.of(beams, places, mixing).isEmpty()) {
            return new RequestException(Words.quote(pattern) + " has gluons. Set model.qcd = true.");
        }
        String cause = "no final state matches it";
        if (places.stream().allMatch(ParticleClass::isSingle)) {
            FinalState state = new FinalState(
                    beams,
                    places.stream()
                            .map(place -> Species.named(place.name()).orElseThrow())
                            .toList());
            cause = Laws.broken(state)
                    .orElse(
                            Catalogue.needsMixing(state)
                                    ? "it needs a neutral current that changes a quark's flavour"
                                    : "it has no graph without a loop");
        }
        return new RequestException(
                beams.contains(Species.NOTHING)
                        ? "there is no decay " + Words.quote(pattern) + ": " + cause + "."
                        : beams.get(0) + " " + beams.get(1) + " cannot produce " + Words.quote(pattern) + ": " + cause
                                + ". \"caliburn processes\" lists the final states.");
    }
}
