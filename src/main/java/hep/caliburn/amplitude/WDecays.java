package hep.caliburn.amplitude;

import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the branching ratios of the W add up to 1, with the QCD factor on quark pairs. The factor goes to each fermion
 * line that a W could decay to, resonant or not. Diagrams with the same fermion lines are a gauge-invariant set, so
 * every cancellation stays.
 */
public final class WDecays {
    private final double leptons;
    private final double quarks;

    WDecays(Model model) {
        double strong = 1 + model.alphaS() / Math.PI;
        Couplings couplings = new Couplings(model);
        double mass = model.w().mass();
        double width = 0;
        for (Flavour up : Flavour.FERMIONS) {
            for (Flavour down : Flavour.FERMIONS) {
                if (isDecay(up, down)) {
                    double coupling = couplings
                            .fermion(Boson.W, up, down, true)
                            .absSquared()
                            .constant();
                    width += (up.isQuark() ? 3 * strong : 1)
                            * coupling
                            * mass
                            / (24 * Math.PI)
                            * massFactor(
                                    model.masses().of(up) / mass, model.masses().of(down) / mass);
                }
            }
        }
        leptons = model.correctedDecays() ? Math.sqrt(model.w().width() / width) : 1;
        quarks = model.correctedDecays() ? leptons * Math.sqrt(strong) : 1;
    }

    private static boolean isDecay(Flavour up, Flavour down) {
        return up.isUpType()
                && !down.isUpType()
                && up.isQuark() == down.isQuark()
                && (up.isQuark() || up.family() == down.family());
    }

    /** What the masses, in units of the W's, leave of a partial width. */
    private static double massFactor(double first, double second) {
        double sum = first * first + second * second;
        double difference = first * first - second * second;
        return first + second >= 1
                ? 0
                : Math.sqrt(1 - 2 * sum + difference * difference) * (1 - sum / 2 - difference * difference / 2);
    }

    /** Whether a diagram has a line that gets a factor. */
    public static boolean acts(FinalState state, Diagram diagram) {
        return !decays(state, diagram).isEmpty();
    }

    /** The factor on a diagram's amplitude. */
    double factor(FinalState state, Diagram diagram) {
        double factor = 1;
        for (Flavour flavour : decays(state, diagram)) {
            factor *= flavour.isQuark() ? quarks : leptons;
        }
        return factor;
    }

    /** One end of each fermion line that goes out at both, with a charge. */
    private static List<Flavour> decays(FinalState state, Diagram diagram) {
        List<Flavour> found = new ArrayList<>();
        for (Line line : diagram.lines()) {
            Flavour first = state.flavour(line.fermion());
            if (line.isOutgoing()
                    && first.thirds() + state.flavour(line.antifermion()).thirds() != 0) {
                found.add(first);
            }
        }
        return found;
    }
}
