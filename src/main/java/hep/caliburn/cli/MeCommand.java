package hep.caliburn.cli;

import hep.caliburn.MatrixElements;
import hep.caliburn.card.Sheet;
import hep.caliburn.card.TextFile;
import hep.caliburn.request.Words;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Prints squared matrix elements, for the points of a table with the columns final_state, sqrt_s, E3, px3, py3, pz3, E4 and so on, and perhaps beams.")
final class MeCommand implements Action {
    private static final int MOST_BYTES = 32 << 20;

    @Parameters(paramLabel = "POINTS.tsv", description = "The points, one on each line.")
    private Path points = Path.of("");

    @Option(names = "--card", paramLabel = "CARD", description = "Takes the model and the diagrams from a run card.")
    private @Nullable Path card;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Override
    public boolean run(Console console) {
        MatrixElements elements = new MatrixElements(model.card(card, console));
        StringJoiner table = new StringJoiner("\n").add(String.join("\t", MatrixElements.Values.NAMES));
        Sheet.rows(TextFile.readTable(points, MOST_BYTES), points.toString(), MatrixElements.LEAST_COLUMNS)
                .forEachRemaining(row -> table.add(elements.at(row).list().stream()
                        .map(value -> Words.format("%.16e", value))
                        .collect(Collectors.joining("\t"))));
        elements.advise(console);
        console.print(table.toString());
        return true;
    }
}
