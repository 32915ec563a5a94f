package hep.caliburn.beam;

import hep.caliburn.lanes.Real;
import org.apache.commons.math3.special.Erf;

/**
 * The colliding beams: e- along +z, e+ along -z.
 *
 * @param spread the relative Gaussian spread of each beam's energy
 */
public record Beams(
        double sqrtS, boolean radiation, double electronPolarization, double positronPolarization, double spread) {
    /** The Gaussian is cut off at this many standard deviations, so that energies have a bound. */
    private static final double SPREAD_CUTOFF = 6;

    public static Beams plain(double sqrtS) {
        return new Beams(sqrtS, false, 0, 0, 0);
    }

    public double highestEnergy() {
        return sqrtS * (1 + SPREAD_CUTOFF * spread);
    }

    /** The share of collisions with these helicities, each -1 or +1. */
    public double share(int electronHelicity, int positronHelicity) {
        return (1 + electronHelicity * electronPolarization) * (1 + positronHelicity * positronPolarization) / 4;
    }

    /** The energy of a beam before radiation, below which it lies with this probability. */
    public double energy(double probability) {
        double gaussian = Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
        return sqrtS / 2 * (1 + spread * Math.max(-SPREAD_CUTOFF, Math.min(SPREAD_CUTOFF, gaussian)));
    }

    /** The density of a beam's loss to radiation, in ln(-ln x); 1 without radiation. */
    public Real density(Beam beam) {
        return radiation ? new StructureFunction(sqrtS).density(beam) : Real.ONE;
    }

    /** The z of the soft-photon peak, (1 - x)^(z - 1). */
    public double softExponent() {
        return new StructureFunction(sqrtS).softExponent();
    }
}
