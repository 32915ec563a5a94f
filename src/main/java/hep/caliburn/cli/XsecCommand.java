package hep.caliburn.cli;

import hep.caliburn.Run;
import hep.caliburn.Studies;
import hep.caliburn.advice.CutMeanings;
import hep.caliburn.batch.SampleSet;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.report.Figure;
import hep.caliburn.request.RequestException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Prints cross sections with their errors; for a setting with several values, a scan.")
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
        List<Key> scanned = card.scanned();
        Key key = scanned.isEmpty() ? Key.SQRT_S : scanned.get(0);
        List<Double> values = scanned.isEmpty()
                ? new Settings(card).energies()
                : ((List<?>) card.get(key).orElseThrow())
                        .stream().map(Double.class::cast).toList();
        card = scanned.isEmpty() ? card : card.with(key, values.get(0));
        if (scanned.size() > 1
                || (key != Key.SQRT_S && new Settings(card).energies().size() > 1)) {
            throw new RequestException(key + " and " + (scanned.size() > 1 ? scanned.get(1) : Key.SQRT_S)
                    + " both have several values. Scan one at a time.");
        }
        Run run = RunOptions.start(card, null, console);
        for (Path file : files) {
            Figure.requireFormat(file, ".csv");
            new PendingFile(file, force).close();
        }
        if (verbose) {
            CutMeanings.text(new Settings(card)).lines().forEach(json ? console::aside : console::print);
        }
        Scan scan = new Scan(
                key,
                values,
                key != Key.SQRT_S
                        ? Studies.scan(run, key.toString(), values)
                        : values.size() == 1
                                ? List.of(run.crossSection())
                                : Studies.scan(run).stream()
                                        .map(Studies.ScanPoint::crossSection)
                                        .toList());
        console.print(json ? Json.text(scan.json(run.seed())) : scan.table() + "\nseed: " + run.seed());
        for (Path file : files) {
            PendingFile.write(
                    file,
                    force,
                    Formats.endsWith(file, ".csv")
                            ? scan.csv()
                            : scan.plot(new Settings(card).incoming()).render(file));
        }
        return true;
    }
}
