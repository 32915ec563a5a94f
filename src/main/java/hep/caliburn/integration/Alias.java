package hep.caliburn.integration;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws from a step function on equal bins, by Walker's alias method. */
public final class Alias {
    private static final int BIN_BITS = Integer.numberOfTrailingZeros(Channel.BINS);

    /** For each column, the probability of its own bin, and the bin that has the rest. */
    private final double[] threshold;

    private final int[] alias;

    public Alias(double[] weights, int from, int bins) {
        threshold = Arrays.copyOfRange(weights, from, from + bins);
        alias = new int[bins];
        double mean = 0;
        for (double weight : threshold) {
            mean += weight / bins;
        }
        // Two stacks in one array: the bins below the mean from its start, the others from its end.
        int[] stacks = new int[bins];
        int low = 0;
        int high = bins;
        for (int bin = 0; bin < bins; bin++) {
            threshold[bin] /= mean;
            stacks[threshold[bin] < 1 ? low++ : --high] = bin;
            alias[bin] = bin;
        }
        while (low > 0 && high < bins) {
            int taker = stacks[--low];
            int giver = stacks[high++];
            alias[taker] = giver;
            threshold[giver] -= 1 - threshold[taker];
            stacks[threshold[giver] < 1 ? low++ : --high] = giver;
        }
    }

    /** The tables of all variables of a grid, one number for each bin, so that those of many channels stay in cache. */
    static int[] packed(double[] grid) {
        int[] packed = new int[grid.length];
        for (int from = 0; from < grid.length; from += Channel.BINS) {
            Alias table = new Alias(grid, from, Channel.BINS);
            for (int bin = 0; bin < Channel.BINS; bin++) {
                packed[from + bin] = ((int) (table.threshold[bin] * 0x1p31) & -Channel.BINS) | table.alias[bin];
            }
        }
        return packed;
    }

    /** A number between 0 and {@link Channel#BINS}, from the {@link #packed} table that starts here. */
    static double draw(int[] packed, int from, long bits) {
        int column = (int) bits & (Channel.BINS - 1);
        int entry = packed[from + column];
        // The sign bit picks the side; a branch here would be mispredicted half the time.
        int own = ((((int) bits >>> 1) | (Channel.BINS - 1)) - (entry & -Channel.BINS)) >> 31;
        long bin = (column & own) | (entry & (Channel.BINS - 1) & ~own);
        // The bin and 31 random bits are the mantissa of a number from 32 to 64, which saves a conversion.
        return Double.longBitsToDouble(Double.doubleToRawLongBits(Channel.BINS)
                        | (bin << (52 - BIN_BITS))
                        | (((bits >>> 32) | 1) << (20 - BIN_BITS)))
                - Channel.BINS;
    }

    /** Draws many bins, keeps as many of them as the array holds, and counts how often each came. */
    public int[] drawBins(UniformRandomProvider random, int draws, int[] kept) {
        int[] counts = new int[alias.length];
        for (int i = 0; i < draws; i++) {
            long bits = random.nextLong();
            int column = (int) Math.multiplyHigh(bits >>> 1, 2L * alias.length);
            int own =
                    (int) (Double.doubleToRawLongBits((((int) bits >>> 1) + 0.5) * 0x1p-31 - threshold[column]) >> 63);
            int bin = (column & own) | (alias[column] & ~own);
            counts[bin]++;
            if (i < kept.length) {
                kept[i] = bin;
            }
        }
        return counts;
    }
}
