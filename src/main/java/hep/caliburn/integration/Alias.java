package hep.caliburn.integration;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws from a step function on equal bins with one random number, by Walker's alias method. */
public final class Alias {
    private static final int FRACTION_BITS = Integer.SIZE - Integer.numberOfTrailingZeros(Channel.BINS);

    private final int bins;

    /** For each column: its threshold, then offset and slope of the result below and above the threshold. */
    private final double[] table;

    public Alias(double[] weights, int from, int bins) {
        this.bins = bins;
        table = new double[5 * bins];
        double[] height = Arrays.copyOfRange(weights, from, from + bins);
        double mean = 0;
        for (double weight : height) {
            mean += weight / bins;
        }
        Deque<Integer> low = new ArrayDeque<>();
        Deque<Integer> high = new ArrayDeque<>();
        for (int bin = 0; bin < bins; bin++) {
            height[bin] /= mean;
            (height[bin] < 1 ? low : high).push(bin);
            column(bin, 1, bin);
        }
        while (!low.isEmpty() && !high.isEmpty()) {
            int taker = low.pop();
            int giver = high.pop();
            column(taker, height[taker], giver);
            height[giver] -= 1 - height[taker];
            (height[giver] < 1 ? low : high).push(giver);
        }
    }

    /** A number between 0 and {@link Channel#BINS}, for a grid of that many bins, from 32 random bits. */
    double draw(int bits) {
        return at(bits >>> FRACTION_BITS, ((bits & ((1 << FRACTION_BITS) - 1)) + 0.5) / (1 << FRACTION_BITS));
    }

    /** Draws many bins, keeps as many of them as the array holds, and counts how often each came. */
    public int[] drawBins(UniformRandomProvider random, int draws, int[] kept) {
        int[] counts = new int[bins];
        for (int i = 0; i < draws; i++) {
            int bin = drawBin(random.nextLong());
            counts[bin]++;
            if (i < kept.length) {
                kept[i] = bin;
            }
        }
        return counts;
    }

    private int drawBin(long bits) {
        int column = (int) Math.multiplyHigh(bits >>> 1, 2L * bins);
        return Math.min(bins - 1, (int) at(column, (((int) bits >>> 1) + 0.5) * 0x1p-31));
    }

    private double at(int column, double fraction) {
        // The sign bit picks the side; a branch here would be mispredicted half the time.
        int side = 5 * column + 3 - 2 * (int) (Double.doubleToRawLongBits(fraction - table[5 * column]) >>> 63);
        return table[side] + table[side + 1] * fraction;
    }

    private void column(int bin, double threshold, int alias) {
        double slope = threshold < 1 ? 1 / (1 - threshold) : 0;
        table[5 * bin] = threshold;
        table[5 * bin + 1] = bin;
        table[5 * bin + 2] = 1 / threshold;
        table[5 * bin + 3] = alias - threshold * slope;
        table[5 * bin + 4] = slope;
    }
}
