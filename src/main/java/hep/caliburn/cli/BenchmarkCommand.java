package hep.caliburn.cli;

import hep.caliburn.Run;
import hep.caliburn.Summary;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.validation.Benchmark;
import hep.caliburn.validation.Case;
import hep.caliburn.validation.Pulls;
import hep.caliburn.validation.SampleBenchmark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Measures the five benchmark cases, warm, and beside a peer if one is given. Run it on a quiet machine.")
final class BenchmarkCommand implements Action {
    @Parameters(arity = "0..*", paramLabel = "CASE", description = "Some of A to E; all by default.")
    private List<Case> cases = new ArrayList<>();

    @Option(
            names = "--peer",
            paramLabel = "PROGRAM",
            description =
                    "Takes a case's letter, and prints points=, seconds=, relative_variance=, efficiency= and us_per_matrix_element=.")
    private @Nullable String peer;

    @Option(
            names = "--inclusive",
            description =
                    "Times a whole job instead: 100000 events of all 86 states at 240 GeV with radiation, to 0.1%%.")
    private boolean inclusive;

    @Option(
            names = "--masses",
            description = "Compares each case with and without exact masses instead, and adds two states with no cuts.")
    private boolean masses;

    @Option(names = "--samples", description = "Tunes, writes and merges three realistic samples instead.")
    private boolean samples;

    @Option(names = "--small", description = "Tunes and unweights states of two and three particles instead.")
    private boolean small;

    @Option(names = "--six", description = "The same for six fermions, with the times of their matrix elements.")
    private boolean six;

    @Option(
            names = "--jobs",
            description = "Times whole jobs from a cold start instead; --peer is then the launcher of another release.")
    private boolean jobs;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the tuning; 1 by default.")
    private long seed = 1;

