package hep.caliburn.process;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Settles a quark's name in capitals, such as {@code U}: to WHIZARD it is the antiquark, to others the quark. */
public final class Capitals {
    private Capitals() {}

    static boolean isAmbiguous(String word) {
        return word.matches("[UDSCBT]");
    }

    static boolean isAllCapitals(String text) {
        return text.chars().noneMatch(Character::isLowerCase);
    }

    static String quark(String word) {
        return isAmbiguous(word) ? word.toLowerCase(Locale.ROOT) : word;
    }

    static String antiquark(String word) {
        return isAmbiguous(word) ? quark(word) + "~" : word;
    }

    static RequestException refusal(String word) {
        return new RequestException(
                Words.quote(word) + " is the quark in a card in capitals, but WHIZARD's antiquark. Write " + quark(word)
                        + " or " + antiquark(word) + ".");
    }

    /**
     * What the names mean in a cut or an observable.
     *
     * @param patterns the processes as they were written
     * @param states what those stand for
     */
    public static UnaryOperator<String> in(String text, List<String> patterns, List<FinalState> states) {
        return word -> {
            if (!isAmbiguous(word)) {
                return word;
            }
            if (patterns.stream().anyMatch(ProcessPattern::hasCapitalAntiquarks)) {
                return antiquark(word);
            }
            if (isAllCapitals(text.replaceAll("[GTM]eV|\\de[-+]?\\d", ""))
                    && patterns.stream().allMatch(Capitals::isAllCapitals)) {
                return quark(word);
            }
            List<String> present = Stream.of(quark(word), antiquark(word))
                    .filter(name -> states.stream()
                            .anyMatch(state ->
                                    state.count(ParticleClass.named(name).members()) > 0))
                    .toList();
            if (present.size() > 1) {
                throw refusal(word);
            }
            return present.isEmpty() ? word : present.get(0);
        };
    }
}
