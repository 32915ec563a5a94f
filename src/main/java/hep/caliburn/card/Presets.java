package hep.caliburn.card;

import hep.caliburn.model.Model;
import hep.caliburn.request.RequestException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The two sets of parameters, and the model that a card makes of them. */
final class Presets {
    /** In GeV^-2. */
    private static final double FERMI_CONSTANT = 1.1663788e-5;

    /** The Review of Particle Physics, 2024. Its W and Z values belong to a running width. */
    private static final Model.Resonance LISTED_W = new Model.Resonance(80.369, 2.08);

    private static final Model.Resonance LISTED_Z = new Model.Resonance(91.188, 2.4955);

    private Presets() {}

    /** The values of all model keys, but for an alpha or a mixing angle that follows from the others. */
    static Map<Key, Object> resolve(Card card) {
        boolean paper = card.get(Key.PRESET).orElseThrow().equals("excalibur");
        Object widths = card.get(Key.WIDTHS).orElse(paper ? "fixed" : "complex");
        Model.Resonance w =
                paper ? new Model.Resonance(80.5, 2.3) : widths.equals("running") ? LISTED_W : pole(LISTED_W);
        Model.Resonance z =
                paper ? new Model.Resonance(91.19, 2.5) : widths.equals("running") ? LISTED_Z : pole(LISTED_Z);
        Map<Key, Object> values = new EnumMap<>(Key.class);
        values.putAll(Map.of(
                Key.WIDTHS,
                widths,
                Key.MW,
                w.mass(),
                Key.WIDTH_W,
                w.width(),
                Key.MZ,
                z.mass(),
                Key.WIDTH_Z,
                z.width(),
                Key.WIDTH_H,
                0.0041,
                Key.ALPHA_S,
                0.118));
        values.putAll(
                paper
                        ? Map.of(
                                Key.ALPHA,
                                1 / 129.0,
                                Key.MT,
                                0.0,
                                Key.MH,
                                125.0,
                                Key.YUKAWA_MB,
                                3.0,
                                Key.MASSES,
                                "massless")
                        : Map.of(Key.MT, 172.57, Key.MH, 125.2, Key.YUKAWA_MB, 3.1, Key.MASSES, "physical"));
        if (paper && !widths.equals("complex")) {
            values.put(Key.SIN2W, 0.23);
        }
        Arrays.stream(Key.values())
                .filter(Key::isModel)
                .forEach(key -> card.get(key).ifPresent(value -> values.put(key, value)));
        return values;
    }

    static Model model(Card card) {
        Map<Key, Object> values = resolve(card);
        ToDoubleFunction<Key> number = key -> (Double) Objects.requireNonNull(values.get(key));
        double mw = number.applyAsDouble(Key.MW);
        double mz = number.applyAsDouble(Key.MZ);
        if (mw >= mz && !(values.containsKey(Key.SIN2W) && values.containsKey(Key.ALPHA))) {
            throw new RequestException(
                            "model.mw must be below model.mz, since the couplings follow from them. Lower it, or set model.sin2w and model.alpha.")
                    .at(card.place(card.has(Key.MW) ? Key.MW : Key.MZ));
        }
        double alpha = (Double) values.getOrDefault(
                Key.ALPHA, Math.sqrt(2) * FERMI_CONSTANT * mw * mw * (1 - mw * mw / (mz * mz)) / Math.PI);
        return new Model(
                alpha,
                values.containsKey(Key.SIN2W)
                        ? OptionalDouble.of(number.applyAsDouble(Key.SIN2W))
                        : OptionalDouble.empty(),
                new Model.Resonance(mw, number.applyAsDouble(Key.WIDTH_W)),
                new Model.Resonance(mz, number.applyAsDouble(Key.WIDTH_Z)),
                new Model.Resonance(number.applyAsDouble(Key.MH), number.applyAsDouble(Key.WIDTH_H)),
                number.applyAsDouble(Key.MT),
                number.applyAsDouble(Key.YUKAWA_MB),
                number.applyAsDouble(Key.ALPHA_S),
                Model.Widths.valueOf(String.valueOf(values.get(Key.WIDTHS)).toUpperCase(Locale.ROOT)),
                Boolean.TRUE.equals(values.get(Key.COULOMB)),
                new Model.Anomalous(
                        number.applyAsDouble(Key.DG1Z),
                        number.applyAsDouble(Key.DKAPPA_GAMMA),
                        number.applyAsDouble(Key.DKAPPA_Z),
                        number.applyAsDouble(Key.LAMBDA_GAMMA),
                        number.applyAsDouble(Key.LAMBDA_Z)));
    }

    /** The pole of the propagator, to a tenth of an MeV. */
    private static Model.Resonance pole(Model.Resonance running) {
        double factor = 1e4 / StrictMath.hypot(1, running.width() / running.mass());
        return new Model.Resonance(Math.rint(running.mass() * factor) / 1e4, Math.rint(running.width() * factor) / 1e4);
    }
}
