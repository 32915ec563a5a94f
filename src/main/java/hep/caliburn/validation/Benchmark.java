package hep.caliburn.validation;

import hep.caliburn.EventSource;
import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.Summary;
import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Event;
import hep.caliburn.integration.Accumulator;
import hep.caliburn.integration.Estimate;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventSink;
import hep.caliburn.io.Formats;
import hep.caliburn.io.PendingFile;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.lanes.Backend;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.Plan;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.unweighting.Sequence;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Measures one case, warm and fully tuned. Times are those of the whole process's CPU, so that they include the garbage
 * collector and the JIT compiler. Each is the median of several repeats, which alternate with those of the peer.
 */
public final class Benchmark {
    private static final int REPEATS = 5;
    private static final int BLOCK = 8192;
    private static final double SECONDS_PER_REPEAT = 1;

    private final String name;
    private final Card card;
    private final Path file;
    private final GridFile content;
    private final Grid grid;
    private final Sampler sampler;
    private final Workspace workspace = new Workspace(Backend.fastest());
    private final Accumulator accumulator;
    private final double tuningSeconds;
    private final Map<String, List<Double>> measured = new HashMap<>();
    private long streams;

    /** Tunes, and keeps the grid in a folder. */
    public Benchmark(String name, Card settings, long seed, Path folder) {
        this.name = name;
        card = settings.with(Key.SEED, seed);
        file = folder.resolve(name + GridFile.EXTENSION);
        double start = Clocks.cpu();
        accumulator = new Accumulator(Run.of(card).tune(file, true).sigma());
        tuningSeconds = Clocks.cpu() - start;
        grid = Grid.read(file);
        Integrand integrand =
                new Plan(new Settings(card), null, true).integrands().get(0);
        content = GridFile.read(file);
        GridFile.Tuning tuning = content.tunings().get(0);
        sampler = new Sampler(
                integrand.with(tuning.mappings().stream().map(Mapping::named).toList()), tuning.channels());
    }

