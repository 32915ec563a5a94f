package hep.caliburn.process;

import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Expands the decays that a process names into all the cascades that they stand for. */
final class Cascades {
    /** The most particles after all decays. */
    static final int MOST_LEAVES = 8;

    private static final int MOST_CASCADES = 20_000;
    private static final ParticleClass NEUTRINO = ParticleClass.named("neutrino");

    private final String whole;
    private final boolean qcd;
    private final boolean mixing;
    private final Map<ChainText, List<Cascade>> known = new HashMap<>();

    Cascades(String whole, boolean qcd, boolean mixing) {
        this.whole = whole;
        this.qcd = qcd;
        this.mixing = mixing;
    }

    /** Those of a parent that gives some particles, which then decay as a text says. */
    List<Cascade> of(Species parent, List<Species> particles, ChainText text) {
        for (ChainText decay : text.decays()) {
            if (!particles.contains(decay.parent())) {
                throw ChainText.refusal(
                        whole,
                        "there is no " + decay.parent() + " in "
                                + Words.quote(text.products().strip())
                                + ". A decay of a decay's product goes in parentheses with it, as in \"t t~, (t > b w+, w+ > u d~)\"");
            }
        }
        List<List<Cascade>> choices = new ArrayList<>();
        for (int i = 0; i < particles.size(); i++) {
            Species one = particles.get(i);
            List<ChainText> own = text.decays().stream()
                    .filter(decay -> decay.parent().equals(one))
                    .toList();
            // As many decays as particles are dealt out; otherwise each particle takes any of them.
            int place = Collections.frequency(particles.subList(0, i), one);
            List<ChainText> taken =
                    own.size() == Collections.frequency(particles, one) ? own.subList(place, place + 1) : own;
            choices.add(
                    own.isEmpty()
                            ? List.of(Cascade.stable(one))
                            : taken.stream()
                                    .flatMap(decay -> of(decay).stream())
                                    .toList());
        }
        return combined(parent, choices, text.without());
    }

    /** Those of one decay. */
    List<Cascade> of(ChainText decay) {
        List<Cascade> found = known.get(decay);
        if (found == null) {
            List<String> words = ProcessPattern.tokens(decay.products());
            found = decay.parent().is(Species.HIGGS) ? ofHiggs(decay, words) : offShell(decay, words);
            known.put(decay, found);
        }
        return found;
    }

    private List<Cascade> offShell(ChainText decay, List<String> words) {
        Species parent = decay.parent();
        List<ParticleClass> places = isWord(words, "all")
                ? Collections.nCopies(parent.isBoson() ? 2 : 3, ProcessPattern.FERMION)
                : isWord(words, "invisible") ? List.of(NEUTRINO, NEUTRINO) : places(decay, words);
        List<FinalState> states = new ArrayList<>(Matching.of(List.of(parent, Species.NOTHING), places, mixing));
        states.removeIf(state -> state.has(Species::isGluon) && !qcd);
        if (states.isEmpty()) {
            throw ProcessPattern.impossible(decay.toString(), List.of(parent, Species.NOTHING), places, qcd, mixing);
        }
        for (FinalState state : states) {
            if (state.particles().stream().mapToDouble(Masses.HEAVY::of).sum() >= Masses.HEAVY.of(parent)) {
                throw ChainText.refusal(whole, "the " + parent + " is too light to decay to " + state);
            }
        }
        return states.stream()
                .flatMap(state -> of(parent, state.particles(), decay).stream())
                .toList();
    }

