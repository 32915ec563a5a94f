package hep.caliburn.model;

/**
 * The colliding beams: e- along +z, e+ along -z.
 *
 * @param spread the relative Gaussian spread of each beam's energy
 */
public record Beams(
        double sqrtS, boolean radiation, double electronPolarization, double positronPolarization, double spread) {
    /** The Gaussian is cut off at this many standard deviations, so that energies have a bound. */
    public static final double SPREAD_CUTOFF = 6;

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
}
