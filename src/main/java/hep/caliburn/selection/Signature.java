package hep.caliburn.selection;

import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ParticleClass;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a detector shows of an event, such as {@code mu+ mu- missing}, as cuts on counts. */
public final class Signature {
    /** States that would need to lose more particles than this are left out. */
    private static final int MOST_LOST = 2;

    private static final List<String> NUMBERS = List.of("one", "two", "three", "four", "five", "six");
    private static final Predicate<Species> TAU = Species.of(15)::is;

    private final List<String> words = new ArrayList<>();
    private final Taus taus;
    private int neutrinos;
    private boolean missing;
    private boolean anything;

    /** What a tau passes for, beside itself. */
    public enum Taus {
        LEPTONS,
        JETS,
        APART
    }

    public Signature(String text, Taus taus) {
        this.taus = taus;
        int repeat = 1;
        for (String word : text.toLowerCase(Locale.ROOT).strip().split("[\\s,]+", -1)) {
            if (word.matches("[1-6]") || NUMBERS.contains(word)) {
                repeat = word.length() == 1 ? Integer.parseInt(word) : NUMBERS.indexOf(word) + 1;
            } else if (word.equals("missing") || word.equals("anything")) {
                missing |= word.equals("missing");
                anything |= word.equals("anything");
            } else if (!word.matches("and|\\+|energy|")) {
                ParticleClass named = ParticleClass.named(word.replaceFirst("^(jet|quark|lepton|neutrino)s$", "$1"));
                if (Species.ALL.stream().filter(named.members()).allMatch(Species::isNeutrino)) {
                    neutrinos += repeat;
                } else if (Species.ALL.stream().filter(named.members()).anyMatch(Scenes.VISIBLE)) {
                    words.addAll(
                            Collections.nCopies(repeat, named.name().matches("\\*|all") ? "visible" : named.name()));
                } else {
                    throw new RequestException("a detector does not see the " + word + ". Name what it decays to.");
                }
                repeat = 1;
            }
        }
        missing |= neutrinos > 0;
        if (words.size() > ProcessPattern.MOST_PARTICLES || (words.isEmpty() && !missing)) {
            throw new RequestException(
                    Words.quote(text)
                            + " is not a signature. Name up to six particles, and \"missing\" or \"anything\" for the rest, as in \"mu+ mu- missing\" or \"4 jets\".");
        }
    }

    /** Whether an event may have more than the particles named. */
    public boolean isOpen() {
        return missing || anything;
    }

    /** The cuts that leave the events which show it. */
    public String cuts(boolean beamsLoseEnergy) {
        List<String> cuts = new ArrayList<>();
        // Hall's condition: each class must have enough members for all the words that ask for one of them.
        words.stream()
                .distinct()
                .forEach(word -> cuts.add(count(word) + " >= "
                        + words.stream()
                                .filter(other -> Species.ALL.stream()
                                        .filter(members(other))
                                        .allMatch(members(word)))
                                .count()));
        if (neutrinos > 0) {
            cuts.add("count(neutrino) >= " + neutrinos);
        }
        if (!anything) {
            cuts.add("count(visible) == " + words.size());
            cuts.add(missing ? "count(lost) <= " + MOST_LOST : "count(lost) == 0");
            cuts.add("count(all) == " + (missing ? "count(visible) + count(neutrino)" : words.size()));
        }
        if (missing && !beamsLoseEnergy) {
            cuts.add("count(lost) + count(neutrino) > 0");
        }
        return String.join(" and ", cuts);
    }

    /** How a state comes to show it, such as "e- e+ lost". */
    public String explain(FinalState state) {
        List<Species> left = new ArrayList<>(state.particles());
        words.stream()
                .sorted(Comparator.comparingLong(
                        word -> Species.ALL.stream().filter(members(word)).count()))
                .forEach(word -> left.stream().filter(members(word)).findFirst().ifPresent(left::remove));
        String others = left.stream()
                .filter(one -> !one.isNeutrino())
                .map(Species::toString)
                .collect(Collectors.joining(" "));
        String how = Stream.of(
                        others.isEmpty() ? "" : anything ? "beside " + others : others + " lost",
                        left.stream().anyMatch(Species::isNeutrino) ? "neutrinos" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return !how.isEmpty() ? how : missing ? "radiation of the beams" : "as it is";
    }

    private Predicate<Species> members(String word) {
        Predicate<Species> own = ParticleClass.named(word).members();
        return word.equals("lepton") && taus != Taus.LEPTONS
                ? own.and(TAU.negate())
                : word.equals("jet") && taus == Taus.JETS ? own.or(TAU) : own;
    }

    private String count(String word) {
        return word.equals("lepton") && taus != Taus.LEPTONS
                ? "count(l-) + count(l+)"
                : "count(" + word + ")" + (word.equals("jet") && taus == Taus.JETS ? " + count(ta-) + count(ta+)" : "");
    }
}
