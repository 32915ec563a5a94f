package hep.caliburn.card;

import hep.caliburn.corrections.loop.Electroweak;
import hep.caliburn.corrections.loop.StoredTable;
import hep.caliburn.model.HiggsSector;
import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.MassScheme;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Mixing;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Tabulated;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Thresholds;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The model keys of a card, filled in from its preset, and the model that they make. */
final class Parameters {
    /** The fermions whose masses are keys. */
    static final Map<Key, Species> MASS_KEYS = Map.of(
            Key.MASS_E,
            Species.of(11),
            Key.MASS_MU,
            Species.of(13),
            Key.MASS_TA,
            Species.of(15),
            Key.MASS_D,
            Species.of(1),
            Key.MASS_U,
            Species.of(2),
            Key.MASS_S,
            Species.of(3),
            Key.MASS_C,
            Species.of(4),
            Key.MASS_B,
            Species.of(5));

    /** The particles whose couplings to the Higgs boson have factors. */
    static final Map<Key, Species> KAPPA_KEYS = Map.of(
            Key.KAPPA_W,
            Species.W,
            Key.KAPPA_Z,
            Species.Z,
            Key.KAPPA_T,
            Species.TOP,
            Key.KAPPA_B,
            Species.BOTTOM,
            Key.KAPPA_C,
            Species.of(4),
            Key.KAPPA_TA,
            Species.of(15),
            Key.KAPPA_MU,
            Species.of(13),
            Key.KAPPA_LAMBDA,
            Species.HIGGS);

    /** Pythia's constituent masses. Exact amplitudes need them to keep light quarks from their poles. */
    private static final Masses LIGHT_QUARKS = new Masses(Map.of(1, 0.33, 2, 0.33, 3, 0.5));

    /** At the Higgs mass, raised by the 11% that give a tree-level width its QCD correction, as that of the b is. */
    private static final Masses RUNNING_QUARKS = new Masses(Map.of(1, 0.003, 2, 0.0014, 3, 0.059, 4, 0.69));

    /** A coupling that is off by this share moves the rate of W pairs by a tenth of a percent. */
    private static final double SCHEME_TOLERANCE = 5e-4;

    private final Card card;
    private final Preset preset;
    private final boolean converts;
    private final Map<Key, Object> values = new EnumMap<>(Key.class);
    private final Map<Electroweak, Tabulated> tables;

    Parameters(Card card) {
        this(card, new ConcurrentHashMap<>());
    }

    private Parameters(Card card, Map<Electroweak, Tabulated> tables) {
        this.card = card;
        this.tables = tables;
        preset = Preset.of(card);
        values.putAll(preset.values);
        values.put(Key.ALPHA_S, 0.118);
        values.putIfAbsent(Key.Z_DECAYS, "tree");
        Object widths = card.get(Key.WIDTHS).orElse(text(Key.WIDTHS));
        Object masses = card.get(Key.MASSES).orElse(text(Key.MASSES));
        // The measured presets have the PDG's numbers, and the others have those of the propagator.
        boolean pdg = card.get(Key.BOSON_MASSES).orElseThrow().equals("pdg");
        converts = pdg && !widths.equals("running");
        if (!widths.equals("running") && pdg != preset.isMeasured()) {
            for (Key mass : List.of(Key.MW, Key.MZ)) {
                Model.Resonance other = converted(mass, pdg ? 1 : -1);
                values.put(mass, other.mass());
                values.put(widthOf(mass), other.width());
            }
        }
        if (widths.equals("complex")) {
            values.remove(Key.SIN2W);
        }
        MASS_KEYS.forEach((key, flavour) -> values.putIfAbsent(
                key, Masses.PHYSICAL.of(flavour) + (masses.equals("physical") ? 0 : LIGHT_QUARKS.of(flavour))));
        values.put(Key.HADRON_THRESHOLDS, masses.equals("physical") || (masses.equals("exact") && preset.isMeasured()));
        values.put(Key.RUNNING_ALPHA, preset.isMeasured() && !card.has(Key.ALPHA));
        Arrays.stream(Key.values())
                .filter(Key::isModel)
                .forEach(key -> card.get(key).ifPresent(value -> values.put(key, value)));
        if (hasLoops()) {
            values.put(Key.COULOMB, true);
            values.put(Key.W_DECAYS, "corrected");
        }
        if (text(Key.YUKAWA).equals("pole") && !card.has(Key.YUKAWA_MB)) {
            values.put(Key.YUKAWA_MB, number(Key.MASS_B));
        }
    }

