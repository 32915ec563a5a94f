package hep.caliburn.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The parameters of the amplitudes, in GeV.
 *
 * @param sin2w the weak mixing angle; when absent it follows from the masses, complex ones if the widths are
 * @param heavy the mass and width of each heavy particle
 * @param masses those of the light fermions in spinors and propagators
 * @param yukawa those in the Higgs couplings of the light fermions
 */
public record Model(
        double alpha,
        OptionalDouble sin2w,
        Map<Species, Resonance> heavy,
        Masses masses,
        Masses yukawa,
        Mixing mixing,
        double alphaS,
        Widths widths,
        Corrections corrections,
        Anomalous anomalous,
        HiggsSector higgsSector) {
    /** The fine-structure constant of real photons, for radiation and the Coulomb correction. */
    public static final double THOMSON_ALPHA = 1 / 137.036;

    /** The mass and width in a propagator. */
    public record Resonance(double mass, double width) {}

    /** How widths enter the propagators. */
    public enum Widths {
        FIXED,
        RUNNING,
        COMPLEX
    }

    /**
     * What is added to the tree level.
     *
     * @param runningAlpha whether a photon of small virtuality couples more weakly than by {@code alpha}
     * @param wDecays whether the branching ratios of the W add up to 1
     * @param zDecays whether neutral pairs of quarks get the corrections of the Z's partial widths
     * @param pairs the one-loop correction to W pairs, which screens the Coulomb term too
     */
    public record Corrections(
            boolean runningAlpha, boolean coulomb, boolean wDecays, boolean zDecays, Optional<Tabulated> pairs) {}

    /** Departures of the WW-photon and WWZ vertices from the Standard Model. */
    public record Anomalous(double dg1z, double dkappaGamma, double dkappaZ, double lambdaGamma, double lambdaZ) {}

    public Resonance pole(Species species) {
        return species.isHeavy()
                ? Objects.requireNonNull(heavy.get(species.particle()))
                : new Resonance(masses.of(species), 0);
    }

    public double mass(Species species) {
        return pole(species).mass();
    }

    public Resonance w() {
        return pole(Species.W);
    }

    public Resonance z() {
        return pole(Species.Z);
    }

    public Resonance higgs() {
        return pole(Species.HIGGS);
    }

    /** With another pole for a heavy particle, which may be a new one. */
    public Model with(Species species, Resonance pole) {
        Map<Species, Resonance> poles = new HashMap<>(heavy);
        poles.put(species.particle(), pole);
        return new Model(
                alpha,
                sin2w,
                Map.copyOf(poles),
                masses,
                yukawa,
                mixing,
                alphaS,
                widths,
                corrections,
                anomalous,
                higgsSector);
    }

    Model with(HiggsSector other) {
        return new Model(alpha, sin2w, heavy, masses, yukawa, mixing, alphaS, widths, corrections, anomalous, other);
    }

    /**
     * Some particles, and with a W or a Z both of them: the mixing angle is nearly real only if both have a width, or
     * neither.
     */
    public static List<Species> withPartners(List<Species> particles) {
        return particles.stream().anyMatch(one -> one.is(Species.W) || one.is(Species.Z))
                ? Stream.concat(particles.stream(), Stream.of(Species.W, Species.Z))
                        .toList()
                : particles;
    }

    /** With no width for the heavy ones among some particles. */
    public Model withStable(List<Species> particles) {
        Model stable = this;
        for (Species species : particles) {
            stable = species.isHeavy() ? stable.with(species, new Resonance(mass(species), 0)) : stable;
        }
        return stable;
    }
}
