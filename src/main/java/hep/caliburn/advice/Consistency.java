package hep.caliburn.advice;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds widths, couplings and masses that disagree enough to move a rate, in a preset as in a card. Measured widths
 * depart from the tree level by their QCD corrections, so parameters count as consistent if they are near either.
 */
final class Consistency {
    private static final double TOLERANCE = 0.05;

    /** The Higgs width changes the share of its decays to fermions by that tolerance within this many GeV. */
    private static final double HIGGS_MASS_RANGE = 2;

    /** Of H -> b b~ in the Standard Model at 125 GeV, by the LHC Higgs working group. */
    private static final double BOTTOM_FRACTION = 0.5824;

    private final Model model;
    private final Model preset;
    private final Model measured;
    private final List<Diagram> diagrams;
    private boolean higgsGoesOut;
    private final List<String> findings = new ArrayList<>();

    private Consistency(Model model, Model preset, Model measured, List<Diagram> diagrams) {
        this.model = model;
        this.measured = measured;
        this.preset = preset;
        this.diagrams = diagrams;
    }

    /** The warning, if one is due. */
    static Optional<String> of(Settings settings, List<Subprocess> processes) {
        Consistency check = new Consistency(
                settings.model(),
                settings.presetModel(settings.text(Key.PRESET)),
                settings.presetModel("gmu"),
                processes.stream()
                        .flatMap(process -> process.diagrams().stream())
                        .toList());
        check.higgsGoesOut =
                processes.stream().anyMatch(process -> process.state().has(Species.HIGGS::equals));
        check.mixingAngle();
        if (!settings.model().corrections().wDecays()) {
            check.width(Species.W, Key.WIDTH_W);
        }
        check.width(Species.Z, Key.WIDTH_Z);
        check.top();
        check.higgs();
        return check.findings.isEmpty()
                ? Optional.empty()
                : Optional.of("the parameters contradict each other, and are used as given. "
                        + String.join(" ", check.findings));
    }

    private void mixingAngle() {
        // An effective angle is meant to differ, and is right for the Z.
        boolean weak = model.corrections().zDecays()
                ? resonances(Species.W) > 0
                : diagrams.stream().anyMatch(diagram -> diagram.has(Species.W) || diagram.has(Species.Z));
        double fromMasses = sin2wOfMasses(model);
        double factor = Math.pow(fromMasses / sin2w(model), 2);
        if (weak && fromMasses > 0 && isOff(factor, 1)) {
            findings.add(Words.format(
                    "The W and Z masses give model.sin2w = %.5f; with %s, W pairs are made %s.",
                    fromMasses, Words.number(sin2w(model)), change(factor)));
        }
    }

    /** A resonance gives its rate the sum of its branching fractions as a factor. */
    private void width(Species boson, Key key) {
        int lines = resonances(boson);
        double sum = treeWidth(model, boson) / model.pole(boson).width();
        if (model.pole(boson).width() > 0
                && isOff(
                        Math.pow(sum, lines),
                        Math.pow(
                                treeWidth(measured, boson)
                                        / measured.pole(boson).width(),
                                lines))) {
            findings.add("The couplings and masses give " + key + " = " + Words.rounded(treeWidth(model, boson), 4)
                    + " at tree level; with "
                    + Words.number(model.pole(boson).width())
                    + ", the branching fractions add up to " + Words.rounded(sum, 3) + ", and " + boson.label()
                    + (lines > 1 ? " pairs" : " bosons") + " decay " + change(Math.pow(sum, lines)) + ".");
        }
    }

    private void top() {
        int lines = diagrams.stream()
                .mapToInt(diagram -> (int) diagram.resonances().stream()
                        .filter(line -> line.species().is(Species.TOP))
                        .count())
                .max()
                .orElse(0);
        double sum = treeWidth(model, Species.TOP) / model.pole(Species.TOP).width();
        if (lines > 0
                && Double.isFinite(sum)
                && isOff(
                        Math.pow(sum, lines),
                        Math.pow(
                                treeWidth(measured, Species.TOP)
                                        / measured.pole(Species.TOP).width(),
                                lines))) {
            findings.add("The couplings and masses give model.width_t = "
                    + Words.rounded(treeWidth(model, Species.TOP), 4) + " at tree level; with "
                    + Words.number(model.pole(Species.TOP).width()) + ", top " + (lines > 1 ? "pairs" : "quarks")
                    + " decay " + change(Math.pow(sum, lines)) + ".");
        }
    }

