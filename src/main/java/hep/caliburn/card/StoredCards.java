package hep.caliburn.card;

import hep.caliburn.process.Branch;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSelection;
import hep.caliburn.process.NamedState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Cut;
import hep.caliburn.selection.FormerReading;
import hep.caliburn.selection.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps the meaning of the full cards that earlier releases stored in their files, where a default has moved since. */
public final class StoredCards {
    /** A quark in capitals, as the argument of an observable. It always meant the quark. */
    private static final Pattern CAPITAL = Pattern.compile("[(,] *[UDSCB](?= *[,)])");

    private static final Pattern QUOTED = Pattern.compile("\"([^\"\\\\\\n]*)\"");

    /** The releases, in the order of the formats that they wrote. */
    private static final List<String> RELEASES = List.of("0.1.0", "0.2.0");

    private StoredCards() {}

    /**
     * The text with the old behaviour spelt out for each later key that it lacks, and for units that are now refused.
     */
    public static String upgraded(String card) {
        String second = card.contains("\nrunning_alpha = ")
                ? card
                : CAPITAL.matcher(card.replaceFirst("(?m)^widths = ", "running_alpha = false\n$0"))
                        .replaceAll(quark -> quark.group().toLowerCase(Locale.ROOT));
        String third = second.contains("\nwidth_t = ") ? second : second.replaceFirst("(?m)^mh = ", "width_t = 0\n$0");
        third = third.contains("\nisr_scale = ") ? third : third.replaceFirst("(?m)^isr = ", "isr_scale = \"s\"\n$0");
        return third.contains("\nboson_masses = ")
                ? third
                : QUOTED.matcher(third)
                        .replaceAll(text -> Matcher.quoteReplacement(
                                Arrays.stream(text.group(1).split(";", -1))
                                        .map(Units::withoutMisfits)
                                        .collect(Collectors.joining(";", "\"", "\""))));
    }

    /** The format of the files that a version of Caliburn writes; for this one, any higher number. */
    public static int format(String version) {
        return 1 + (RELEASES.contains(version) ? RELEASES.indexOf(version) : RELEASES.size());
    }

    /** How the release of a format read a card otherwise, as the rest of a sentence that starts with that release. */
    public static Optional<String> readOtherwise(Settings settings, int format) {
        if (format > RELEASES.size()) {
            return Optional.empty();
        }
        List<Cut> cuts = settings.cuts();
        for (Subprocess process : settings.subprocesses()) {
            Acceptance acceptance = settings.nominalAcceptance(process, List.of());
            for (Cut cut : cuts) {
                if (format == 1 && FormerReading.droppedAPart(acceptance, cut)) {
                    return Optional.of("dropped a part of the cut " + Words.quote(cut.toString()));
                }
                if (FormerReading.leftALimitToRounding(acceptance, cut)) {
                    return Optional.of("let rounding decide on the limits of the cut " + Words.quote(cut.toString()));
                }
            }
        }
        DiagramSelection selection = settings.diagrams();
        Function<NamedState, List<Branch>> trees =
                state -> selection.select(state, settings.vertices()).diagrams().stream()
                        .map(Diagram::tree)
                        .toList();
        return selection.hasNumbers()
                        && settings.named().stream()
                                .anyMatch(
                                        state -> !trees.apply(state).equals(trees.apply(NamedState.of(state.state()))))
                ? Optional.of("took the numbers in " + Words.quote(selection.toString())
                        + " for just one order of the particles")
                : Optional.empty();
    }
}
