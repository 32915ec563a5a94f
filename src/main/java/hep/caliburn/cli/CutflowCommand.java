package hep.caliburn.cli;

import hep.caliburn.CutFlow;
import hep.caliburn.Run;
import hep.caliburn.batch.SampleSet;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.report.CutTable;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Once;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Applies each card's cuts one after another, and prints what is left of signal and background.")
final class CutflowCommand implements Action {
    @Parameters(arity = "0..*", paramLabel = "CARD", description = "Cards of backgrounds, or folders of them.")
    private List<Path> backgrounds = new ArrayList<>();

    @Option(names = "--signal", paramLabel = "CARD", description = "A card of the signal. Repeatable.")
    private List<Path> signals = new ArrayList<>();

    @Option(
            names = "--luminosity",
            paramLabel = "L",
            description =
                    "For the numbers of events, in 1/fb or as in \"10.8 /ab\"; by default the first card's, or 1/fb.")
    private @Nullable String luminosity;

    @Option(
            names = "--cut",
            paramLabel = "CUT",
            description = "A further step, after each card's own cuts. Repeatable.")
    private List<String> cuts = new ArrayList<>();

    @Mixin
    private CommonOptions options = new CommonOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also writes the tables as .csv or .html. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--force", description = "Replaces files that exist.")
    private boolean force;

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Overrides overrides = options.overrides();
        overrides.refuse(
                key -> RunOptions.OF_SAMPLES.contains(key) || key == Key.CUTS,
                "cutflow, which makes no events, and takes --cut and --luminosity");
        for (Path file : files) {
            if (!Formats.endsWith(file, ".csv") && !Formats.endsWith(file, ".html")) {
                throw new RequestException(
                        "the name " + file + " does not tell its format. End it with .csv or .html.");
            }
            new PendingFile(file, force).close();
        }
        Map<Path, Card> cards = cards(signals);
        Set<Path> ofSignal = cards.keySet().stream()
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        cards(backgrounds).forEach((file, card) -> {
            if (!ofSignal.contains(file.toAbsolutePath().normalize())) {
                cards.put(file, card);
            }
        });
        if (cards.isEmpty()) {
            throw new RequestException(
                    "cutflow needs a card. Name those of the backgrounds, and that of the signal with --signal.");
        }
        double size = (Double)
                (luminosity != null
                        ? Key.LUMINOSITY.read(luminosity)
                        : cards.values().iterator().next().get(Key.LUMINOSITY).orElse(1.0));
        List<CutTable.Flow> flows = new ArrayList<>();
        Monitor once = new Once(console, true);
        cards.forEach((file, card) -> {
            boolean isSignal = ofSignal.contains(file.toAbsolutePath().normalize());
            double signal = flows.stream()
                    .filter(flow -> flow.isSignal() && !isSignal)
                    .mapToDouble(
                            flow -> flow.steps().get(flow.steps().size() - 1).sigma())
                    .filter(sigma -> sigma > 0)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            console.note("sample " + file + ", " + (flows.size() + 1) + " of " + cards.size());
            Card whole = cuts.isEmpty()
                    ? card
                    : card.with(
                            Key.CUTS,
                            Stream.concat(new Settings(card).texts(Key.CUTS).stream(), cuts.stream())
                                    .toList());
            flows.add(new CutTable.Flow(
                    file.toString(),
                    String.valueOf(file.getFileName()).replaceFirst("\\.toml$", ""),
                    isSignal,
                    CutFlow.of(Run.of(overrides.onto(whole, console)).monitor(once), signal)));
        });
        CutTable table = new CutTable(flows, size);
        console.print(json ? Json.text(json(table)) : text(table));
        files.forEach(file -> PendingFile.write(file, force, table.render(file)));
        return true;
    }

    private static Map<Path, Card> cards(List<Path> named) {
        Map<Path, Card> cards = new LinkedHashMap<>();
        for (Path path : named) {
            if (Files.isDirectory(path)) {
                new SampleSet(path, UnaryOperator.identity(), OptionalDouble.empty())
                        .cards()
                        .forEach((name, card) -> cards.put(path.resolve(name + ".toml"), card));
            } else {
                cards.put(path, Card.read(path));
            }
        }
        return cards;
    }

    private static String text(CutTable table) {
        StringJoiner text = new StringJoiner("\n\n");
        table.samples()
                .forEach(flow -> text.add(
                        flow.label() + (flow.isSignal() ? " (signal)" : "") + "\n" + Columns.of(table.rows(flow))));
        if (table.hasSignal()) {
            text.add(Columns.of(table.summary()));
        }
        return text.add("events are for " + Words.number(table.luminosity()) + " /fb, at parton level")
                .toString();
    }

    private static Map<String, Object> json(CutTable table) {
        List<CutTable.Totals> totals = table.totals();
        return Json.object(
                "luminosity_per_fb", table.luminosity(),
                "samples",
                        table.samples().stream()
                                .map(flow -> Json.object(
                                        "card",
                                        flow.card(),
                                        "signal",
                                        flow.isSignal(),
                                        "steps",
                                        IntStream.range(0, flow.steps().size())
                                                .mapToObj(i -> {
                                                    CutTable.Step step =
                                                            flow.steps().get(i);
                                                    return Json.object(
                                                            "cut",
                                                            step.cut(),
                                                            "sigma_pb",
                                                            step.sigma(),
                                                            "error_pb",
                                                            step.error(),
                                                            "events",
                                                            table.events(step.sigma()),
                                                            "efficiency",
                                                            CutTable.efficiency(flow, i));
                                                })
                                                .toList()))
                                .toList(),
                "totals",
                        totals.stream()
                                .map(row -> Json.object(
                                        "cut",
                                        row.cut(),
                                        "signal",
                                        row.signal(),
                                        "background",
                                        row.background(),
                                        "s_over_b",
                                        row.signal() / row.background(),
                                        "significance",
                                        row.significance()))
                                .toList(),
                "significance", totals.get(totals.size() - 1).significance());
    }
}
