package hep.caliburn.cli;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the amplitudes. */
final class ModelOptions {
    @Option(names = "--model", paramLabel = "model.preset")
    private @Nullable String preset;

    @Option(names = "--diagrams", paramLabel = "diagrams")
    private @Nullable String diagrams;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Sets any key of a card; \"caliburn settings\" lists them. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    void addTo(Overrides overrides) {
        overrides.put(Key.PRESET, preset);
        overrides.put(Key.DIAGRAMS, diagrams);
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 0) {
                throw new RequestException(
                        "--set takes KEY=VALUE, as in --set beams.isr=true, not " + Words.quote(assignment) + ".");
            }
            String value = assignment.substring(equals + 1).strip();
            overrides.put(
                    assignment.substring(0, equals),
                    value.matches("\"[^\"]*\"|'[^']*'") ? value.substring(1, value.length() - 1) : value);
        }
    }

    /** The settings of a command that needs only amplitudes; any other key on the command line is refused. */
    Card card(@Nullable Path file, Console console) {
        Overrides overrides = new Overrides();
        addTo(overrides);
        overrides.refuse(
                key -> !key.isModel() && key != Key.DIAGRAMS && key != Key.PARTICLES && key != Key.VECTOR,
                "this command, which reads only the model and the diagrams");
        return overrides.onto(file == null ? Card.empty() : Card.read(file), console);
    }
}
