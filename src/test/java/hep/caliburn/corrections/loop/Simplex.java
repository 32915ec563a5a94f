package hep.caliburn.corrections.loop;

import java.util.function.ToDoubleBiFunction;

/** Feynman-parameter integrals by quadrature, for loops below all their thresholds. */
final class Simplex {
    private Simplex() {}

    /** A ring from its squared masses and then its invariants 01, 02, 12, 03, 13 and 23. */
    static Ring ring(int photons, double[] masses, double... invariants) {
        double[][] squares = new double[masses.length][masses.length];
        int next = 0;
        for (int j = 0; j < masses.length; j++) {
            squares[j][j] = masses[j];
            for (int i = 0; i < j; i++, next++) {
                squares[i][j] = invariants[next];
                squares[j][i] = invariants[next];
            }
        }
        return new Ring(squares, photons);
    }

    /** The integral of a function of the parameters and of the combined denominator. */
    static double integral(Ring ring, int nodes, ToDoubleBiFunction<double[], Double> function) {
        return integral(ring, new Gauss(nodes), function, new double[ring.size()], 0, 1);
    }

    private static double integral(
            Ring ring, Gauss gauss, ToDoubleBiFunction<double[], Double> function, double[] x, int line, double rest) {
        double sum = 0;
        if (line == x.length - 1) {
            x[line] = rest;
            for (int i = 0; i < x.length; i++) {
                for (int j = 0; j < x.length; j++) {
                    sum += x[i] * ring.cayley(i, j) * x[j] / 2;
                }
            }
            return function.applyAsDouble(x, sum);
        }
        for (int i = 0; i < gauss.nodes.length; i++) {
            // The nodes gather at the ends, where a massless line makes the integrand steep.
            double u = gauss.nodes[i];
            x[line] = rest * u * u * (3 - 2 * u);
            sum += gauss.weights[i]
                    * rest
                    * 6
                    * u
                    * (1 - u)
                    * integral(ring, gauss, function, x, line + 1, rest - x[line]);
        }
        return sum;
    }
}
