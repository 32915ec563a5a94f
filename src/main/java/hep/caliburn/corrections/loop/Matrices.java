package hep.caliburn.corrections.loop;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/** The Gram and Cayley matrices of loops. */
final class Matrices {
    private Matrices() {}

    static double[][] inverse(double[][] matrix) {
        return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
                .getSolver()
                .getInverse()
                .getData();
    }

    static double[] rowSums(double[][] matrix) {
        double[] sums = new double[matrix.length];
        for (int i = 0; i < sums.length; i++) {
            for (double entry : matrix[i]) {
                sums[i] += entry;
            }
        }
        return sums;
    }
}