    @Override
    public boolean run(Console console) {
        if (Stream.of(inclusive, samples, small, six, masses, jobs || peer != null)
                                .filter(given -> given)
                                .count()
                        > 1
                || ((inclusive || samples || small || six || jobs) && !cases.isEmpty())) {
            throw new RequestException(
                    "--inclusive, --samples, --small, --six, --jobs, --masses and --peer are separate benchmarks, and the first five take no case. Keep one.");
        }
        try {
            Path folder = Files.createTempDirectory("caliburn");
            try {
                console.print(new Main().getVersion()[0] + ", cores: "
                        + Runtime.getRuntime().availableProcessors() + "\n");
                console.print(figures(folder, console));
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return true;
    }

    private String figures(Path folder, Console console) throws IOException {
        if (jobs) {
            return JobBenchmark.run(folder, peer, console);
        }
        if (inclusive) {
            return inclusive(folder, console);
        }
        if (samples || small || six) {
            return samples(folder, console);
        }
        return masses ? masses(folder, console) : cases(folder, console);
    }

    private String inclusive(Path folder, Console console) {
        Card card = SampleBenchmark.inclusive().with(Key.EVENTS, 100_000).with(Key.SEED, seed);
        Summary summary = Run.of(card).monitor(console).generate(List.of(folder.resolve("all.lhe")), false);
        return Words.format(
                "%s, %d events, efficiency %.1f%%, %.1e above the cap\n%.1f s since Java started, with a heap of at most %d MB",
                summary.sample().crossSection(),
                summary.events(),
                100 * summary.efficiency(),
                summary.overweight(),
                java.lang.management.ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    private String samples(Path folder, Console console) {
        Map<String, Card> subjects =
                small ? SampleBenchmark.small() : six ? SampleBenchmark.six() : SampleBenchmark.subjects();
        List<Map<String, Double>> results = new ArrayList<>();
        for (Card subject : subjects.values()) {
            console.progress("measuring", (double) results.size() / subjects.size());
            SampleBenchmark benchmark = new SampleBenchmark(seed, folder);
            results.add(
                    small
                            ? benchmark.unwritten(subject)
                            : six ? benchmark.withMatrixElements(subject) : benchmark.run(subject));
        }
        console.progress("measuring", 1);
        Columns table = new Columns().addAll(Stream.concat(Stream.of(""), subjects.keySet().stream()));
        for (String name : results.get(0).keySet()) {
            table.addAll(Stream.concat(
                    Stream.of(name),
                    results.stream().map(result -> Words.rounded(Objects.requireNonNull(result.get(name)), 3))));
        }
        return table.toString();
    }

    private String masses(Path folder, Console console) {
        List<Map<String, Card>> groups = new ArrayList<>();
        for (Case one : cases.isEmpty() ? List.of(Case.values()) : cases) {
            groups.add(new TreeMap<>(
                    Map.of(one.name(), one.card(), one + " exact", one.card().with(Key.MASSES, "exact"))));
        }
        if (cases.isEmpty()) {
            groups.add(Pulls.uncut());
        }
        List<String> names = List.of(
                "us per point", "relative variance", "us per matrix element", "efficiency", "events per second");
        Columns table = new Columns().addAll(Stream.concat(Stream.of(""), names.stream()));
        for (Map<String, Card> group : groups) {
            console.progress("measuring", (double) groups.indexOf(group) / groups.size());
            Iterator<Map<String, Double>> results = Benchmark.compare(group.entrySet().stream()
                            .map(entry -> new Benchmark(entry.getKey(), entry.getValue(), seed, folder))
                            .toList())
                    .iterator();
            for (String subject : group.keySet()) {
                Map<String, Double> figures = results.next();
                table.addAll(Stream.concat(
                        Stream.of(subject),
                        names.stream().map(name -> Words.rounded(Objects.requireNonNull(figures.get(name)), 3))));
            }
        }
        console.progress("measuring", 1);
        return table.toString();
    }

    private String cases(Path folder, Console console) {
        List<Case> chosen = cases.isEmpty() ? List.of(Case.values()) : cases;
        List<Map<String, Double>> results = new ArrayList<>();
        Columns formats = new Columns().add("format, case " + chosen.get(0), "us per event", "bytes per event");
        for (Case one : chosen) {
            console.progress("measuring", (double) results.size() / chosen.size());
            Benchmark benchmark = new Benchmark(one.name(), one.card(), seed, folder);
            results.add(withRatios(benchmark.run(peer == null ? List.of() : List.of(peer), one.reference())));
            if (results.size() == 1) {
                benchmark
                        .formats()
                        .forEach((extension, cost) ->
                                formats.add(extension, Words.rounded(cost[0], 2), Math.round(cost[1])));
            }
        }
        console.progress("measuring", 1);
        Columns table = new Columns()
                .addAll(Stream.of(Stream.of(""), chosen.stream(), Stream.of("geometric mean"))
                        .flatMap(cells -> cells));
        for (String name : results.get(0).keySet()) {
            List<Double> values = results.stream()
                    .map(result -> Objects.requireNonNull(result.get(name)))
                    .toList();
            String mean = name.startsWith("ratio")
                    ? Words.rounded(
                            Math.exp(values.stream()
                                    .mapToDouble(Math::log)
                                    .average()
                                    .orElseThrow()),
                            3)
                    : "";
            table.addAll(Stream.of(
                            Stream.of(name), values.stream().map(value -> Words.rounded(value, 3)), Stream.of(mean))
                    .flatMap(cells -> cells));
        }
        return table + "\n\n" + formats;
    }

    private Map<String, Double> withRatios(Map<String, Double> figures) {
        ToDoubleFunction<String> figure = name -> Objects.requireNonNull(figures.get(name));
        if (peer != null) {
            figures.put(
                    "peer seconds to 0.01%",
                    100 * figure.applyAsDouble("peer us per point") * figure.applyAsDouble("peer relative variance"));
            figures.put(
                    "ratio, time to 0.01%",
                    figure.applyAsDouble("peer seconds to 0.01%")
                            / figure.applyAsDouble("seconds to 0.01%, with tuning"));
            figures.put(
                    "ratio, events",
                    figure.applyAsDouble("events per second, peer's cap")
                            / figure.applyAsDouble("peer events per second"));
            figures.put(
                    "ratio, matrix elements",
                    figure.applyAsDouble("peer us per matrix element") / figure.applyAsDouble("us per matrix element"));
        }
        return figures;
    }
}
