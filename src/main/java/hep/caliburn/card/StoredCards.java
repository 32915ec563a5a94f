package hep.caliburn.card;

import hep.caliburn.selection.Cut;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps the meaning of the full cards that earlier releases stored in their files, where a default has moved since. */
public final class StoredCards {
    /** A quark in capitals, as the argument of an observable. It always meant the quark. */
    private static final Pattern CAPITAL = Pattern.compile("[(,] *[UDSCB](?= *[,)])");

    private StoredCards() {}

    /** The text with the old behaviour spelt out for each later key that it lacks. */
    public static String upgraded(String card) {
        return card.contains("\nrunning_alpha = ")
                ? card
                : CAPITAL.matcher(card.replaceFirst("(?m)^widths = ", "running_alpha = false\n$0"))
                        .replaceAll(quark -> quark.group().toLowerCase(Locale.ROOT));
    }

    /** The first cut of a card of release 0.1.0 that had another meaning there. */
    public static Optional<Cut> readOtherwise(Settings settings) {
        List<Cut> cuts = settings.cuts();
        return settings.subprocesses().stream()
                .map(process -> settings.nominalAcceptance(process, cuts))
                .flatMap(acceptance -> cuts.stream().filter(acceptance::wasReadOtherwise))
                .findFirst();
    }
}
