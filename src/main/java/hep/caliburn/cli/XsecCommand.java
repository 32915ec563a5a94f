package hep.caliburn.cli;

import hep.caliburn.Run;
import hep.caliburn.Studies;
import hep.caliburn.advice.CutMeanings;
import hep.caliburn.batch.SampleSet;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.report.Figure;
import hep.caliburn.report.PointPlot;
import hep.caliburn.report.Report;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Prints cross sections with their errors; for several energies, a scan.")
final class XsecCommand implements Action {
    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also writes the result as .csv, or plots it as .svg, .pdf, .png or .html. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--luminosity",
            paramLabel = "VALUE",
            description = "For a folder: the luminosity whose events it lists.")
    private @Nullable String luminosity;

    @Option(names = "--force", description = "Replaces files that exist.")
    private boolean force;

    @Option(
            names = {"-v", "--verbose"},
            description = "First shows what each cut means in each state.")
    private boolean verbose;

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Overrides overrides = options.overrides();
        overrides.put(Key.LUMINOSITY, luminosity);
        Optional<SampleSet> set = options.samples(overrides, console);
        if (set.isPresent()) {
            if (verbose || !files.isEmpty()) {
                throw new RequestException(
                        "-o and --verbose are for one card. For a folder, --json prints its catalogue.");
            }
            List<SampleSet.Entry> entries = set.get().integrate(console);
            console.print(json ? Catalogues.json(entries) : Catalogues.table(entries));
            return true;
        }
        Card card = options.cardWithoutSample(overrides, console, Key.VARIATION);
        Run run = RunOptions.start(card, null, console);
        for (Path file : files) {
            Figure.requireFormat(file, ".csv");
            new PendingFile(file, force).close();
        }
        if (verbose) {
            CutMeanings.text(new Settings(card)).lines().forEach(json ? console::aside : console::print);
        }
        List<Double> energies = new Settings(card).energies();
        List<Studies.ScanPoint> scan = energies.size() == 1
                ? List.of(new Studies.ScanPoint(energies.get(0), run.crossSection()))
                : Studies.scan(run);
        console.print(json ? Json.text(json(scan, run.seed())) : table(scan) + "\nseed: " + run.seed());
        for (Path file : files) {
            PendingFile.write(
                    file,
                    force,
                    Formats.endsWith(file, ".csv") ? csv(scan) : plot(scan).render(file));
        }
        return true;
    }

    private static Map<String, Object> json(List<Studies.ScanPoint> scan, long seed) {
        List<Map<String, Object>> points = scan.stream()
                .map(point -> {
                    Map<String, Object> object = Json.object("sqrt_s", point.sqrtS());
                    object.putAll(Json.of(point.crossSection(), seed, Map.of()));
                    return object;
                })
                .toList();
        return points.size() == 1 ? points.get(0) : Json.object("seed", seed, "scan", points);
    }

    private static String table(List<Studies.ScanPoint> scan) {
        if (scan.size() == 1) {
            return Columns.of(scan.get(0).crossSection(), Map.of());
        }
        Columns table = new Columns()
                .addAll(Stream.concat(
                        Stream.of("sqrt(s) [GeV]"),
                        totals(scan.get(0))
                                .map(one -> (one.name().isEmpty() ? "cross section" : one.name()) + " [pb]")));
        scan.forEach(point -> table.addAll(Stream.concat(
                Stream.of(Words.number(point.sqrtS())),
                totals(point).map(one -> Words.measurement(one.sigma(), one.error())))));
        return table.toString();
    }

    private static byte[] csv(List<Studies.ScanPoint> scan) {
        String header = totals(scan.get(0))
                .map(one -> one.name().isEmpty() ? "" : one.name() + "_")
                .map(name -> "," + name + "sigma_pb," + name + "error_pb")
                .collect(Collectors.joining("", "sqrt_s", "\n"));
        return scan.stream()
                .map(point -> totals(point)
                        .map(one -> "," + Words.number(one.sigma()) + "," + Words.number(one.error()))
                        .collect(Collectors.joining("", Words.number(point.sqrtS()), "\n")))
                .collect(Collectors.joining("", header, ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The nominal cross section, with no name, and then those at the parameter points. */
    private static Stream<CrossSection.Variation> totals(Studies.ScanPoint point) {
        CrossSection total = point.crossSection();
        return Stream.concat(
                Stream.of(new CrossSection.Variation("", total.sigma(), total.error())), total.variations().stream());
    }

    private static Figure plot(List<Studies.ScanPoint> scan) {
        return PointPlot.of(
                Report.reaction(scan.get(0).crossSection().processes().stream()
                        .map(CrossSection.State::finalState)
                        .toList()),
                "\u221as [GeV]",
                "cross section [pb]",
                scan.stream()
                        .map(point -> new PointPlot.Measurement(
                                point.sqrtS(),
                                point.crossSection().sigma(),
                                point.crossSection().error()))
                        .toList(),
                true);
    }
}
