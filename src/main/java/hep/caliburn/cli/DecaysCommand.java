package hep.caliburn.cli;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.TextFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Words;
import hep.caliburn.run.PartialWidths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Prints the partial widths and branching fractions of a W, Z, Higgs boson or top quark.")
final class DecaysCommand implements Action {
    @Parameters(
            arity = "1..*",
            paramLabel = "PARTICLE",
            description = "Such as h, or a decay such as \"h > e- e+ mu- mu+\".")
    private List<String> words = new ArrayList<>();

    @Option(names = "--card", paramLabel = "CARD", description = "Takes the model from a run card.")
    private @Nullable Path card;

    @Option(names = "--precision", paramLabel = "run.precision")
    private @Nullable String precision;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Card given = model.card(card, console);
        PartialWidths widths = PartialWidths.of(
                TextFile.plain(String.join(" ", words)),
                precision == null ? given : given.with(Key.PRECISION, precision),
                Monitor.SILENT);
        Columns table = new Columns().add("final state", "width [GeV]", "fraction");
        List<Map<String, Object>> channels = new ArrayList<>();
        for (PartialWidths.Mode channel : widths.channels()) {
            double fraction = channel.width() / widths.total();
            table.add(channel.finalState(), Words.format("%.4g", channel.width()), Words.format("%.4g", fraction));
            channels.add(Json.object(
                    "final_state",
                    channel.finalState(),
                    "width_gev",
                    channel.width(),
                    "error_gev",
                    channel.error(),
                    "fraction",
                    fraction));
        }
        console.print(
                json
                        ? Json.text(Json.object("width_gev", widths.total(), "channels", channels))
                        : table + "\n\ntotal width of the " + widths.parent() + ": " + Words.rounded(widths.total(), 4)
                                + " GeV");
        return true;
    }
}
