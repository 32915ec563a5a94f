package hep.caliburn.corrections.loop;

/** The emission of a photon below some energy, in the frame of the beams, from them and from a pair of W bosons. */
final class SoftPhotons {
    private static final int[] CHARGES = {-1, 1, 1, -1};

    private SoftPhotons() {}

    /** The probability of emission. */
    static double factor(Electroweak parameters, Regulators regulators, PairPoint point, double cut) {
        double energy = point.energy();
        double beta = point.velocity();
        double[] masses = {regulators.electronMass(), regulators.electronMass(), parameters.mw(), parameters.mw()};
        double log = 2 * StrictMath.log(2 * cut / regulators.photonMass());
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            sum += self(energy, masses[i], log);
            for (int j = 0; j < i; j++) {
                // The product of two momenta, over that of their energies.
                double product =
                        j >= 2 ? 1 + beta * beta : i < 2 ? 2 : 1 - beta * point.cos() * ((i + j) % 2 == 0 ? 1 : -1);
                sum += 2 * CHARGES[i] * CHARGES[j] * pair(energy, masses[i], masses[j], product * energy * energy, log);
            }
        }
        return -parameters.alpha() / (2 * Math.PI) * sum;
    }

    /** The integral of m^2/(p k)^2 over d^3k/(2 pi k0). */
    static double self(double energy, double mass, double log) {
        double momentum = Math.sqrt(energy * energy - mass * mass);
        return log + 2 * energy / momentum * StrictMath.log(mass / (energy + momentum));
    }

    /**
     * The same for p q/(p k q k), of two particles with one energy. As 't Hooft and Veltman showed, it pays to stretch
     * p until p - q is light-like.
     */
    static double pair(double energy, double first, double second, double product, double log) {
        double stretch = (product + Math.sqrt(product * product - first * first * second * second)) / (first * first);
        double difference = stretch * stretch * first * first - second * second;
        double v = difference / (2 * energy * (stretch - 1));
        double ends = end(stretch * energy, stretch * first, v) - end(energy, second, v);
        return 2 * stretch * product / difference * (StrictMath.log(stretch * first / second) * log + ends);
    }

    private static double end(double energy, double mass, double v) {
        double plus = energy + Math.sqrt(energy * energy - mass * mass);
        double log = StrictMath.log(mass / plus);
        return log * log + Dilogarithm.ofOneMinus(plus / v) + Dilogarithm.ofOneMinus(mass * mass / (plus * v));
    }
}
