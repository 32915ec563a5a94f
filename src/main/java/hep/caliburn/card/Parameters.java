package hep.caliburn.card;

import hep.caliburn.model.Flavour;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Mixing;
import hep.caliburn.model.Model;
import hep.caliburn.request.RequestException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The model keys of a card, filled in from its preset, and the model that they make. */
final class Parameters {
    /** The fermions whose masses are keys. */
    static final Map<Key, Flavour> MASS_KEYS = Map.of(
            Key.MASS_E,
            new Flavour(11),
            Key.MASS_MU,
            new Flavour(13),
            Key.MASS_TA,
            new Flavour(15),
            Key.MASS_D,
            new Flavour(1),
            Key.MASS_U,
            new Flavour(2),
            Key.MASS_S,
            new Flavour(3),
            Key.MASS_C,
            new Flavour(4),
            Key.MASS_B,
            new Flavour(5));

    /** Pythia's constituent masses. Exact amplitudes need them to keep light quarks from their poles. */
    private static final Masses LIGHT_QUARKS = new Masses(Map.of(1, 0.33, 2, 0.33, 3, 0.5));

    /** At the Higgs mass, raised by the 11% that give a tree-level width its QCD correction, as that of the b is. */
    private static final Masses RUNNING_QUARKS = new Masses(Map.of(1, 0.003, 2, 0.0014, 3, 0.059, 4, 0.69));

    private final Card card;
    private final Preset preset;
    private final Map<Key, Object> values = new EnumMap<>(Key.class);

    Parameters(Card card) {
        this.card = card;
        preset = Preset.of(card);
        values.putAll(preset.values);
        values.put(Key.ALPHA_S, 0.118);
        Object widths = card.get(Key.WIDTHS).orElse(text(Key.WIDTHS));
        Object masses = card.get(Key.MASSES).orElse(text(Key.MASSES));
        if (preset == Preset.GMU && !widths.equals("running")) {
            toPole(Key.MW, Key.WIDTH_W);
            toPole(Key.MZ, Key.WIDTH_Z);
        }
        if (widths.equals("complex")) {
            values.remove(Key.SIN2W);
        }
        MASS_KEYS.forEach((key, flavour) -> values.putIfAbsent(
                key, Masses.PHYSICAL.of(flavour) + (masses.equals("physical") ? 0 : LIGHT_QUARKS.of(flavour))));
        values.put(
                Key.HADRON_THRESHOLDS, masses.equals("physical") || (masses.equals("exact") && preset == Preset.GMU));
        values.put(Key.RUNNING_ALPHA, preset == Preset.GMU && !card.has(Key.ALPHA));
        Arrays.stream(Key.values())
                .filter(Key::isModel)
                .forEach(key -> card.get(key).ifPresent(value -> values.put(key, value)));
        if (text(Key.YUKAWA).equals("pole") && !card.has(Key.YUKAWA_MB)) {
            values.put(Key.YUKAWA_MB, number(Key.MASS_B));
        }
    }

    /** The values of all model keys, but for an alpha or a mixing angle that follows from the others. */
    Map<Key, Object> values() {
        return values;
    }

    MassScheme massScheme() {
        MassScheme.Kind kind = MassScheme.Kind.valueOf(text(Key.MASSES).toUpperCase(Locale.ROOT));
        return new MassScheme(
                kind, kind == MassScheme.Kind.MASSLESS ? Masses.NONE : poleMasses(), flag(Key.HADRON_THRESHOLDS));
    }

    Masses yukawaMasses() {
        Masses masses = poleMasses();
        if (text(Key.YUKAWA).equals("running")) {
            for (Flavour flavour : Flavour.FERMIONS) {
                masses = flavour.isQuark() ? masses.with(flavour, RUNNING_QUARKS.of(flavour)) : masses;
            }
        }
        return masses.with(Flavour.BOTTOM, number(Key.YUKAWA_MB));
    }

    Model model() {
        double mw = number(Key.MW);
        double mz = number(Key.MZ);
        if (mw >= mz && !(values.containsKey(Key.SIN2W) && values.containsKey(Key.ALPHA))) {
            throw new RequestException(
                            "model.mw must be below model.mz, since the couplings follow from them. Lower it, or set model.sin2w and model.alpha.")
                    .at(card.place(card.has(Key.MW) ? Key.MW : Key.MZ));
        }
        List<?> angles = (List<?>) Objects.requireNonNull(values.get(Key.CKM_ANGLES));
        return new Model(
                values.containsKey(Key.ALPHA)
                        ? number(Key.ALPHA)
                        : Math.sqrt(2) * preset.fermiConstant * mw * mw * (1 - mw * mw / (mz * mz)) / Math.PI,
                values.containsKey(Key.SIN2W) ? OptionalDouble.of(number(Key.SIN2W)) : OptionalDouble.empty(),
                new Model.Resonance(mw, number(Key.WIDTH_W)),
                new Model.Resonance(mz, number(Key.WIDTH_Z)),
                new Model.Resonance(number(Key.MH), number(Key.WIDTH_H)),
                massScheme().dynamic().with(Flavour.TOP, number(Key.MT)),
                yukawaMasses(),
                flag(Key.CKM)
                        ? new Mixing((Double) angles.get(0), (Double) angles.get(1), (Double) angles.get(2))
                        : Mixing.NONE,
                number(Key.ALPHA_S),
                Model.Widths.valueOf(text(Key.WIDTHS).toUpperCase(Locale.ROOT)),
                flag(Key.RUNNING_ALPHA),
                flag(Key.COULOMB),
                new Model.Anomalous(
                        number(Key.DG1Z),
                        number(Key.DKAPPA_GAMMA),
                        number(Key.DKAPPA_Z),
                        number(Key.LAMBDA_GAMMA),
                        number(Key.LAMBDA_Z)));
    }

    private Masses poleMasses() {
        return new Masses(MASS_KEYS.keySet().stream()
                .collect(Collectors.toMap(
                        key -> Objects.requireNonNull(MASS_KEYS.get(key)).pdg(), this::number)));
    }

    /** From the values for a running width to the pole of the propagator, to a tenth of an MeV. */
    private void toPole(Key mass, Key width) {
        double factor = 1e4 / StrictMath.hypot(1, number(width) / number(mass));
        List.of(mass, width).forEach(key -> values.put(key, Math.rint(number(key) * factor) / 1e4));
    }

    private double number(Key key) {
        return (Double) Objects.requireNonNull(values.get(key));
    }

    private boolean flag(Key key) {
        return Boolean.TRUE.equals(values.get(key));
    }

    private String text(Key key) {
        return String.valueOf(values.get(key));
    }
}
