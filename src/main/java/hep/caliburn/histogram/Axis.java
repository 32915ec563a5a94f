package hep.caliburn.histogram;

import hep.caliburn.request.RequestException;
import java.util.Arrays;

/** The bins of one variable. Bin 0 is the underflow, 1 to {@link #bins} are in range, and the next is the overflow. */
public final class Axis {
    private final String label;
    private final double[] edges;
    private final boolean uniform;

    private Axis(String label, double[] edges, boolean uniform) {
        for (int i = 0; i < edges.length; i++) {
            if (edges.length < 2 || !(Math.abs(edges[i]) < 1e100) || (i > 0 && edges[i] <= edges[i - 1])) {
                throw new RequestException(
                        "the edges of a histogram's bins must be two or more finite numbers that increase.");
            }
        }
        this.label = label;
        this.edges = edges;
        this.uniform = uniform;
    }

    /** Equal bins. The label names the variable and its unit, as in "m(u, d~) [GeV]". */
    public static Axis of(String label, int bins, double low, double high) {
        if (bins < 1 || bins > Histogram.MOST_BINS) {
            throw new RequestException("a histogram takes 1 to " + Histogram.MOST_BINS + " bins, not " + bins + ".");
        }
        double[] edges = new double[bins + 1];
        Arrays.setAll(edges, i -> i == bins ? high : low + (high - low) * i / bins);
        return new Axis(label, edges, true);
    }

    /** Bins with the given edges. */
    public static Axis of(String label, double[] edges) {
        return new Axis(label, edges.length == 0 ? new double[1] : edges.clone(), false);
    }

    /** The variable and its unit. */
    public String label() {
        return label;
    }

    /** The number of bins in range. */
    public int bins() {
        return edges.length - 1;
    }

    /** The upper edge of a bin; that of bin 0 is where the range starts. */
    public double edge(int bin) {
        return edges[bin];
    }

    /** Whether it was made with equal bins. */
    public boolean isUniform() {
        return uniform;
    }

    /** Whether both have the same edges. */
    public boolean hasSameBins(Axis other) {
        return Arrays.equals(edges, other.edges);
    }

    int find(double x) {
        if (uniform) {
            int guess = (int) Math.max(0, Math.min(bins(), (x - edges[0]) / (edges[bins()] - edges[0]) * bins() + 1));
            if (guess > 0 && x >= edges[guess - 1] && x < edges[guess]) {
                return guess;
            }
        }
        int index = Arrays.binarySearch(edges, x + 0.0);
        return index >= 0 ? index + 1 : -index - 1;
    }
}