    /**
     * The figures by name. Those of the peer have "peer " in front.
     *
     * @param peer a command that takes the case's letter and prints key=value pairs, or nothing
     */
    public Map<String, Double> run(List<String> peer, Value reference) {
        long events = warmUp();
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            measureOneThread(events);
            runWithLargestWeightAsCap(events / 2);
            // Longer, since the compiler's work for a new run has a core of its own only beside one thread.
            add(
                    "two threads, events",
                    eventSeconds(3 * events, 1, Clocks::wall) / eventSeconds(6 * events, 2, Clocks::wall) * 2);
            add("two threads, points", pointSeconds(1) / pointSeconds(2));
            if (!peer.isEmpty()) {
                runPeer(peer);
            }
        }
        Map<String, Double> figures = figures();
        figures.put(
                "seconds to 0.01%, with tuning",
                Clocks.of(
                        Clocks::cpu,
                        () -> Run.of(card.with(Key.PRECISION, 1e-4).with(Key.THREADS, 1))
                                .crossSection()));
        figures.put(
                "pull",
                Outcome.of("", new Value(accumulator.mean(), accumulator.error()), reference)
                        .pull());
        return figures;
    }

    /** The figures on one thread of several benchmarks, whose repeats alternate. */
    public static List<Map<String, Double>> compare(List<Benchmark> benchmarks) {
        List<Long> events = benchmarks.stream().map(Benchmark::warmUp).toList();
        for (int repeat = 0; repeat < REPEATS * benchmarks.size(); repeat++) {
            benchmarks.get(repeat % benchmarks.size()).measureOneThread(events.get(repeat % benchmarks.size()));
        }
        return benchmarks.stream().map(Benchmark::figures).toList();
    }

    /** Gives the number of events that a repeat should make. */
    private long warmUp() {
        long events = (long) (SECONDS_PER_REPEAT * 50_000 / eventSeconds(50_000, 1, Clocks::cpu));
        eventSeconds(events, 2, Clocks::cpu);
        return events;
    }

    private void measureOneThread(long events) {
        add("us per point", 1e6 * secondsPerCall(this::sampleBlock) / BLOCK);
        add("us per matrix element", matrixElementMicroseconds(sampler));
        add("events per second", events / eventSeconds(events, 1, Clocks::cpu));
    }

    private Map<String, Double> figures() {
        Map<String, Double> figures = new TreeMap<>();
        measured.forEach((figure, values) ->
                figures.put(figure, values.stream().sorted().toList().get(values.size() / 2)));
        figures.put("tuning seconds", tuningSeconds);
        figures.put("relative variance", accumulator.relativeVariance());
        return figures;
    }

    /** For each extension, the CPU microseconds and the bytes that an event takes to encode. */
    public Map<String, double[]> formats() {
        Map<String, double[]> costs = new LinkedHashMap<>();
        try (EventSource source =
                Run.of(card.with(Key.EVENTS, Sequence.CHUNK)).from(grid).events()) {
            List<Event> events = source.stream().toList();
            for (EventFormat format : Formats.all()) {
                for (String extension : format.extensions().stream()
                        .filter(ending -> !ending.contains("hepmc3"))
                        .toList()) {
                    try (EventSink sink =
                            new EventSink(extension, format.writer(source.sample()), OutputStream.nullOutputStream())) {
                        secondsPerCall(() -> sink.encode(events, 0));
                        costs.put(extension, new double[] {
                            1e6 * secondsPerCall(() -> sink.encode(events, 0)) / events.size(),
                            (double) sink.encode(events, 0).remaining() / events.size()
                        });
                    }
                }
            }
        }
        return costs;
    }

    private void sampleBlock() {
        sampler.sample(new Streams(streams++).open(), BLOCK, workspace, accumulator::add);
        accumulator.tried(BLOCK);
    }

    /** Each call copies a batch of momenta in, and evaluates kinematics, propagators and all helicities. */
    static double matrixElementMicroseconds(Sampler sampler) {
        Workspace workspace = new Workspace(Backend.fastest());
        Acceptance acceptance = sampler.integrand().acceptance();
        Graph graph = new Graph();
        MatrixElement element = new MatrixElement(
                acceptance.process(),
                Objects.requireNonNull(sampler.integrand().model()),
                new Kinematics(acceptance.read(graph::input)),
                acceptance.scheme().isExact() ? MassTerms.EXACT : MassTerms.OMITTED,
                Set.of());
        Program program = graph.compile(List.of(element.average()));
        double[] momenta = new double
                [Program.input(4 * acceptance.process().state().particles().size())];
        sampler.sample(new Streams(0).open(), BLOCK, workspace, batch -> batch.copyMomenta(momenta));
        Machine machine = workspace.analysis();
        return 1e6
                / Machine.BATCH
                * secondsPerCall(() -> {
                    System.arraycopy(
                            momenta,
                            Program.input(0),
                            machine.memoryFor(program),
                            Program.input(0),
                            momenta.length - Program.input(0));
                    machine.run(program, Machine.BATCH);
                });
    }

    private double eventSeconds(long events, int threads, DoubleSupplier clock) {
        try (EventSource source = source(grid, events, threads)) {
            double start = clock.getAsDouble();
            Summary summary = source.count();
            double seconds = clock.getAsDouble() - start;
            add("efficiency", summary.efficiency());
            add("overweight", summary.overweight());
            return seconds;
        }
    }

    /** Unweights by EXCALIBUR's rule, with the largest weight in a million points as the cap. */
    private void runWithLargestWeightAsCap(long events) {
        Accumulator million = sampler.sum(new Streams(streams++).open(), 1_000_000, accumulator.mean(), workspace);
        GridFile.Tuning tuning = content.tunings().get(0);
        Estimate old = tuning.estimate();
        Estimate capped = new Estimate(
                old.sigma(), old.error(), old.points(), old.passing(), old.largest(), million.largest(), 0, 0);
        Path other = file.resolveSibling("capped" + GridFile.EXTENSION);
        PendingFile.write(
                other,
                true,
                new GridFile(
                                content.card(),
                                content.states(),
                                content.mirrored(),
                                List.of(new GridFile.Tuning(capped, tuning.mappings(), tuning.channels())))
                        .toBytes());
        try (EventSource source = source(Grid.read(other), events, 1)) {
            double start = Clocks.cpu();
            add("efficiency, peer's cap", source.count().efficiency());
            add("events per second, peer's cap", events / (Clocks.cpu() - start));
        }
    }

    private EventSource source(Grid saved, long events, int threads) {
        return Run.of(card.with(Key.EVENTS, events).with(Key.THREADS, threads).with(Key.SEED, streams++))
                .from(saved)
                .events();
    }

    /** The wall time per block of points. */
    private double pointSeconds(int threads) {
        long blocks = threads
                * (long) (SECONDS_PER_REPEAT
                        * 1e6
                        / BLOCK
                        / Objects.requireNonNull(measured.get("us per point")).get(0));
        try (Workers workers = new Workers(threads, Backend.fastest())) {
            double start = Clocks.wall();
            workers.inOrder(blocks, (index, own) -> sampler.sum(new Streams(index).open(), BLOCK, 1, own))
                    .forEachRemaining(new Accumulator(1)::add);
            return (Clocks.wall() - start) / blocks;
        }
    }

    private void runPeer(List<String> command) {
        try {
            Process process = new ProcessBuilder(
                            Stream.concat(command.stream(), Stream.of(name)).toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            ToDoubleFunction<String> value = key -> {
                Matcher pair =
                        Pattern.compile("(?<!\\w)" + key + "=\\s*([-+.\\dEe]+)").matcher(output);
                if (!pair.find()) {
                    throw new RequestException("the peer printed no " + key + "=, but " + Words.quote(output) + ".");
                }
                return Double.parseDouble(pair.group(1));
            };
            double seconds = value.applyAsDouble("seconds") / value.applyAsDouble("points");
            add("peer us per point", 1e6 * seconds);
            add("peer relative variance", value.applyAsDouble("relative_variance"));
            add("peer efficiency", value.applyAsDouble("efficiency"));
            add("peer events per second", value.applyAsDouble("efficiency") / seconds);
            add("peer us per matrix element", value.applyAsDouble("us_per_matrix_element"));
        } catch (IOException e) {
            throw new RequestException("cannot run the peer: " + e.getMessage(), e);
        }
    }

    private void add(String figure, double value) {
        measured.computeIfAbsent(figure, unused -> new ArrayList<>()).add(value);
    }

    private static double secondsPerCall(Runnable work) {
        double start = Clocks.cpu();
        long calls = 0;
        for (double end = Clocks.wall() + SECONDS_PER_REPEAT; Clocks.wall() < end; calls++) {
            work.run();
        }
        return (Clocks.cpu() - start) / calls;
    }
}
