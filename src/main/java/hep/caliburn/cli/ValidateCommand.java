package hep.caliburn.cli;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.io.PendingFile;
import hep.caliburn.report.Figure;
import hep.caliburn.report.PointPlot;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.validation.Match;
import hep.caliburn.validation.MatrixElementTables;
import hep.caliburn.validation.Outcome;
import hep.caliburn.validation.Production;
import hep.caliburn.validation.Pulls;
import hep.caliburn.validation.StablePairs;
import hep.caliburn.validation.Suite;
import hep.caliburn.validation.Value;
import hep.caliburn.validation.WPairs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Reproduces the paper's tables and model integrals, and other programs' results. The exit status is 1 if one fails.")
final class ValidateCommand implements Action {
    private static final int PULL_SEEDS = 100;

    @Option(names = "--quick", description = "Takes a part of the rows, in under a minute.")
    private boolean quick;

    @Option(
            names = "--pulls",
            description =
                    "Tests the errors instead: 100 seeds each of two benchmark cases, two uncut states, top pairs and a recoil analysis.")
    private boolean pulls;

    @Option(
            names = "--production",
            description = "Compares the cards in cards/production with the experiments instead.")
    private boolean production;

    @Option(
            names = "--spectra",
            paramLabel = "FOLDER",
            description = "Where cepc240.circe and ilc500.circe are. Without it, their rows are left out.")
    private @Nullable Path spectra;