    /** The Higgs boson has decays that are not made here, so only too small a width is sure to be wrong. */
    private void higgs() {
        if (resonances(Species.HIGGS) == 0
                || diagrams.stream().anyMatch(diagram -> diagram.narrowLegs() != 0)
                || higgsGoesOut
                || model.higgs().width() == 0) {
            return;
        }
        Model.Resonance higgs = model.higgs();
        double sum = treeWidth(model, Species.HIGGS) / higgs.width();
        if (sum > 1) {
            // The width goes with the square of the mass in the coupling.
            double bottom = model.w().mass()
                    * Math.sqrt(
                            BOTTOM_FRACTION * higgs.width() * 8 * sin2w(model) / (3 * model.alpha() * higgs.mass()));
            findings.add("The Higgs boson's branching fractions to fermions add up to " + Words.rounded(sum, 3)
                    + ", so they need model.width_h = " + Words.rounded(sum * higgs.width(), 4) + " or more."
                    + (model.yukawa().of(Species.BOTTOM) > bottom && higgs.equals(preset.higgs())
                            ? " For those of the Standard Model, set model.yukawa = \"running\" and model.yukawa_mb = "
                                    + Words.rounded(bottom, 4) + "."
                            : ""));
        } else if (higgs.width() == preset.higgs().width()
                && Math.abs(higgs.mass() - preset.higgs().mass()) > HIGGS_MASS_RANGE) {
            findings.add("model.width_h is still that of a Higgs boson of "
                    + Words.number(preset.higgs().mass()) + " GeV; give the total width for your mass.");
        }
    }

    private int resonances(Species boson) {
        return diagrams.stream()
                .mapToInt(diagram -> (int) diagram.propagators().stream()
                        .filter(line -> line.species().is(boson)
                                && line.canResonate()
                                && (line.isPair()
                                        || (line.isAnnihilation()
                                                && boson.is(Species.Z)
                                                && diagram.resonances().isEmpty())))
                        .map(Propagator::core)
                        .distinct()
                        .count())
                .max()
                .orElse(0);
    }

    private static boolean isOff(double factor, double ofMeasured) {
        return Math.abs(factor - 1) > TOLERANCE && Math.abs(factor / ofMeasured - 1) > TOLERANCE;
    }

    private static String change(double factor) {
        return factor > 2
                ? Words.rounded(factor, 2) + " times too often"
                : Words.rounded(100 * Math.abs(factor - 1), 2) + "% too " + (factor > 1 ? "often" : "seldom");
    }

    /** Without the masses of light fermions. */
    private static double treeWidth(Model model, Species boson) {
        double sin2w = sin2w(model);
        double unit = model.alpha() * model.pole(boson).mass() / sin2w;
        if (boson.is(Species.W)) {
            return 0.75 * unit;
        }
        if (boson.is(Species.TOP)) {
            double x = Math.min(1, Math.pow(model.w().mass() / model.mass(boson), 2));
            return unit * (1 - x) * (1 - x) * (1 + 2 * x) / (16 * x);
        }
        double sum = 0;
        for (Species fermion : Species.FERMIONS) {
            double right = -fermion.thirds() / 3.0 * sin2w;
            double left = right + (fermion.isUpType() ? 0.5 : -0.5);
            sum += (fermion.isQuark() ? 3 : 1)
                    * (boson.is(Species.Z)
                            ? (left * left + right * right) / (6 * (1 - sin2w))
                            : Math.pow(model.yukawa().of(fermion) / model.w().mass(), 2) / 8);
        }
        return unit * sum;
    }

    private static double sin2w(Model model) {
        return model.sin2w().orElse(sin2wOfMasses(model));
    }

    private static double sin2wOfMasses(Model model) {
        return 1 - Math.pow(model.w().mass() / model.z().mass(), 2);
    }
}
