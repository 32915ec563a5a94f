package hep.caliburn.corrections;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Couplings;
import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Line;
import hep.caliburn.process.Route;
import java.util.stream.Stream;

/**
 * Corrects the decays of the W and the Z, by a factor for each fermion line that one could decay to, resonant or not.
 * Diagrams with the same fermion lines are a gauge-invariant set, so every cancellation stays. The branching ratios of
 * the W then add up to 1, and quark pairs have their QCD factor.
 */
public final class DecayFactors {
    /** What the loops with a top quark leave of the Z's width to b quarks. */
    private static final double BOTTOM_VERTEX = 0.987;

    private final Model model;
    private final double leptons;
    private final double quarks;

    /** The factor on the width to a neutral pair of quarks, to the third order of QCD; or 1. */
    private final double neutral;

    public DecayFactors(Model model) {
        this.model = model;
        double a = model.alphaS() / Math.PI;
        neutral = model.corrections().zDecays() ? 1 + a * (1 + a * (1.409 - 12.77 * a)) : 1;
        double strong = 1 + a;
        double unmixed = new Couplings(model).chargedCurrent();
        double mass = model.w().mass();
        double width = 0;
        for (Species up : Species.FERMIONS) {
            for (Species down : Species.FERMIONS) {
                if (isDecay(up, down)) {
                    double coupling = unmixed * Math.pow(model.mixing().between(up, down), 2);
                    width += (up.isQuark() ? 3 * strong : 1)
                            * coupling
                            * mass
                            / (24 * Math.PI)
                            * massFactor(
                                    model.masses().of(up) / mass, model.masses().of(down) / mass);
                }
            }
        }
        leptons = model.corrections().wDecays() ? Math.sqrt(model.w().width() / width) : 1;
        quarks = model.corrections().wDecays() ? leptons * Math.sqrt(strong) : 1;
    }

    private static boolean isDecay(Species up, Species down) {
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

    /** Whether a diagram has a line that a W could decay to. */
    public static boolean acts(FinalState state, Diagram diagram) {
        return pairs(state, diagram).anyMatch(line -> isCharged(state, line));
    }

    /** The factor on a diagram's amplitude, with the coupling of its real photons. */
    public double factor(FinalState state, Diagram diagram) {
        double photons = diagram.photons() != 0 && model.corrections().runningAlpha()
                ? Math.pow(RunningAlpha.ratio(model.alpha(), Real.ZERO).constant(), Legs.size(diagram.photons()) / 2.0)
                : 1;
        return photons * ofHiggsDecays(state, diagram) * ofPairs(state, diagram);
    }

    /**
     * What {@link HiggsWidths} takes into account: the factors on the pairs of W and Z, and that all decays add up to
     * the whole.
     */
    private double ofHiggsDecays(FinalState state, Diagram diagram) {
        double square = 1;
        for (Route.Demand line : diagram.route().demands()) {
            if (line.isNarrow()) {
                square /= line.inclusive() ? 1 + HiggsWidths.of(model).interference() : 1;
            } else if ((line.legs() & ~diagram.narrowLegs()) == 0) {
                int[] pair = Legs.of(line.legs());
                square *= HiggsWidths.of(model)
                        .pairFactor(line.species(), state.species(pair[0]), state.species(pair[1]));
            }
        }
        return Math.sqrt(square);
    }

    private double ofPairs(FinalState state, Diagram diagram) {
        return pairs(state, diagram)
                .mapToDouble(line -> {
                    Species fermion = state.species(line.fermion());
                    if (isCharged(state, line)) {
                        return fermion.isQuark() ? quarks : leptons;
                    }
                    // Gluons that the state has are part of the QCD factor already.
                    boolean corrected = neutral != 1
                            && fermion.isQuark()
                            && (state.legs(Species::isGluon) & ~diagram.narrowLegs()) == 0;
                    return corrected ? Math.sqrt(neutral * (fermion.is(Species.BOTTOM) ? BOTTOM_VERTEX : 1)) : 1;
                })
                .reduce(1, (a, b) -> a * b);
    }

    /** The lines whose two ends are outgoing light fermions. */
    private static Stream<Line> pairs(FinalState state, Diagram diagram) {
        int light = state.legs(Species::isLightFermion) & ~diagram.narrowLegs();
        return diagram.lines().stream().filter(line -> (line.legs() & ~light) == 0);
    }

    private static boolean isCharged(FinalState state, Line line) {
        return state.species(line.fermion()).thirds()
                        + state.species(line.antifermion()).thirds()
                != 0;
    }
}
