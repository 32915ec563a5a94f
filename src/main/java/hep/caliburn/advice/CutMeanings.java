package hep.caliburn.advice;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.process.Subprocess;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Cut;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What each cut of a card asks of each of its states. */
public final class CutMeanings {
    private CutMeanings() {}

    /** By cut, and then by what it comes to: the states in which it does. */
    public static Map<String, Map<String, List<String>>> of(Settings settings) {
        Settings one = new Settings(
                settings.card().with(Key.SQRT_S, settings.energies().get(0)));
        Map<String, Map<String, List<String>>> meanings = new LinkedHashMap<>();
        List<Cut> cuts = one.cuts();
        for (Subprocess process : one.subprocesses()) {
            Acceptance acceptance = one.nominalAcceptance(process, List.of());
            for (Cut cut : cuts) {
                meanings.computeIfAbsent(cut.toString(), unused -> new LinkedHashMap<>())
                        .computeIfAbsent(acceptance.meaning(cut), unused -> new ArrayList<>())
                        .add(process.state().toString());
            }
        }
        return meanings;
    }

    /** The same in lines; empty without cuts. */
    public static String text(Settings settings) {
        StringJoiner text = new StringJoiner("\n");
        of(settings).forEach((cut, meanings) -> {
            text.add("cut " + cut);
            meanings.forEach((meaning, states) -> text.add("  in " + String.join(", ", states) + ": "
                    + (meaning.equals("always") ? "no condition" : meaning)));
        });
        return text.toString();
    }
}
