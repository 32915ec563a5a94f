package hep.caliburn.process;

import hep.caliburn.model.Species;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what a user writes for a process: a final state, a pattern such as {@code * * b b~}, or a group. */
public final class ProcessPattern {
    public static final int MOST_PARTICLES = 5;

    private static final ParticleClass FERMION = new ParticleClass("*", Species::isLightFermion, false);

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
        List<String> words = words(pattern);
        List<String> others = words.stream().filter(word -> !isPhoton(word)).toList();
        Group group = others.size() == 1 ? GROUPS.get(others.get(0).toLowerCase(Locale.ROOT)) : null;
        List<ParticleClass> places = group != null ? group.places : places(words, hasCapitalAntiquarks(pattern));
        int photons = group != null ? words.size() - 1 : 0;

        if (places.size() < 2 || places.size() + photons > MOST_PARTICLES) {
            throw new RequestException(Words.quote(pattern)
                    + " is not a final state. Give two to five particles, such as \"mu- vm~ u d~\" or \"z h\","
                    + " or one of the groups 2f, 4f, ffh, leptonic, semileptonic and hadronic.");
        }
        List<FinalState> states = new ArrayList<>(Matching.of(beams, places));
        states.removeIf(state -> group != null && !group.quarks.contains(state.count(Species::isQuark)));
        requireSome(states, () -> impossible(pattern, beams, places));
        states.removeIf(state -> Catalogue.needsMixing(state) && !mixing);
        requireSome(states, () -> Words.quote(pattern) + " needs quark mixing. Set model.ckm = true.");
        states.removeIf(state -> state.has(Species::isGluon) && !qcd);
        requireSome(states, () -> Words.quote(pattern) + " has gluons. Set model.qcd = true.");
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
        int arrow = pattern.indexOf('>');
        if (arrow < 0) {
            return Optional.empty();
        }
        String start = pattern.substring(0, arrow)
                .replaceFirst("(=|(?<=\\s)-|(?<=[-+1-3])-)\\s*$", "")
                .replaceAll("(?i)\\b(e|mu)([-+])", "$1$2 ");
        List<Species> beams = tokens(start).stream()
                .flatMap(word -> Species.named(word).stream())
                .filter(ProcessPattern::canBeBeam)
                .toList();
        if (beams.size() != 2 || tokens(start).size() != 2) {
            throw new RequestException(
                    pattern.indexOf(',') >= 0 && tokens(start).size() > 2
                            ? chain(pattern)
                            : "the beams of " + Words.quote(pattern)
                                    + " must be two of e-, e+, mu- and mu+, or be left out.");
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

    /** Whether its states have an outgoing Higgs boson. */
    public static boolean namesHiggs(String pattern) {
        return tokens(pattern).stream()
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
        boolean antiquarks = !Matching.of(beams, places(words, true)).isEmpty();
        if (antiquarks && !Matching.of(beams, places(words, false)).isEmpty()) {
            throw Capitals.refusal(
                    words.stream().filter(Capitals::isAmbiguous).findFirst().orElseThrow());
        }
        return antiquarks;
    }

    private static List<ParticleClass> places(List<String> words, boolean capitalAntiquarks) {
        return words.stream()
                .map(capitalAntiquarks ? Capitals::antiquark : Capitals::quark)
                .map(ParticleClass::named)
                .toList();
    }

    private static boolean isPhoton(String word) {
        return Species.named(word).filter(Species::isPhoton).isPresent();
    }

    private static List<String> words(String pattern) {
        String outgoing = pattern.substring(pattern.indexOf('>') + 1);
        if (outgoing.contains(">") || outgoing.contains("/")) {
            throw new RequestException(chain(pattern));
        }
        return tokens(outgoing);
    }

    private static String chain(String pattern) {
        return Words.quote(pattern)
                + " has a decay chain or a /, which are not read. Name the last particles, and choose their graphs with diagrams, as in --process \"mu- mu+ b b~\" --diagrams \"Z(3, 4) and H(5, 6)\".";
    }

    private static List<String> tokens(String text) {
        return Pattern.compile("[^\\s,()>]+")
                .matcher(text)
                .results()
                .map(word -> word.group())
                .toList();
    }

    private static void requireSome(List<FinalState> states, Supplier<String> refusal) {
        if (states.isEmpty()) {
            throw new RequestException(refusal.get());
        }
    }

    private static String impossible(String pattern, List<Species> beams, List<ParticleClass> places) {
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
        return beams.get(0) + " " + beams.get(1) + " cannot produce " + Words.quote(pattern) + ": " + cause
                + ". \"caliburn processes\" lists the final states.";
    }
}
