package hep.caliburn.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The running sums of one histogram. */
final class Sums {
    /** For each cell: entries, weights, their squares, then the first and second moments of x and y. */
    private static final int WIDTH = 7;

    private final List<Axis> axes;
    private final double[] sums;
    private int[] cells = new int[8];
    private int entries;

    Sums(List<Axis> axes) {
        this.axes = axes;
        sums = new double[WIDTH * (int) Histogram.cells(axes)];
    }

    /** Starts a point, which may make several entries. */
    void nextPoint() {
        entries = 0;
    }

    void fill(double x, double y, double weight) {
        if (!Double.isFinite(x + y)) {
            throw new ArithmeticException(
                    "the observable " + axes.get(0).label() + " is not finite at a point within the cuts.");
        }
        int cell = axes.get(0).find(x)
                + (axes.size() == 2 ? axes.get(1).find(y) * (axes.get(0).bins() + 2) : 0);
        // A point that enters a bin n times adds (n w)^2 to its variance, not n w^2.
        int repeats = 0;
        for (int i = 0; i < entries; i++) {
            repeats += cells[i] == cell ? 1 : 0;
        }
        cells = entries < cells.length ? cells : Arrays.copyOf(cells, 2 * entries);
        cells[entries++] = cell;
        int at = WIDTH * cell;
        sums[at]++;
        sums[at + 1] += weight;
        sums[at + 2] += (2 * repeats + 1) * weight * weight;
        sums[at + 3] += weight * x;
        sums[at + 4] += weight * x * x;
        sums[at + 5] += weight * y;
        sums[at + 6] += weight * y * y;
    }

    void add(Sums other) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
        }
    }

    /** The bins, as means over this many points times a factor. */
    List<Histogram.Bin> bins(long points, double factor) {
        List<Histogram.Bin> bins = new ArrayList<>();
        for (int at = 0; at < sums.length; at += WIDTH) {
            double weight = sums[at + 1];
            double error = Math.sqrt(Math.max(0, sums[at + 2] - weight * weight / points)) / points;
            bins.add(
                    weight == 0
                            ? Histogram.Bin.EMPTY
                            : new Histogram.Bin(
                                    (long) sums[at],
                                    weight / points * factor,
                                    error * factor,
                                    sums[at + 3] / weight,
                                    rms(at + 3, weight),
                                    sums[at + 5] / weight,
                                    rms(at + 5, weight)));
        }
        return bins;
    }

    private double rms(int at, double weight) {
        double mean = sums[at] / weight;
        return Math.sqrt(Math.max(0, sums[at + 1] / weight - mean * mean));
    }
}
