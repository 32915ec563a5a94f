package hep.caliburn.integration;

import hep.caliburn.lanes.Program;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Quasi-random points, which fill each channel more evenly than chance would. A replica gives every channel a Sobol
 * sequence with a random digital shift, so its mean is unbiased, and replicas are independent. It is immutable, and
 * threads share it.
 */
final class SobolInputs {
    private static final int BITS = Integer.SIZE - 1;

    /** By bit of the index, and by variable. */
    private final int[][] directions = new int[BITS][];

    private final List<Channel> channels;
    private final Quantiles[][] grids;

    SobolInputs(List<Channel> channels) {
        this.channels = channels;
        int dimensions = channels.get(0).dimensions();
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
        // The Gray code of 2^(bit + 1) - 1 has that bit alone.
        Arrays.setAll(
                directions,
                bit -> Arrays.stream(sobol.skipTo((int) ((2L << bit) - 1)))
                        .mapToInt(x -> (int) (long) (x * 0x1p32))
                        .toArray());
        grids = new Quantiles[channels.size()][dimensions];
        for (int index = 0; index < grids.length; index++) {
            double[] grid = channels.get(index).grid();
            Arrays.setAll(grids[index], dimension -> new Quantiles(grid, dimension * Channel.BINS));
        }
    }

    /**
     * The points of a replica that follow its first {@code done}.
     *
     * @param replica gives the same numbers for all blocks of one replica
     */
    Inputs block(UniformRandomProvider replica, long done, int points, UniformRandomProvider random) {
        int[] counts = new int[channels.size()];
        long[] next = new long[counts.length];
        int[][] shifts = new int[counts.length][grids[0].length];
        for (int index = 0; index < counts.length; index++) {
            // A random phase makes the expected count exact.
            double phase = replica.nextDouble();
            double weight = channels.get(index).weight();
            next[index] = (long) (phase + done * weight);
            counts[index] = (int) ((long) (phase + (done + points) * weight) - next[index]);
            Arrays.setAll(shifts[index], dimension -> replica.nextInt());
        }
        return new Inputs() {
            @Override
            public int[] counts() {
                return counts;
            }

            @Override
            public void draw(int channel, double[] memory, int from, int to) {
                for (int dimension = 0; dimension < grids[channel].length; dimension++) {
                    fill(
                            grids[channel][dimension],
                            dimension,
                            shifts[channel][dimension],
                            next[channel],
                            memory,
                            from,
                            to);
                }
                next[channel] += to - from;
                for (int i = from; i < to; i++) {
                    Inputs.orient(random.nextInt(), grids[channel].length, memory, i);
                }
            }
        };
    }

    private void fill(Quantiles grid, int dimension, int shift, long first, double[] memory, int from, int to) {
        int index = Math.toIntExact(first);
        int bits = shift;
        for (int gray = index ^ (index >>> 1); gray != 0; gray &= gray - 1) {
            bits ^= directions[Integer.numberOfTrailingZeros(gray)][dimension];
        }
        int offset = Program.input(dimension);
        for (int i = from; i < to; i++) {
            memory[offset + i] = grid.at(bits);
            bits ^= directions[Integer.numberOfTrailingZeros(++index)][dimension];
        }
    }

    /** Inverts one variable's grid. Unlike {@link Alias} it keeps the order, on which evenness depends. */
    private static final class Quantiles {
        private static final int GUIDE_BITS = 8;

        private final double[] edges = new double[Channel.BINS + 1];
        private final double[] slopes = new double[Channel.BINS];
        private final byte[] guide = new byte[1 << GUIDE_BITS];

        Quantiles(double[] grid, int from) {
            int slot = 0;
            for (int bin = 0; bin < Channel.BINS; bin++) {
                edges[bin + 1] = bin == Channel.BINS - 1 ? 1 : edges[bin] + grid[from + bin] / Channel.BINS;
                slopes[bin] = 1 / (edges[bin + 1] - edges[bin]);
                for (; slot < edges[bin + 1] * guide.length; slot++) {
                    guide[slot] = (byte) bin;
                }
            }
        }

        double at(int bits) {
            double share = (Integer.toUnsignedLong(bits) + 0.5) * 0x1p-32;
            int bin = guide[bits >>> (Integer.SIZE - GUIDE_BITS)];
            while (share >= edges[bin + 1]) {
                bin++;
            }
            return bin + (share - edges[bin]) * slopes[bin];
        }
    }
}