    private List<Cascade> ofHiggs(ChainText decay, List<String> words) {
        if (!decay.without().isEmpty()) {
            throw ChainText.refusal(
                    whole, "a decay of the Higgs boson takes no /. Name its bosons, as in \"(h > z z, z > l+ l-)\"");
        }
        List<Cascade> found = new ArrayList<>();
        if (isWord(words, "all") && decay.decays().isEmpty()) {
            HiggsWidths.CHANNELS.forEach(
                    channel -> found.addAll(toPair(List.of(channel.first(), channel.second()), decay)));
            return found.stream()
                    .map(one -> new Cascade(one.species(), one.products(), Set.of(), true))
                    .toList();
        }
        List<ParticleClass> places = isWord(words, "invisible")
                ? Collections.nCopies(4, NEUTRINO)
                : isWord(words, "all") ? List.of() : places(decay, words);
        for (HiggsWidths.Channel channel : HiggsWidths.EVERY_CHANNEL) {
            List<Species> pair = List.of(channel.first(), channel.second());
            if (places.size() == 2) {
                Matching.arrange(places, pair).ifPresent(ordered -> found.addAll(toPair(ordered, decay)));
            } else if (places.size() == 4
                    && channel.isBosonPair()
                    && decay.decays().isEmpty()) {
                toPair(pair, decay).stream()
                        .filter(one -> Matching.arrange(places, one.leaves()).isPresent())
                        .forEach(found::add);
            }
        }
        if (found.isEmpty()) {
            throw ChainText.refusal(
                    whole,
                    Words.quote(decay.toString())
                            + " is no decay of the Higgs boson. It goes to a pair of fermions, to g g,"
                            + " a a, z a, w+ w-, z z or four fermions, or is invisible or all");
        }
        return found;
    }

    /** Two W or Z bosons cannot both be on their mass shell, so they always decay. */
    private List<Cascade> toPair(List<Species> pair, ChainText decay) {
        List<ChainText> decays = new ArrayList<>(decay.decays());
        if (pair.stream().allMatch(Species::isHeavy)) {
            pair.stream()
                    .distinct()
                    .filter(boson -> decay.decays().stream()
                            .noneMatch(one -> one.parent().equals(boson)))
                    .forEach(boson -> decays.add(new ChainText(boson.toString(), "all", Set.of(), List.of())));
        }
        List<Cascade> found = of(Species.HIGGS, pair, new ChainText(decay.head(), decay.products(), Set.of(), decays));
        if (found.stream()
                .flatMap(one -> one.products().stream())
                .anyMatch(boson -> boson.leaves().size() > 2)) {
            throw ChainText.refusal(whole, "the W or Z of a Higgs boson decays to two fermions");
        }
        return found;
    }

    private List<ParticleClass> places(ChainText decay, List<String> words) {
        if (words.size() < 2 || words.size() > 4) {
            throw ChainText.refusal(
                    whole, Words.quote(decay.toString()) + " needs two to four particles, or the word all");
        }
        words.stream().filter(Capitals::isAmbiguous).findFirst().ifPresent(word -> {
            if (!Capitals.isAllCapitals(whole)) {
                throw Capitals.refusal(word);
            }
        });
        return ProcessPattern.places(words, false);
    }

    private List<Cascade> combined(Species parent, List<List<Cascade>> choices, Set<Species> without) {
        if (choices.stream()
                        .mapToInt(choice -> choice.stream()
                                .mapToInt(one -> one.leaves().size())
                                .max()
                                .orElse(0))
                        .sum()
                > MOST_LEAVES) {
            throw new RequestException(Words.quote(whole) + " ends in more than " + MOST_LEAVES
                    + " particles. Leave a decay out, and Pythia makes it.");
        }
        double count = choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count > MOST_CASCADES) {
            throw new RequestException(Words.format(
                    "%s has %.0f combinations of decays, and a run takes %d. Make a run for each decay of one particle.",
                    Words.quote(whole), count, MOST_CASCADES));
        }
        List<List<Cascade>> lists = List.of(List.of());
        for (List<Cascade> choice : choices) {
            lists = lists.stream()
                    .flatMap(list -> choice.stream()
                            .map(next -> Stream.concat(list.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return lists.stream()
                .map(products -> new Cascade(parent, products, without, false))
                .toList();
    }

    private static boolean isWord(List<String> words, String word) {
        return words.size() == 1 && words.get(0).equalsIgnoreCase(word);
    }
}
