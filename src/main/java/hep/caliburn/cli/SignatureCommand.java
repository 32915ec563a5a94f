package hep.caliburn.cli;

import hep.caliburn.Lookalikes;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.TomlWriter;
import hep.caliburn.event.CrossSection;
import hep.caliburn.io.PendingFile;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Signature;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Lists the final states that give one visible signature, each with its share beside the signal.")
final class SignatureCommand implements Action {
    /** A longer table shows the largest states, and the sum of the others. */
    private static final int MOST_ROWS = 30;

    @Option(
            names = "--visible",
            required = true,
            paramLabel = "SIGNATURE",
            description =
                    "Such as \"mu+ mu- missing\", \"b b~ anything\" or \"4 jets\". It replaces the card's process.")
    private String signature = "";

    @Option(
            names = "--signal",
            paramLabel = "DIAGRAMS",
            description = "The signal's set of diagrams, or higgs; WW by default.")
    private String signal = "WW";

    @Option(
            names = "--taus",
            paramLabel = "CHOICE",
            description = "What a tau passes for: leptons (the default), jets, or apart for neither.")
    private String taus = "leptons";

    @Option(
            names = "--among",
            paramLabel = "PROCESS",
            description =
                    "A process or group to look through, such as 6f. By default 2f, 4f, and top pairs and three bosons with their decays. Repeatable.")
    private List<String> processes = new ArrayList<>();

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CARD",
            description = "Writes the card that makes the non-interfering backgrounds.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Replaces that file if it exists.")
    private boolean force;

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public boolean run(Console console) {
        Overrides overrides = options.overrides();
        overrides.refuse(
                key -> key == Key.PROCESS || key == Key.DIAGRAMS,
                "signature, which has --visible, --signal and --among in its place");
        Signature.Taus choice = Arrays.stream(Signature.Taus.values())
                .filter(one -> one.name().equalsIgnoreCase(taus) || one.name().equalsIgnoreCase(taus + "s"))
                .findFirst()
                .orElseThrow(() ->
                        new RequestException("--taus takes leptons, jets or apart, not " + Words.quote(taus) + "."));
        if (output != null) {
            new PendingFile(output, force).close();
        }
        Card card = options.cardWithoutSample(overrides, console);
        Run run = RunOptions.start(card, null, console);
        Lookalikes found = new Lookalikes(run, signature, signal, choice, processes);
        console.print(json ? Json.text(json(found, run.seed())) : text(found, choice) + "\nseed: " + run.seed());
        if (output != null) {
            PendingFile.write(
                    output,
                    force,
                    ("# The backgrounds of " + TomlWriter.value(signature) + " that do not interfere with the signal "
                                    + TomlWriter.value(signal) + ". The first cut is that signature.\n"
                                    + found.backgrounds(card))
                            .getBytes(StandardCharsets.UTF_8));
            console.aside("wrote " + output);
        }
        return true;
    }

    private String text(Lookalikes found, Signature.Taus choice) {
        List<Lookalikes.Row> rows = found.rows();
        double total = signal(rows);
        double least = rows.stream()
                .map(row -> row.all().sigma())
                .sorted(Comparator.reverseOrder())
                .skip(MOST_ROWS - 1)
                .findFirst()
                .orElse(0.0);
        Map<Boolean, List<Lookalikes.Row>> shown =
                rows.stream().collect(Collectors.partitioningBy(row -> row.all().sigma() >= least));
        Columns table = new Columns()
                .add(
                        "final state",
                        "all diagrams [pb]",
                        signal + " alone [pb]",
                        "all / total signal",
                        "looks alike by");
        for (Lookalikes.Row row : shown.getOrDefault(true, List.of())) {
            table.add(
                    row.all().finalState(),
                    Words.measurement(row.all().sigma(), row.all().error()),
                    row.signal()
                            .map(part -> Words.measurement(part.sigma(), part.error()))
                            .orElse("non-interfering"),
                    Words.format("%.2f%%", 100 * row.all().sigma() / total),
                    row.how());
        }
        List<Lookalikes.Row> rest = shown.getOrDefault(false, List.of());
        if (!rest.isEmpty()) {
            double sum = rest.stream().mapToDouble(row -> row.all().sigma()).sum();
            table.add(
                    rest.size() + " smaller states",
                    Words.rounded(sum, 3),
                    Words.rounded(signal(rest), 3),
                    Words.format("%.2f%%", 100 * sum / total),
                    "see --json");
        }
        return Words.format(
                        "%s\n\nsignal: %.4g pb\nnon-interfering background: %.4g pb, %.1f%% of the signal\n",
                        table, total, background(rows), 100 * background(rows) / total)
                + found.interference()
                        .map(sum -> Words.format(
                                "interference: %s pb, %.2g%% of the signal\n",
                                Words.measurement(sum.sigma(), sum.error()), 100 * sum.sigma() / total))
                        .orElse("")
                + "taus: "
                + (choice == Signature.Taus.APART
                        ? "apart"
                        : "count as " + choice.name().toLowerCase(Locale.ROOT))
                + " (--taus). All rates are at parton level.";
    }

    private static Map<String, Object> json(Lookalikes found, long seed) {
        List<Lookalikes.Row> rows = found.rows();
        double total = signal(rows);
        Map<String, Object> object = Json.object(
                "seed",
                seed,
                "signal_pb",
                total,
                "non_interfering_pb",
                background(rows),
                "non_interfering_share",
                background(rows) / total);
        found.interference()
                .ifPresent(sum -> object.putAll(
                        Json.object("interference_pb", sum.sigma(), "interference_error_pb", sum.error())));
        object.put(
                "processes",
                rows.stream()
                        .map(row -> Json.object(
                                "final_state",
                                row.all().finalState(),
                                "sigma_pb",
                                row.all().sigma(),
                                "error_pb",
                                row.all().error(),
                                "non_interfering",
                                row.background() > 0,
                                "signal_pb",
                                signal(List.of(row)),
                                "background_pb",
                                row.background(),
                                "share",
                                row.all().sigma() / total,
                                "how",
                                row.how()))
                        .toList());
        return object;
    }

    private static double signal(List<Lookalikes.Row> rows) {
        return rows.stream()
                .flatMap(row -> row.signal().stream())
                .mapToDouble(CrossSection.State::sigma)
                .sum();
    }

    private static double background(List<Lookalikes.Row> rows) {
        return rows.stream().mapToDouble(Lookalikes.Row::background).sum();
    }
}
