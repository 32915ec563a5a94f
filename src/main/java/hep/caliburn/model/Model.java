package hep.caliburn.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The parameters of the amplitudes, in GeV.
 *
 * @param sin2w the weak mixing angle; when absent it follows from the masses, complex ones if the widths are
 * @param masses those in spinors and propagators
 * @param yukawa those in the Higgs couplings
 * @param runningAlpha whether a photon of small virtuality couples more weakly than by {@code alpha}
 * @param correctedDecays whether the branching ratios of the W add up to 1
 * @param pairCorrection the one-loop correction to W pairs, which screens the Coulomb term too
 */
public record Model(
        double alpha,
        OptionalDouble sin2w,
        Resonance w,
        Resonance z,
        Resonance higgs,
        Masses masses,
        Masses yukawa,
        Mixing mixing,
        double alphaS,
        Widths widths,
        boolean runningAlpha,
        boolean coulomb,
        boolean correctedDecays,
        Optional<Tabulated> pairCorrection,
        Anomalous anomalous) {

    /** The fine-structure constant of real photons, for radiation and the Coulomb correction. */
    public static final double THOMSON_ALPHA = 1 / 137.036;

    /** The mass and width of an unstable boson. */
    public record Resonance(double mass, double width) {}

    /** How widths enter the propagators. */
    public enum Widths {
        FIXED,
        RUNNING,
        COMPLEX
    }

    /** Departures of the WW-photon and WWZ vertices from the Standard Model. */
    public record Anomalous(double dg1z, double dkappaGamma, double dkappaZ, double lambdaGamma, double lambdaZ) {}

    public Resonance resonance(Boson boson) {
        return switch (boson) {
            case W -> w;
            case Z -> z;
            case HIGGS -> higgs;
            case PHOTON, GLUON -> new Resonance(0, 0);
        };
    }
}
