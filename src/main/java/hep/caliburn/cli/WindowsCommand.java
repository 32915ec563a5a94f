package hep.caliburn.cli;

import hep.caliburn.MassAnalysis;
import hep.caliburn.Run;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Splits a cross section by which pairs have a mass within two widths of the W or Z.")
final class WindowsCommand implements Action {
    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = "--window",
            paramLabel = "WINDOW",
            description = "Such as \"W(3,4)\"; by default, one for each fermion-antifermion pair. Repeatable.")
    private List<String> windows = new ArrayList<>();

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Run run = RunOptions.start(options.cardWithoutSample(options.overrides(), console), null, console);
        MassAnalysis analysis = MassAnalysis.of(run, windows);
        Columns table = new Columns()
                .addAll(Stream.concat(
                        analysis.windows().stream().map(MassAnalysis.Window::name), Stream.of("cross section [pb]")));
        for (MassAnalysis.Row row : analysis.rows()) {
            table.addAll(Stream.concat(
                    row.inside().stream().map(inside -> inside ? "1" : "0"),
                    Stream.of(row.sigma() == 0 ? "no point" : Words.measurement(row.sigma(), row.error()))));
        }
        Map<String, Object> object = Json.of(analysis.total(), run.seed(), Map.of());
        object.put(
                "windows",
                analysis.windows().stream()
                        .map(window -> Json.object("name", window.name(), "low", window.low(), "high", window.high()))
                        .toList());
        object.put(
                "rows",
                analysis.rows().stream()
                        .map(row ->
                                Json.object("inside", row.inside(), "sigma_pb", row.sigma(), "error_pb", row.error()))
                        .toList());
        console.print(
                json
                        ? Json.text(object)
                        : table + "\n\n" + Columns.of(analysis.total(), Map.of()) + "\nseed: " + run.seed());
        return true;
    }
}