    /** Those of another card. Where its loops are the same, they are computed once. */
    Parameters varied(Card other) {
        return new Parameters(other, tables);
    }

    /** The values of all model keys, but for an alpha or a mixing angle that follows from the others. */
    Map<Key, Object> values() {
        return values;
    }

    MassScheme massScheme() {
        MassScheme.Kind kind = MassScheme.Kind.valueOf(text(Key.MASSES).toUpperCase(Locale.ROOT));
        return new MassScheme(
                kind,
                kind == MassScheme.Kind.MASSLESS ? heavyMasses() : poleMasses().plus(heavyMasses()),
                flag(Key.HADRON_THRESHOLDS));
    }

    Masses heavyMasses() {
        return new Masses(poles().entrySet().stream()
                .collect(Collectors.toMap(
                        pole -> pole.getKey().pdg(), pole -> pole.getValue().mass())));
    }

    private Map<Species, Model.Resonance> poles() {
        return Map.of(
                Species.W,
                resonance(Key.MW),
                Species.Z,
                resonance(Key.MZ),
                Species.HIGGS,
                new Model.Resonance(number(Key.MH), number(Key.WIDTH_H)),
                Species.TOP,
                new Model.Resonance(number(Key.MT), number(Key.WIDTH_T)));
    }

    Masses yukawaMasses() {
        Masses masses = poleMasses();
        if (text(Key.YUKAWA).equals("running")) {
            for (Species flavour : Species.FERMIONS) {
                masses = flavour.isQuark() ? masses.with(flavour, RUNNING_QUARKS.of(flavour)) : masses;
            }
        }
        return masses.with(Species.BOTTOM, number(Key.YUKAWA_MB));
    }

    /** With the Higgs width that follows from the kappa factors. */
    Model model() {
        Model model = withGivenWidths();
        if (model.higgsSector().isStandard()) {
            return model;
        }
        if (!HiggsWidths.holdFor(model)) {
            throw new RequestException(Words.format(
                            "the width follows the kappa factors only for a Higgs boson of %.0f to %.0f GeV. Change model.mh, or set them to 1.",
                            HiggsWidths.LIGHTEST, HiggsWidths.HEAVIEST))
                    .at(card.place(Key.MH));
        }
        double growth = HiggsWidths.of(model).growth();
        if (growth == 0) {
            throw new RequestException("these kappa factors leave the Higgs boson no decay. Raise one of them.");
        }
        return model.with(Species.HIGGS, new Model.Resonance(number(Key.MH), number(Key.WIDTH_H) * growth));
    }

