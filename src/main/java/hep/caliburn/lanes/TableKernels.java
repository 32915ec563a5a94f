package hep.caliburn.lanes;

import java.util.Arrays;

/** Evaluates tables at the points of a batch, with plain loops. The vector version gives the same bits. */
public class TableKernels {
    /** A point's sum is kept in this many parts, so that the order of its terms is the same for every vector width. */
    public static final int PARTS = 8;

    /** Adds the table's functions to the parts of each point's sum. */
    public void addProducts(Table table, double[] memory, int count, double[] parts) {
        int[] rows = new int[table.bins.length];
        for (int i = 0; i < count; i++) {
            find(table, memory, i, rows);
            for (int column = 0; column < table.width; column++) {
                parts[PARTS * i + column % PARTS] += product(table.values, rows, column) * memory[table.factor + i];
            }
        }
    }

    /**
     * Adds each function, times a weight for each point, to the point's bins in {@code sums}, and its square to the
     * spare row. Also does what {@link #addProducts} does, which costs little here.
     */
    public void spread(Table table, double[] memory, int count, double[] weights, Table sums, double[] parts) {
        int[] rows = new int[table.bins.length];
        for (int i = 0; i < count; i++) {
            find(table, memory, i, rows);
            for (int column = 0; column < table.width; column++) {
                double value = product(table.values, rows, column) * memory[table.factor + i];
                parts[PARTS * i + column % PARTS] += value;
                double term = value * weights[i];
                for (int row : rows) {
                    sums.values[row + column] += term;
                }
                sums.values[table.spareRow() + column] += term * term;
            }
        }
    }

    /** Adds up the parts of each point, and clears them. */
    public static void collect(double[] parts, int count, double[] sums) {
        for (int i = 0; i < count; i++) {
            int at = PARTS * i;
            sums[i] = (parts[at] + parts[at + 1] + (parts[at + 2] + parts[at + 3]))
                    + (parts[at + 4] + parts[at + 5] + (parts[at + 6] + parts[at + 7]));
        }
        Arrays.fill(parts, 0, PARTS * count, 0);
    }

    private static void find(Table table, double[] memory, int lane, int[] rows) {
        for (int variable = 0; variable < rows.length; variable++) {
            rows[variable] = table.row(memory, variable, lane);
        }
    }

    private static double product(double[] values, int[] rows, int column) {
        if (!isGrouped(rows.length)) {
            double product = values[rows[0] + column];
            for (int variable = 1; variable < rows.length; variable++) {
                product *= values[rows[variable] + column];
            }
            return product;
        }
        double product = values[rows[0] + column]
                * values[rows[1] + column]
                * (values[rows[2] + column] * values[rows[3] + column])
                * (values[rows[4] + column] * values[rows[5] + column] * values[rows[6] + column]);
        return rows.length > 7 ? product * (values[rows[7] + column] * values[rows[8] + column]) : product;
    }

    /** Whether the factors are multiplied in a tree, which the tables of four fermions have unrolled; or one by one. */
    static boolean isGrouped(int variables) {
        return variables == 7 || variables == 9;
    }
}