    @Option(names = "--seed", paramLabel = "N", description = "The seed; 1 by default.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "run.threads")
    private @Nullable String threads;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Plots the pulls of the last suite as .svg, .pdf, .png or .html.")
    private @Nullable Path plot;

    @Option(names = "--force", description = "Replaces a file that exists.")
    private boolean force;

    @Override
    public boolean run(Console console) {
        int workers = new Settings(threads == null ? Card.empty() : Card.empty().with(Key.THREADS, threads)).threads();
        if (production && (quick || pulls || plot != null || spectra != null)) {
            throw new RequestException("--production takes only --seed and --threads.");
        }
        if (pulls && spectra != null) {
            throw new RequestException("--spectra has no effect with --pulls. Remove one.");
        }
        if (production) {
            return production(console, workers);
        }
        if (plot != null) {
            Figure.requireFormat(plot);
            new PendingFile(plot, force).close();
        }
        List<Suite> suites = Suite.all(quick, Optional.ofNullable(spectra));
        Columns summary = new Columns().add("", "rows", "chi2/row", "largest pull", "");
        List<Suite.Result> results = new ArrayList<>();
        boolean passed = pulls || matrixElements(console);
        if (pulls) {
            Pulls.subjects()
                    .forEach((name, card) -> results.add(Pulls.of(
                            name,
                            card.has(Key.PRECISION) ? card : card.with(Key.PRECISION, quick ? 5e-3 : 1e-3),
                            PULL_SEEDS,
                            seed,
                            workers)));
        } else {
            for (Suite suite : suites) {
                console.print("\n" + suite.title() + "\n" + line("", "ours [pb]", "paper", "reference", "pull", ""));
                results.add(suite.run(seed, workers, outcome -> console.print(line(outcome))));
            }
            passed &= wPairs(console, workers, summary);
        }
        for (Suite.Result result : results) {
            double width = Math.sqrt(result.chi2PerRow());
            boolean good = result.passes() && (!pulls || Math.abs(width - 1) < 0.2);
            summary.add(
                    result.title(),
                    result.outcomes().size(),
                    Words.format("%.2f", result.chi2PerRow()),
                    Words.format("%.1f", result.largestPull()),
                    (good ? "passed" : "FAILED") + (pulls ? Words.format(", width %.2f", width) : ""));
            passed &= good;
        }
        if (spectra == null && !pulls) {
            console.print("\nThe rows for two CIRCE2 files are left out; --spectra names their folder.");
        }
        console.print("\n" + summary + "\n\nvalidation " + (passed ? "passed" : "FAILED") + " with seed " + seed);
        if (plot != null) {
            PendingFile.write(plot, force, plot(results.get(results.size() - 1)).render(plot));
        }
        return passed;
    }

    private boolean production(Console console, int workers) {
        String layout = "%-26s  %-26s  %9s  %10s  %s";
        console.print(Words.format(layout, "", "ours [pb]", "published", "difference", "")
                .stripTrailing());
        List<Production.Comparison> failed = new ArrayList<>();
        Production.compare(seed, workers).forEachOrdered(row -> {
            String remark = row.mimic()
                    .map(value -> row.cause() + "; with that, " + percent(row.difference(value)))
                    .orElse(row.isJudged() ? "" : "not judged: " + row.cause());
            console.print(Words.format(
                            layout,
                            row.name(),
                            row.ours(),
                            Words.number(row.published()),
                            percent(row.difference(row.ours())),
                            (row.passes() ? "" : "FAILED ") + remark)
                    .stripTrailing());
            if (!row.passes()) {
                failed.add(row);
            }
        });
        console.print("\nvalidation " + (failed.isEmpty() ? "passed" : "FAILED") + " with seed " + seed);
        return failed.isEmpty();
    }

    private boolean wPairs(Console console, int workers, Columns summary) {
        String layout = "%-30s  %-28s  %-28s  %10s  %7s  %s";
        List<Match> matches = new ArrayList<>();
        Consumer<Match> listener = match -> {
            matches.add(match);
            boolean small = match.bound() < 1e-4;
            console.print(Words.format(
                            layout,
                            match.name(),
                            match.ours(),
                            match.reference(),
                            small
                                    ? Words.format("%+.1e", match.difference())
                                    : Words.format("%+.3f%%", 100 * match.difference()),
                            small ? Words.format("%.0e", match.bound()) : Words.format("%.2f%%", 100 * match.bound()),
                            !match.passes() ? "FAILED" : match.isJudged() ? "" : "not judged: " + match.exemption())
                    .stripTrailing());
        };
        String heading = Words.format(layout, "", "ours", "reference", "difference", "bound", "")
                .stripTrailing();
        console.print("\nStable W pairs at one loop: the worst point of each comparison\n" + heading);
        StablePairs.compare(quick ? 5 : 1).forEach(listener);
        console.print("\nW pairs with their corrections; rates in pb\n" + heading);
        WPairs.compare(quick ? 6 : 1, seed, workers, listener);
        boolean good = matches.stream().allMatch(Match::passes);
        summary.add("W pairs", matches.stream().filter(Match::isJudged).count(), "", "", good ? "passed" : "FAILED");
        return good;
    }

    private static String percent(double share) {
        return Words.format("%+.2f%%", 100 * share);
    }

    private static boolean matrixElements(Console console) {
        Map<String, MatrixElementTables.Agreement> worst = MatrixElementTables.compare(true);
        console.print("Matrix elements: the largest relative difference");
        worst.forEach((scheme, found) -> console.print(
                Words.format("%-24s %.1e%s", scheme, found.difference(), found.passes() ? "" : "  FAILED")));
        return worst.values().stream().allMatch(MatrixElementTables.Agreement::passes);
    }

    private static String line(Outcome outcome) {
        return line(
                outcome.name(),
                outcome.ours(),
                outcome.paper().map(Value::toString).orElse(""),
                outcome.reference(),
                Words.format("%+.1f", outcome.pull()),
                (outcome.passes() ? "" : "FAILED ")
                        + (outcome.remark().isEmpty() ? "" : "print differs: " + outcome.remark()));
    }

    private static String line(Object... cells) {
        return Words.format("%-30s  %-28s  %-26s  %-28s  %5s  %s", cells).stripTrailing();
    }

    private static Figure plot(Suite.Result result) {
        List<Outcome> outcomes = result.outcomes();
        return PointPlot.of(
                Words.format("%s: \u03c7\u00b2 per row %.2f", result.title(), result.chi2PerRow()),
                "row",
                "(Caliburn \u2212 reference) / error",
                IntStream.range(0, outcomes.size())
                        .mapToObj(i ->
                                new PointPlot.Measurement(i + 1, outcomes.get(i).pull(), 0))
                        .toList(),
                false);
    }
}
