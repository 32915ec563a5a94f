package hep.caliburn.corrections.loop;

import java.util.List;

/** Interpolates evenly spaced values by the cubic through the nearest four. */
final class Curve {
    private Curve() {}

    /** The value at a place that is 0 for the first value and 1 for the last. */
    static double at(double[] values, double place) {
        double x = place * (values.length - 1);
        int first = Math.max(0, Math.min((int) x - 1, values.length - 4));
        double sum = 0;
        for (int i = first; i < first + 4; i++) {
            double term = values[i];
            for (int j = first; j < first + 4; j++) {
                term *= j == i ? 1 : (x - j) / (i - j);
            }
            sum += term;
        }
        return sum;
    }

    /** The same in each column of a table. */
    static double[] row(List<double[]> rows, double place) {
        double[] row = new double[rows.get(0).length];
        double[] column = new double[rows.size()];
        for (int j = 0; j < row.length; j++) {
            for (int i = 0; i < column.length; i++) {
                column[i] = rows.get(i)[j];
            }
            row[j] = at(column, place);
        }
        return row;
    }
}
