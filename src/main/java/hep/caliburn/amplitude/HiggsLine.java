package hep.caliburn.amplitude;

import hep.caliburn.lanes.Real;
import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.Model;

/**
 * The line of a Higgs boson that decays in a chain. It keeps its peak and loses its tails, and is scaled so that its
 * rate is that of its production times the branching fraction.
 */
final class HiggsLine {
    /** The peak ends where the squared mass is off by this share of itself. */
    private static final double WINDOW = 4e-3;

    private HiggsLine() {}

    static Real factor(Model model, Real virtuality) {
        Model.Resonance pole = model.higgs();
        double squared = pole.mass() * pole.mass();
        double inside = 2 / Math.PI * StrictMath.atan(WINDOW * pole.mass() / pole.width());
        return virtuality
                .minus(squared)
                .abs()
                .minus(WINDOW * squared)
                .ifPositive(
                        Real.ZERO,
                        Real.of(Math.sqrt(pole.width() / HiggsWidths.of(model).total() / inside)));
    }
}
