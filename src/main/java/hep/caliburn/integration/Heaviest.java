package hep.caliburn.integration;

import hep.caliburn.lanes.Program;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The points with the largest weights among some. */
final class Heaviest {
    /**
     * One of them.
     *
     * @param density that with which it was drawn
     * @param columns those of its point
     */
    @SuppressWarnings("ArrayRecordComponent") // never changed
    record Row(double weight, double density, double[] columns) {
        static Row of(Batch batch, int lane) {
            double[] columns = new double[batch.record.length - 1];
            for (int column = 0; column < columns.length; column++) {
                columns[column] = batch.memory[Program.input(column) + lane];
            }
            return new Row(batch.weights[lane], batch.density[lane], columns);
        }

        /** The integrand. */
        double value() {
            return weight * density;
        }
    }

    static final int OF_BLOCK = 16;
    static final int OF_ALL = 1000;

    private final int kept;

    private final PriorityQueue<Row> rows = new PriorityQueue<>(Comparator.comparingDouble(Row::weight));
    private double least;

    Heaviest(int kept) {
        this.kept = kept;
    }

    void add(Batch batch) {
        for (int lane = 0; lane < batch.size; lane++) {
            if (batch.weights[lane] > least) {
                add(Row.of(batch, lane));
            }
        }
    }

    void add(Heaviest others) {
        others.rows.forEach(this::add);
    }

    private void add(Row row) {
        rows.add(row);
        if (rows.size() > kept) {
            least = rows.remove().weight;
        }
    }

    List<Row> rows() {
        return List.copyOf(rows);
    }

    /** Puts up to a batch of points into a program's first inputs. */
    static void load(List<Row> rows, double[] memory) {
        for (int lane = 0; lane < rows.size(); lane++) {
            double[] columns = rows.get(lane).columns;
            for (int column = 0; column < columns.length; column++) {
                memory[Program.input(column) + lane] = columns[column];
            }
        }
    }
}
