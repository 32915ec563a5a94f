package hep.caliburn.cli;

import hep.caliburn.card.Key;
import hep.caliburn.io.PendingFile;
import hep.caliburn.report.Figure;
import hep.caliburn.report.Report;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Plots the histograms of AIDA files, and prints their yields. Several files overlay, above their ratios to the first.")
final class ReportCommand implements Action {
    @Parameters(arity = "1..*", paramLabel = "FILE.aida", description = "Files that generate or merge wrote.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A page (.html), a picture (.svg, .pdf, .png) or the bins (.csv). Repeatable.")
    private List<Path> outputs = new ArrayList<>();

    @Option(names = "--histogram", paramLabel = "NAME", description = "Plots only this histogram. Repeatable.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--label",
            paramLabel = "TEXT",
            description = "The name of a file in the legend; one for each file.")
    private List<String> labels = new ArrayList<>();

    @Option(
            names = "--luminosity",
            paramLabel = "L",
            description = "Shows events for this luminosity, in 1/fb or as in \"5 /ab\".")
    private @Nullable String luminosity;

    @Option(
            names = "--stack",
            description = "Puts each layer on top of those before it, as a signal on its background.")
    private boolean stack;

    @Option(
            names = "--by",
            paramLabel = "LAYERS",
            description =
                    "One of file, state, group and signal. A stack of files with output.split is by group, and all else by file.")
    private @Nullable String by;

    @Option(names = "--log", description = "Uses a logarithmic scale for the heights.")
    private boolean log;

    @Option(names = "--force", description = "Replaces files that exist.")
    private boolean force;

    @Override
    public boolean run(Console console) {
        for (Path output : outputs) {
            Figure.requireFormat(output, ".csv");
            new PendingFile(output, force).close();
        }
        Report report = Report.of(inputs);
        report = names.isEmpty() ? report : report.only(names);
        report = labels.isEmpty() ? report : report.labelled(labels);
        report = luminosity == null ? report : report.scaledTo((Double) Key.LUMINOSITY.read(luminosity));
        report = stack ? report.stacked() : report;
        report = log ? report.logarithmic() : report;
        if (by != null) {
            String name = by;
            report = report.by(Arrays.stream(Report.By.values())
                    .filter(one -> one.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new RequestException(
                            "--by takes file, state, group or signal, not " + Words.quote(name) + ".")));
        }
        console.print(Columns.of(report.yields()));
        for (Path output : outputs) {
            report.write(output, force);
            console.print("wrote " + output);
        }
        return true;
    }
}