    private Model withGivenWidths() {
        double mw = resonance(Key.MW).mass();
        double mz = resonance(Key.MZ).mass();
        if (mw >= mz && !(values.containsKey(Key.SIN2W) && values.containsKey(Key.ALPHA))) {
            throw new RequestException(
                            "model.mw must be below model.mz, since the couplings follow from them. Lower it, or set model.sin2w and model.alpha.")
                    .at(card.place(card.has(Key.MW) ? Key.MW : Key.MZ));
        }
        List<?> angles = (List<?>) Objects.requireNonNull(values.get(Key.CKM_ANGLES));
        double alpha = values.containsKey(Key.ALPHA) ? number(Key.ALPHA) : fermiAlpha(preset);
        return new Model(
                alpha,
                values.containsKey(Key.SIN2W) ? OptionalDouble.of(number(Key.SIN2W)) : OptionalDouble.empty(),
                poles(),
                massScheme().dynamic(),
                yukawaMasses(),
                flag(Key.CKM)
                        ? new Mixing((Double) angles.get(0), (Double) angles.get(1), (Double) angles.get(2))
                        : Mixing.NONE,
                number(Key.ALPHA_S),
                Model.Widths.valueOf(text(Key.WIDTHS).toUpperCase(Locale.ROOT)),
                new Model.Corrections(
                        flag(Key.RUNNING_ALPHA),
                        flag(Key.COULOMB),
                        text(Key.W_DECAYS).equals("corrected"),
                        text(Key.Z_DECAYS).equals("corrected"),
                        hasLoops() ? Optional.of(pairCorrection(alpha)) : Optional.empty()),
                new Model.Anomalous(
                        number(Key.DG1Z),
                        number(Key.DKAPPA_GAMMA),
                        number(Key.DKAPPA_Z),
                        number(Key.LAMBDA_GAMMA),
                        number(Key.LAMBDA_Z)),
                new HiggsSector(
                        KAPPA_KEYS.entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getValue, kappa -> number(kappa.getKey()))),
                        text(Key.HIGGS_FRACTIONS).equals("table"),
                        Thresholds.room(massScheme())));
    }

    private boolean hasLoops() {
        return text(Key.CORRECTIONS).equals("ww");
    }

    private double fermiAlpha(Preset source) {
        double mw = resonance(Key.MW).mass();
        double mz = resonance(Key.MZ).mass();
        return Math.sqrt(2) * source.fermiConstant * mw * mw * (1 - mw * mw / (mz * mz)) / Math.PI;
    }

    /** Refuses parameters on top of which the loops would be wrong. */
    private Tabulated pairCorrection(double alpha) {
        Electroweak inputs = new Electroweak(
                alpha, resonance(Key.MW).mass(), resonance(Key.MZ).mass(), number(Key.MH), number(Key.MT));
        double fermi = fermiAlpha(Preset.GMU);
        require(
                Key.COULOMB,
                !card.get(Key.COULOMB).equals(Optional.of(false)) || !card.has(Key.COULOMB),
                "includes the Coulomb term");
        require(
                Key.W_DECAYS,
                !card.get(Key.W_DECAYS).equals(Optional.of("tree")) || !card.has(Key.W_DECAYS),
                "includes the corrected decays");
        require(
                Key.SIN2W,
                !values.containsKey(Key.SIN2W) || Math.abs(number(Key.SIN2W) / inputs.sin2w() - 1) < SCHEME_TOLERANCE,
                Words.format("needs sin2w = 1 - mw^2/mz^2, which is %.5f", inputs.sin2w()));
        require(
                Key.ALPHA,
                Math.abs(alpha / fermi - 1) < SCHEME_TOLERANCE,
                Words.format("needs the alpha that follows from the Fermi constant, which is 1/%.3f", 1 / fermi));
        require(Key.MT, inputs.mt() > 1.2 * inputs.mw(), "needs a top quark of more than 1.2 times the W mass");
        require(Key.MH, inputs.mh() > 0.1 * inputs.mw(), "needs a Higgs boson of more than a tenth of the W mass");
        return tables.computeIfAbsent(inputs, unused -> new Tabulated(() -> StoredTable.of(inputs)));
    }

    private void require(Key key, boolean met, String need) {
        if (!met) {
            throw new RequestException("model.corrections = \"ww\" " + need + ", but " + key + " is "
                            + TomlWriter.value(
                                    card.has(key)
                                            ? card.get(key).orElseThrow()
                                            : Objects.requireNonNull(values.get(key)))
                            + (card.has(key) ? ". Remove that setting" : " in this preset. Use the preset gmu")
                            + ", or set model.corrections to none.")
                    .at(card.place(card.has(key) ? key : Key.CORRECTIONS));
        }
    }

    private Masses poleMasses() {
        return new Masses(MASS_KEYS.keySet().stream()
                .collect(Collectors.toMap(
                        key -> Objects.requireNonNull(MASS_KEYS.get(key)).pdg(), this::number)));
    }

    /** The mass and width in the propagator. */
    private Model.Resonance resonance(Key mass) {
        return converts ? converted(mass, -1) : new Model.Resonance(number(mass), number(widthOf(mass)));
    }

    /** From the values for a running width to the pole (direction -1), or back (+1), to a tenth of an MeV. */
    private Model.Resonance converted(Key mass, int direction) {
        double width = number(widthOf(mass));
        double factor = 1e4 * StrictMath.pow(StrictMath.hypot(1, width / number(mass)), direction);
        return new Model.Resonance(
                Math.rint(number(mass) * factor) / 1e4,
                Math.max(Math.min(width, 1e-4), Math.rint(width * factor) / 1e4));
    }

    private static Key widthOf(Key mass) {
        return mass == Key.MW ? Key.WIDTH_W : Key.WIDTH_Z;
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
