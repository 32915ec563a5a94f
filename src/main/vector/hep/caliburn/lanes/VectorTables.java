package hep.caliburn.lanes;

import static hep.caliburn.lanes.VectorKernels.LANES;
import static hep.caliburn.lanes.VectorKernels.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link TableKernels} with lanes over the functions. The loops are written out, since a helper that returned a vector
 * would box it whenever the JIT compiler declined to inline it.
 */
final class VectorTables extends TableKernels {
    @Override
    public void addProducts(Table table, double[] memory, int count, double[] parts) {
        if (!isGrouped(table.bins.length)) {
            addProductsInTurn(table, memory, count, parts);
            return;
        }
        double[] v = table.values;
        boolean nine = table.bins.length > 7;
        int width = table.width;
        for (int i = 0; i < count; i++) {
            int a = table.row(memory, 0, i);
            int b = table.row(memory, 1, i);
            int c = table.row(memory, 2, i);
            int d = table.row(memory, 3, i);
            int e = table.row(memory, 4, i);
            int f = table.row(memory, 5, i);
            int g = table.row(memory, 6, i);
            int h = nine ? table.row(memory, 7, i) : 0;
            int j = nine ? table.row(memory, 8, i) : 0;
            double factor = memory[table.factor + i];
            // Not a counted loop: the set-up of one costs more than these few rounds.
            int k = 0;
            do {
                DoubleVector product = fromArray(SPECIES, v, a + k)
                        .mul(fromArray(SPECIES, v, b + k))
                        .mul(fromArray(SPECIES, v, c + k).mul(fromArray(SPECIES, v, d + k)))
                        .mul(fromArray(SPECIES, v, e + k)
                                .mul(fromArray(SPECIES, v, f + k))
                                .mul(fromArray(SPECIES, v, g + k)));
                int at = PARTS * i + (k & (PARTS - 1));
                if (nine) {
                    product.mul(fromArray(SPECIES, v, h + k).mul(fromArray(SPECIES, v, j + k)))
                            .mul(factor)
                            .add(fromArray(SPECIES, parts, at))
                            .intoArray(parts, at);
                } else {
                    product.mul(factor).add(fromArray(SPECIES, parts, at)).intoArray(parts, at);
                }
                k = (k | (LANES - 1)) + 1;
            } while (k < width);
        }
    }

    private static void addProductsInTurn(Table table, double[] memory, int count, double[] parts) {
        double[] v = table.values;
        int[] rows = new int[table.bins.length];
        for (int i = 0; i < count; i++) {
            for (int variable = 0; variable < rows.length; variable++) {
                rows[variable] = table.row(memory, variable, i);
            }
            for (int k = 0; k < table.width; k = (k | (LANES - 1)) + 1) {
                DoubleVector product = fromArray(SPECIES, v, rows[0] + k);
                for (int variable = 1; variable < rows.length; variable++) {
                    product = product.mul(fromArray(SPECIES, v, rows[variable] + k));
                }
                int at = PARTS * i + (k & (PARTS - 1));
                product.mul(memory[table.factor + i])
                        .add(fromArray(SPECIES, parts, at))
                        .intoArray(parts, at);
            }
        }
    }

    @Override
    public void spread(Table table, double[] memory, int count, double[] weights, Table sums, double[] parts) {
        double[] v = table.values;
        double[] to = sums.values;
        int[] rows = new int[table.bins.length];
        int spare = table.spareRow();
        boolean grouped = isGrouped(rows.length);
        for (int i = 0; i < count; i++) {
            for (int variable = 0; variable < rows.length; variable++) {
                rows[variable] = table.row(memory, variable, i);
            }
            double factor = memory[table.factor + i];
            for (int k = 0; k < table.width; k = (k | (LANES - 1)) + 1) {
                DoubleVector product = fromArray(SPECIES, v, rows[0] + k);
                if (grouped) {
                    product = product.mul(fromArray(SPECIES, v, rows[1] + k))
                            .mul(fromArray(SPECIES, v, rows[2] + k).mul(fromArray(SPECIES, v, rows[3] + k)))
                            .mul(fromArray(SPECIES, v, rows[4] + k)
                                    .mul(fromArray(SPECIES, v, rows[5] + k))
                                    .mul(fromArray(SPECIES, v, rows[6] + k)));
                }
                if (rows.length == 9) {
                    product = product.mul(fromArray(SPECIES, v, rows[7] + k).mul(fromArray(SPECIES, v, rows[8] + k)));
                }
                for (int variable = grouped ? rows.length : 1; variable < rows.length; variable++) {
                    product = product.mul(fromArray(SPECIES, v, rows[variable] + k));
                }
                DoubleVector value = product.mul(factor);
                int at = PARTS * i + (k & (PARTS - 1));
                value.add(fromArray(SPECIES, parts, at)).intoArray(parts, at);
                DoubleVector term = value.mul(weights[i]);
                for (int row : rows) {
                    fromArray(SPECIES, to, row + k).add(term).intoArray(to, row + k);
                }
                term.mul(term).add(fromArray(SPECIES, to, spare + k)).intoArray(to, spare + k);
            }
        }
    }
}
