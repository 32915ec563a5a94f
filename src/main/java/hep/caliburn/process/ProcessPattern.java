package hep.caliburn.process;

import hep.caliburn.model.Flavour;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a user writes for a process: a final state, a pattern such as {@code * * b b~}, or a group. */
public final class ProcessPattern {
    private static final Map<String, List<Integer>> QUARKS_IN_GROUP =
            Map.of("all", List.of(0, 2, 4), "leptonic", List.of(0), "semileptonic", List.of(2), "hadronic", List.of(4));

    private static final Pattern PHOTON = Pattern.compile("(?i)(?<![^\\s,>(])(a|gamma|photon|22)(?![^\\s,)])");

    private ProcessPattern() {}

    /** The states of a pattern, with their particles in the order of its words. */
    public static List<FinalState> expand(String pattern, boolean qcd, boolean mixing) {
        return named(pattern, qcd, mixing).stream().map(NamedState::state).toList();
    }

    /** The same, each with what the pattern says of its order. */
    public static List<NamedState> named(String pattern, boolean qcd, boolean mixing) {
        Matcher photon = PHOTON.matcher(pattern);
        if (photon.find()) {
            String rest = pattern.substring(0, photon.start()) + " " + pattern.substring(photon.end());
            if (PHOTON.matcher(rest).find()) {
                throw new RequestException(
                        Words.quote(pattern) + " has more than one photon, and Caliburn makes one at most.");
            }
            List<NamedState> states = named(rest.replaceAll("^[\\s,]+|[\\s,]+$", ""), qcd, mixing).stream()
                    .filter(named -> !named.state().hasGluons())
                    .map(NamedState::withPhoton)
                    .toList();
            if (states.isEmpty()) {
                throw new RequestException(
                        Words.quote(pattern) + " has gluons and a photon. A photon goes only with four fermions.");
            }
            return states;
        }
        List<Integer> quarks = QUARKS_IN_GROUP.get(pattern.strip().toLowerCase(Locale.ROOT));
        if (quarks != null) {
            return Catalogue.all().stream()
                    .filter(state ->
                            state.count(Flavour::isBoson) == 0 && quarks.contains(state.count(Flavour::isQuark)))
                    .filter(state -> mixing || !Catalogue.needsMixing(state))
                    .map(state -> new NamedState(state, Collections.nCopies(4, ParticleClass.named("*"))))
                    .toList();
        }
        List<ParticleClass> slots = slots(words(pattern), hasCapitalAntiquarks(pattern));
        List<FinalState> states = matching(slots);
        if (states.isEmpty()) {
            throw new RequestException(impossible(pattern, slots));
        }
        states.removeIf(state -> Catalogue.needsMixing(state) && !mixing);
        if (states.isEmpty()) {
            throw new RequestException(Words.quote(pattern) + " needs quark mixing. Set model.ckm = true.");
        }
        states.removeIf(state -> state.hasGluons() && !qcd);
        if (states.isEmpty()) {
            throw new RequestException(Words.quote(pattern) + " has gluons. Set model.qcd = true.");
        }
        return states.stream().map(state -> new NamedState(state, slots)).toList();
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

    /** Whether a pattern writes antiquarks as WHIZARD does. If both readings give a final state, it is refused. */
    static boolean hasCapitalAntiquarks(String pattern) {
        if (Capitals.isAllCapitals(pattern)
                || Arrays.stream(pattern.split("[\\s,>()]+", -1)).noneMatch(Capitals::isAmbiguous)) {
            return false;
        }
        List<String> words = words(PHOTON.matcher(pattern).replaceAll(" "));
        boolean antiquarks = !matching(slots(words, true)).isEmpty();
        if (antiquarks && !matching(slots(words, false)).isEmpty()) {
            throw Capitals.refusal(
                    words.stream().filter(Capitals::isAmbiguous).findFirst().orElseThrow());
        }
        return antiquarks;
    }

    private static List<FinalState> matching(List<ParticleClass> slots) {
        List<FinalState> states = new ArrayList<>();
        for (FinalState state : Catalogue.all()) {
            if (state.photon() == 0) {
                arrange(slots, List.of(), state.particles()).ifPresent(states::add);
            }
        }
        return states;
    }

    private static List<ParticleClass> slots(List<String> words, boolean capitalAntiquarks) {
        return words.stream()
                .map(capitalAntiquarks ? Capitals::antiquark : Capitals::quark)
                .map(ParticleClass::named)
                .toList();
    }

    /** Refuses bosons as outgoing particles, with the request that is meant. */
    private static void refuseBosons(String pattern, List<String> words) {
        String bosons = words.stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> word.matches("(w[-+pm]?|z0?|h0?){1,2}|higgs|-?24|2[35]"))
                .collect(Collectors.joining())
                .replace("24", "w")
                .replace("23", "z")
                .replace("25", "h");
        if (bosons.isEmpty()) {
            return;
        }
        String meant = bosons.contains("h")
                ? "--process \"b b~ * *\" --diagrams higgs; with --set model.higgs=true the other decays come too"
                : bosons.matches("(.*w){2}.*")
                        ? "--process all --diagrams WW"
                        : bosons.matches("(.*z){2}.*")
                                ? "--process all --diagrams ZZ"
                                : "the fermions themselves, as in --process \"e- ve~ u d~\"";
        throw new RequestException(Words.quote(pattern)
                + " has bosons, and Caliburn makes the four fermions that they decay to. Ask for " + meant + ".");
    }

