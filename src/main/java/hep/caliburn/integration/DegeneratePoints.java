package hep.caliburn.integration;

import hep.caliburn.kinematics.Legs;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Random massless points of unit energy on the edges of phase space. Boosts and scaling keep a point on its edge. */
final class DegeneratePoints {
    private DegeneratePoints() {}

    /**
     * Some momenta, each as E + pz, E - pz, px, py.
     *
     * @param collinear two legs to be parallel, or one to be parallel to the beam of {@code direction}, or none
     * @param soft the set of legs whose energies vanish
     */
    static double[][] draw(
            UniformRandomProvider random, int count, int[] collinear, int soft, int direction, double vanishing) {
        double[][] directions = new double[Legs.FIRST_OUTGOING + count][];
        Arrays.setAll(directions, leg -> direction(random));
        if (collinear.length == 2) {
            directions[collinear[1]] = unit(combine(1, directions[collinear[0]], vanishing, directions[collinear[1]]));
        }
        double[][] momenta = new double[count][];
        double[] energies = new double[count];
        double[] total = new double[3];
        double energy = 0;
        for (int i = 0; i < count; i++) {
            int leg = Legs.FIRST_OUTGOING + i;
            energies[i] = random.nextDouble() * (Legs.contains(soft, leg) ? vanishing : 1);
            momenta[i] = combine(energies[i], directions[leg], 0, total);
            total = combine(1, total, 1, momenta[i]);
            energy += energies[i];
        }
        double mass = Math.sqrt(energy * energy - dot(total, total));
        for (int i = 0; i < count; i++) {
            double along = (dot(total, momenta[i]) / (energy + mass) - energies[i]) / mass;
            momenta[i] = combine(1 / mass, momenta[i], along / mass, total);
        }
        // The boost can be large, and must not make a soft particle hard. One hard particle alone has no rest frame.
        for (int leg : Legs.of(count - Legs.size(soft) > 1 ? soft : 0)) {
            momenta[leg - Legs.FIRST_OUTGOING] =
                    combine(energies[leg - Legs.FIRST_OUTGOING], directions[leg], 0, total);
        }
        if (collinear.length == 1) {
            // The reflection that takes the leg's direction to the beam's.
            double[] beam = unit(combine(1, new double[] {0, 0, direction}, vanishing, directions[0]));
            double[] normal = unit(combine(1, unit(momenta[collinear[0] - Legs.FIRST_OUTGOING]), -1, beam));
            Arrays.setAll(momenta, i -> combine(1, momenta[i], -2 * dot(normal, momenta[i]), normal));
        }
        return Arrays.stream(momenta).map(DegeneratePoints::lightCone).toArray(double[][]::new);
    }

    private static double[] lightCone(double[] p) {
        double large = Math.sqrt(dot(p, p)) + Math.abs(p[2]);
        double small = (p[0] * p[0] + p[1] * p[1]) / large;
        return p[2] > 0 ? new double[] {large, small, p[0], p[1]} : new double[] {small, large, p[0], p[1]};
    }

    private static double[] direction(UniformRandomProvider random) {
        while (true) {
            double[] v = {random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)};
            if (dot(v, v) < 1) {
                return unit(v);
            }
        }
    }

    private static double[] unit(double[] v) {
        return combine(1 / Math.sqrt(dot(v, v)), v, 0, v);
    }

    private static double[] combine(double a, double[] x, double b, double[] y) {
        return new double[] {a * x[0] + b * y[0], a * x[1] + b * y[1], a * x[2] + b * y[2]};
    }

    private static double dot(double[] x, double[] y) {
        return x[0] * y[0] + x[1] * y[1] + x[2] * y[2];
    }
}
