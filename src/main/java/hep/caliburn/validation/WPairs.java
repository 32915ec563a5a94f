package hep.caliburn.validation;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.Sheet;
import hep.caliburn.event.Fermions;
import hep.caliburn.integration.Target;
import hep.caliburn.model.Tabulated;
import hep.caliburn.parallel.Workers;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.Words;
import hep.caliburn.run.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The three W-pair graphs of mu- vm~ u d~ with their corrections, against quadrature and YFSWW3. */
public final class WPairs {
    private static final int BINS = 5;
    private static final double BORN_BOUND = 5e-4;
    private static final double ANGLE_BOUND = 5e-3;

    /**
     * Above this energy in GeV, over half of the most backward bin has radiated a hard photon. YFSWW3 gives its loop
     * factor only to the soft part of that radiation. Giving it to all, as we do, raises its result there by 1.2%.
     */
    private static final double HARD_RETURN = 300;

    private static final String AMBIGUITY = "the reference leaves out 1.2% of second order";

    private static final double BORN_PRECISION = 1e-4;
    private static final double TOTAL_PRECISION = 2e-4;
    private static final double ANGLE_PRECISION = 4e-4;

    private final List<Sheet.Row> rows = References.rows("w-pairs.tsv", "id");
    private final Tabulated table;

    private WPairs() {
        table = new Settings(inputs().with(Key.CORRECTIONS, "ww"))
                .model()
                .corrections()
                .pairs()
                .orElseThrow();
    }

    /** The parameters of the references. */
    static Card inputs() {
        return References.with(
                        Card.empty(),
                        "model.widths=fixed model.masses=massless model.running_alpha=false model.mw=80.3421"
                                + " model.width_w=2.0793 model.mz=91.1539 model.width_z=2.4946 model.mt=172.57"
                                + " model.mh=125.2 model.alpha_s=0.118 model.w_decays=corrected diagrams=WW")
                .with(Key.PROCESS, "mu- vm~ u d~");
    }

    /** Makes every n-th comparison, and tells of each as it comes. */
    public static void compare(int step, long seed, int threads, Consumer<Match> listener) {
        WPairs pairs = new WPairs();
        List<LongFunction<List<Match>>> checks = new ArrayList<>();
        for (Sheet.Row row : pairs.rows) {
            switch (row.text("kind")) {
                case "born" -> checks.add(own -> List.of(pairs.born(row, own)));
                case "best" -> checks.add(own -> List.of(pairs.best(row, own)));
                case "angle-ratio" -> checks.add(own -> pairs.angle(row, own));
                default -> {}
            }
        }
        Suite.each("W pairs", Suite.every(checks, step), seed, threads, matches -> matches.forEach(listener));
    }

    private Match born(Sheet.Row row, long seed) {
        Card card = inputs().with(Key.SQRT_S, row.number("sqrt_s"));
        return Match.relative(row.text("id"), integrate(card, BORN_PRECISION, seed, null), reference(row), BORN_BOUND);
    }

    private Match best(Sheet.Row row, long seed) {
        double sqrtS = row.number("sqrt_s");
        double bound = sqrtS < 180 ? 0.01 : sqrtS <= 240 ? 0.003 : 0.005;
        Card card = radiating(row).with(Key.CORRECTIONS, "ww");
        return Match.relative(row.text("id"), integrate(card, TOTAL_PRECISION, seed, null), reference(row), bound);
    }

    /** A bin of the laboratory angle of the W-: its corrected rate, and that over the {@link PlainBoost} rate. */
    private List<Match> angle(Sheet.Row row, long seed) {
        double low = -1 + 2 * (row.number("bin") - 1) / BINS;
        Card card = radiating(row)
                .with(Key.PHOTONS, "resolved")
                .with(Key.CUTS, Words.format("costheta(3, 4) > %.1f; costheta(3, 4) < %.1f", low, low + 2.0 / BINS));
        boolean high = row.number("sqrt_s") > HARD_RETURN;
        boolean ambiguous = high && row.number("bin") == 1;
        // Those bins are slow, and their references coarse.
        double precision = high && row.number("bin") <= 3 ? 2 * ANGLE_PRECISION : ANGLE_PRECISION;
        Value corrected = integrate(card.with(Key.CORRECTIONS, "ww"), precision, seed, null);
        Value plain = integrate(
                radiating(row).with(Key.COULOMB, true),
                precision,
                seed + 1,
                new PlainBoost(row.number("sqrt_s"), low, low + 2.0 / BINS));
        double ratio = corrected.value() / plain.value();
        double error = ratio * Math.hypot(corrected.error() / corrected.value(), plain.error() / plain.value());
        Value rate = reference(named(row.text("id").replace("ratio", "share")))
                .times(named("best-" + row.text("sqrt_s")).number("value"));

        return List.of(
                Match.relative(row.text("id").replace("ratio", "rate"), corrected, rate, ANGLE_BOUND)
                        .beyondErrors()
                        .unjudgedIf(ambiguous, AMBIGUITY),
                Match.relative(row.text("id"), new Value(ratio, error), reference(row), ANGLE_BOUND)
                        .unjudgedIf(ambiguous, AMBIGUITY));
    }

    private static Card radiating(Sheet.Row row) {
        return inputs().with(Key.SQRT_S, row.number("sqrt_s")).with(Key.ISR, true);
    }

    private Sheet.Row named(String id) {
        return rows.stream()
                .filter(row -> row.text("id").equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Value reference(Sheet.Row row) {
        return new Value(row.number("value"), row.number("error"));
    }

    private Value integrate(Card card, double precision, long seed, @Nullable ToDoubleFunction<Fermions> factor) {
        Settings settings = new Settings(card.with(Key.SEED, seed));
        settings.model().corrections().pairs().ifPresent(own -> own.restore(table.values()));
        try (Workers workers = new Workers(1, settings.backend())) {
            return Value.of(new Plan(settings, factor, true)
                    .integrate(Target.of(precision), workers, Monitor.SILENT)
                    .crossSection());
        }
    }
}
