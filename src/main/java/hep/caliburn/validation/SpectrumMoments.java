package hep.caliburn.validation;

import hep.caliburn.beam.Spectrum;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.Sheet;
import hep.caliburn.parallel.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** The means of x1 and of x1 x2, and the share of the peak, against sums over the files' cells and a closed form. */
public final class SpectrumMoments {
    private static final int COLLISIONS = 2_000_000;

    /** The references are rounded to five or six decimals. */
    private static final double ROUNDING = 3e-6;

    private static final double PEAK = 0.99 * 0.99;

    private static final Map<String, ToDoubleFunction<Spectrum.Collision>> MOMENTS = new TreeMap<>(Map.of(
            "x1", Spectrum.Collision::x1,
            "x1x2", collision -> collision.x1() * collision.x2(),
            "peak", collision -> collision.x1() * collision.x2() > PEAK ? 1 : 0));

    private SpectrumMoments() {}

    /** Without a folder of spectra, only the parametrisation is compared. */
    public static Suite suite(Optional<Path> folder) {
        List<LongFunction<Outcome>> checks = new ArrayList<>();
        for (Sheet.Row row : References.rows("spectrum-moments.tsv", "id")) {
            Card named = Card.empty().with(Key.SQRT_S, row.number("sqrt_s")).with(Key.SPECTRUM, row.text("id"));
            References.withSpectrumIn(folder, named)
                    .ifPresent(card -> MOMENTS.forEach((name, moment) -> checks.add(seed -> Outcome.of(
                            row.text("id") + " " + name,
                            mean(card, moment, seed),
                            new Value(row.number(name), ROUNDING)))));
        }
        return new Suite("Moments of beam spectra", checks);
    }

    private static Value mean(Card card, ToDoubleFunction<Spectrum.Collision> moment, long seed) {
        Spectrum spectrum = new Settings(card).beams().spectrum().orElseThrow();
        UniformRandomProvider random = new Streams(seed).open();
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < COLLISIONS; i++) {
            double value = moment.applyAsDouble(spectrum.draw(random, 0));
            sum += value / COLLISIONS;
            squares += value * value / COLLISIONS;
        }
        return new Value(sum, Math.sqrt((squares - sum * sum) / COLLISIONS));
    }
}
