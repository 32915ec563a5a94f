package hep.caliburn.validation;

import hep.caliburn.EventSource;
import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.SampleFiles;
import hep.caliburn.Summary;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.Sheet;
import hep.caliburn.integration.Channel;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.run.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Measures samples as people make them: with many states, radiation, masses or a photon, and written to files. */
public final class SampleBenchmark {
    private static final int REPEATS = 3;
    private static final int EVENTS = 500_000;
    private static final int SHARDS = 4;

    private final long seed;
    private final Path folder;

    /** All files go to this folder. */
    public SampleBenchmark(long seed, Path folder) {
        this.seed = seed;
        this.folder = folder;
    }

    /** All 86 states at 240 GeV with radiation, inside a detector. */
    public static Card inclusive() {
        return Card.empty()
                .with(Key.PROCESS, "all")
                .with(Key.SQRT_S, 240)
                .with(Key.ISR, true)
                .with(Key.CUTS, "E(visible) > 10; abs(costheta(visible)) < 0.95; m(visible, visible) > 10");
    }

    /** The inclusive sample as release 0.1.0 had it, and two of the rows that are compared with WHIZARD. */
    public static Map<String, Card> subjects() {
        Map<String, Card> subjects = new LinkedHashMap<>();
        subjects.put(
                "inclusive",
                inclusive()
                        .with(Key.MASSES, "physical")
                        .with(Key.ENERGY_SPREAD, 0.002)
                        .with(Key.PRECISION, 0.003));
        for (Sheet.Row row : References.rows("whizard-cross-sections.tsv", "final_state")) {
            if (Set.of("whizard-a2", "whizard-f1").contains(row.text("id"))) {
                subjects.put(row.text("final_state"), References.request(row));
            }
        }
        return subjects;
    }

    /** States of two and three particles, with radiation. */
    public static Map<String, Card> small() {
        Map<String, Card> subjects = new LinkedHashMap<>();
        String photon = "pt(a) > 5; abs(eta(a)) < 2.5";
        for (List<String> row : List.of(
                List.of("mu- mu+", "240", ""),
                List.of("e- e+", "240", "abs(costheta(lepton)) < 0.99"),
                List.of("a a", "240", photon),
                List.of("w+ w-", "240", ""),
                List.of("z h", "240", ""),
                List.of("t t~", "365", ""),
                List.of("mu- mu+ h", "240", ""),
                List.of("ve ve~ h", "365", ""),
                List.of("e- e+ h", "1000", ""),
                List.of("ve ve~ a", "240", photon),
                List.of("mu- mu+ a", "240", photon + "; deltaR(a, lepton) > 0.4"),
                List.of("u u~ g", "91.2", "m(jet, jet) > 10"),
                List.of("t t~ h", "550", ""),
                List.of("w+ w- z", "500", ""))) {
            subjects.put(
                    row.get(0),
                    Card.empty()
                            .with(Key.PROCESS, row.get(0))
                            .with(Key.SQRT_S, row.get(1))
                            .with(Key.CUTS, row.get(2))
                            .with(Key.ISR, true)
                            .with(Key.QCD, row.get(0).endsWith("g")));
        }
        return subjects;
    }

    /** The states of six fermions that MadGraph was timed on, and top pairs, all with the Higgs boson and radiation. */
    public static Map<String, Card> six() {
        Map<String, Card> subjects = new LinkedHashMap<>();
        Card card = Card.empty().with(Key.ISR, true).with(Key.HIGGS, true);
        for (String state : List.of("b b~ mu- vm~ u d~", "b b~ mu- vm~ vt ta+", "mu- mu+ ta- vt~ u d~")) {
            subjects.put(state, card.with(Key.PROCESS, state).with(Key.SQRT_S, state.startsWith("b") ? 365 : 240));
        }
        return subjects;
    }

    /** The figures of {@link #unwritten}, and the time of a summed matrix element with all masses and with none. */
    public Map<String, Double> withMatrixElements(Card subject) {
        Map<String, Double> figures = unwritten(subject, EVENTS / 10);
        for (String masses : List.of("exact", "massless")) {
            Settings settings = new Settings(
                    subject.with(Key.MASSES, masses).with(Key.ISR, false).with(Key.CUTS, "m(visible, visible) > 10"));
            Integrand integrand = new Plan(settings, null, true).integrands().get(0);
            figures.put(
                    "us per matrix element, " + masses,
                    Benchmark.matrixElementMicroseconds(new Sampler(integrand, Channel.untuned(integrand.mappings()))));
        }
        return figures;
    }

    /** The first figures of {@link #run}, which write no events. */
    public Map<String, Double> unwritten(Card subject) {
        return unwritten(subject, EVENTS);
    }

    private Map<String, Double> unwritten(Card subject, int events) {
        Card card = subject.with(Key.SEED, seed).with(Key.EVENTS, events);
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("tune, CPU s", Clocks.of(Clocks::cpu, () -> Run.of(card).tune(grid(), true)));
        try (EventSource source =
                Run.of(card.with(Key.THREADS, 1)).from(Grid.read(grid())).events()) {
            Summary summary = source.count();
            figures.put("efficiency", summary.efficiency());
            figures.put("overweight", summary.overweight());
            figures.put("events per CPU s, not written", events / median(Clocks::cpu, source::count));
        }
        return figures;
    }

    private Path grid() {
        return folder.resolve("sample" + GridFile.EXTENSION);
    }

    /** The figures by name. Those for events are warm, from a grid. */
    public Map<String, Double> run(Card subject) {
        Card card = subject.with(Key.SEED, seed).with(Key.EVENTS, EVENTS);
        Map<String, Double> figures = unwritten(subject);
        Run run = Run.of(card).from(Grid.read(grid()));
        try (EventSource source = run.with(Key.THREADS.toString(), 1).events()) {
            for (String extension : List.of(".lhe", ".lhe.gz", ".hepmc.gz")) {
                List<Path> files = List.of(folder.resolve("sample" + extension));
                figures.put(
                        "CPU us per event of " + extension,
                        1e6 * median(Clocks::cpu, () -> source.write(files, true)) / EVENTS);
            }
        }
        List<Path> shards = new ArrayList<>();
        for (int shard = 0; shard < SHARDS; shard++) {
            shards.add(folder.resolve("shard" + shard + ".lhe.gz"));
            run.with(Key.SHARD.toString(), shard + "/" + SHARDS).generate(List.of(shards.get(shard)), true);
        }
        Runnable merge = () -> SampleFiles.merge(shards, folder.resolve("merged.lhe.gz"), true, true, Monitor.SILENT);
        figures.put("merge of .lhe.gz, wall us per event", 1e6 * median(Clocks::wall, merge) / EVENTS);
        return figures;
    }

    private static double median(DoubleSupplier clock, Runnable work) {
        return DoubleStream.generate(() -> Clocks.of(clock, work))
                .limit(REPEATS)
                .sorted()
                .toArray()[REPEATS / 2];
    }
}