    private static List<String> words(String pattern) {
        int arrow = pattern.indexOf('>');
        if (arrow >= 0
                && !pattern.substring(0, arrow)
                        .toLowerCase(Locale.ROOT)
                        .matches("\\s*(e\\+[\\s,]*e-|e-[\\s,]*e\\+|e1[\\s,]+e1)\\s*[-=]?")) {
            throw new RequestException("the beams of " + Words.quote(pattern) + " must be \"e+ e-\", or be left out.");
        }
        List<String> words = Pattern.compile("[^\\s,()]+")
                .matcher(pattern.substring(arrow + 1))
                .results()
                .map(word -> word.group())
                .toList();
        refuseBosons(pattern, words);
        if (words.size() != 4) {
            throw new RequestException(
                    Words.quote(pattern) + " is not a final state. Give four particles, such as \"mu- vm~ u d~\","
                            + " or one of all, leptonic, semileptonic and hadronic; an \"a\" adds a photon.");
        }
        return words;
    }

    private static Optional<FinalState> arrange(List<ParticleClass> slots, List<Flavour> placed, List<Flavour> left) {
        if (left.isEmpty()) {
            return Optional.of(new FinalState(placed));
        }
        for (Flavour next : left) {
            if (slots.get(placed.size()).members().test(next)) {
                List<Flavour> rest = new ArrayList<>(left);
                rest.remove(next);
                Optional<FinalState> state = arrange(
                        slots, Stream.concat(placed.stream(), Stream.of(next)).toList(), rest);
                if (state.isPresent()) {
                    return state;
                }
            }
        }
        return Optional.empty();
    }

    private static String impossible(String pattern, List<ParticleClass> slots) {
        String cause = slots.stream().allMatch(ParticleClass::isSingle)
                ? obstacle(new FinalState(slots.stream()
                        .map(slot -> Flavour.named(slot.name()).orElseThrow())
                        .toList()))
                : "no final state matches it";
        return "e+ e- cannot produce " + Words.quote(pattern) + ": " + cause
                + ". \"caliburn processes\" lists the final states.";
    }

    /** The first law that a state with no diagram breaks. */
    private static String obstacle(FinalState state) {
        int thirds = total(state, Flavour::thirds);
        if (thirds != 0) {
            return "its charges add up to " + (thirds % 3 == 0 ? Integer.toString(thirds / 3) : thirds + "/3")
                    + ", not 0";
        }
        if (total(state, one -> one.isQuark() ? Integer.signum(one.pdg()) : 0) != 0) {
            return "it has not as many quarks as antiquarks";
        }
        for (Flavour lepton : Flavour.FERMIONS) {
            if (lepton.isChargedLepton()
                    && total(
                                    state,
                                    one -> List.of(lepton, lepton.partner()).contains(one.particle())
                                            ? Integer.signum(one.pdg())
                                            : 0)
                            != 0) {
                return "it does not conserve the number of the lepton family of " + lepton + " and " + lepton.partner();
            }
        }
        if (state.hasGluons() && state.count(Flavour::isQuark) == 0) {
            return "gluons come only from quarks, and it has none";
        }
        return "it needs a neutral current that changes a quark's flavour";
    }

    private static int total(FinalState state, ToIntFunction<Flavour> number) {
        return state.particles().stream().mapToInt(number).sum();
    }
}
