package hep.caliburn.cli;

import hep.caliburn.card.Key;
import hep.caliburn.io.PendingFile;
import hep.caliburn.report.Figure;
import hep.caliburn.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Plots the histograms of AIDA files. Several files overlay, above their ratios to the first.")
final class ReportCommand implements Action {
    @Parameters(arity = "1..*", paramLabel = "FILE.aida", description = "Files that generate or merge wrote.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A page (.html) or a picture (.svg, .pdf, .png). Repeatable.")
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

    @Option(names = "--stack", description = "Puts each file on top of those before it, as a signal on its background.")
    private boolean stack;

    @Option(names = "--log", description = "Uses a logarithmic scale for the heights.")
    private boolean log;

    @Option(names = "--force", description = "Replaces files that exist.")
    private boolean force;

    @Override
    public boolean run(Console console) {
        for (Path output : outputs) {
            Figure.requireFormat(output);
            new PendingFile(output, force).close();
        }
        Report report = Report.of(inputs);
        report = names.isEmpty() ? report : report.only(names);
        report = labels.isEmpty() ? report : report.labelled(labels);
        report = luminosity == null ? report : report.scaledTo((Double) Key.LUMINOSITY.read(luminosity));
        report = stack ? report.stacked() : report;
        report = log ? report.logarithmic() : report;
        for (Path output : outputs) {
            report.write(output, force);
            console.print("wrote " + output);
        }
        return true;
    }
}
