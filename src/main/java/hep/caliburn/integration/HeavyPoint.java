package hep.caliburn.integration;

import java.util.List;

/** A point whose weight under the tuned channels is large, as each of some mappings sees it. */
final class HeavyPoint {
    /** The integrand. */
    final double value;

    /** The density of the tuned channels. */
    final double tuned;

    /** The density of all draws so far, times their number. */
    double drawn;

    /** It stands for this many that were met. */
    private final double stands;

    /** By mapping, its density over the tuned one; and by mapping and variable, its bin. */
    private final float[] densities;

    private final byte[] bins;
    private final int dimensions;

    HeavyPoint(double value, double tuned, double stands, int mappings, int dimensions) {
        this.value = value;
        this.tuned = tuned;
        this.stands = stands;
        this.dimensions = dimensions;
        densities = new float[mappings];
        bins = new byte[mappings * dimensions];
    }

    /** Takes the density and the variables of some mappings, from the given one on, from a program's outputs. */
    void set(int first, double[] memory, int[] offsets, int lane) {
        for (int mapping = first, output = 0; output < offsets.length; mapping++) {
            double ratio = memory[offsets[output++] + lane] / tuned;
            densities[mapping] = ratio > 0 && ratio < Float.MAX_VALUE ? (float) ratio : 0;
            for (int variable = 0; variable < dimensions; variable++) {
                int bin = (int) (memory[offsets[output++] + lane] * Channel.BINS);
                bins[mapping * dimensions + variable] = (byte) Math.max(0, Math.min(Channel.BINS - 1, bin));
            }
        }
    }

    /** The part of the cross section that it stands for. */
    double sigma() {
        return stands * value / drawn;
    }

    /** Its weight, if other channels, with this density over that of the tuned ones, get a share of the points. */
    double weight(double share, double density) {
        return value / (tuned * (1 - share + share * density));
    }

    /** The weighted density of a channel, over that of the tuned ones. */
    double density(Channel channel) {
        double density = channel.weight() * densities[channel.mapping()];
        double[] grid = channel.grid();
        for (int variable = 0; variable < dimensions; variable++) {
            density *= grid[bin(channel, variable)];
        }
        return density;
    }

    double density(List<Channel> channels) {
        double density = 0;
        for (Channel channel : channels) {
            density += density(channel);
        }
        return density;
    }

    /** Shares an amount out among weighted mappings, by their densities here. */
    void share(double amount, double[] weights, double[] shares) {
        double sum = Double.MIN_NORMAL;
        for (int mapping = 0; mapping < weights.length; mapping++) {
            sum += weights[mapping] * densities[mapping];
        }
        for (int mapping = 0; mapping < weights.length; mapping++) {
            shares[mapping] += amount * (weights[mapping] * densities[mapping] / sum);
        }
    }

    /** Adds an amount to its bins in a channel's grid. */
    void count(Channel channel, double amount, double[] counts) {
        for (int variable = 0; variable < dimensions; variable++) {
            counts[bin(channel, variable)] += amount;
        }
    }

    /** Where it lies in a channel's grid. */
    int bin(Channel channel, int variable) {
        return variable * Channel.BINS + bins[channel.mapping() * dimensions + variable];
    }
}
