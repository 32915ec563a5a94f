package hep.caliburn.integration;

import java.util.Arrays;
import java.util.List;

/**
 * A channel during tuning. Its steps keep some momentum, because channels that share a mapping drift apart only slowly,
 * and its mean over the last rounds is free of much of their noise. Each array has the bins and then the weight.
 */
final class MovingChannel {
    /** No bin's density falls below this, so that what tuning never saw still has a bounded weight. */
    private static final double FLOOR = 0.03;

    /** The share of the newest round in the mean. */
    private static final double NEWEST = 0.25;

    private final int mapping;
    private final int weight;
    private final double[] values;
    private final double[] steps;
    private final double[] means;

    MovingChannel(Channel channel) {
        mapping = channel.mapping();
        weight = channel.grid().length;
        values = Arrays.copyOf(channel.grid(), weight + 1);
        values[weight] = channel.weight();
        means = values.clone();
        steps = new double[values.length];
        Arrays.fill(steps, 1);
    }

    private MovingChannel(MovingChannel other) {
        mapping = other.mapping;
        weight = other.weight;
        values = other.values.clone();
        steps = other.steps.clone();
        means = other.means.clone();
    }

    double weight() {
        return values[weight];
    }

    /**
     * Multiplies each value by a root of its ratio. Roots are exact on every machine, and far cheaper than logarithms.
     *
     * @param roots how often to take the square root
     * @param early whether to keep half of the last step, not three quarters
     */
    void step(double[] ratios, int roots, boolean early) {
        for (int i = 0; i < values.length; i++) {
            double half = Math.sqrt(steps[i]);
            double root = ratios[i];
            for (int taken = 0; taken < roots; taken++) {
                root = Math.sqrt(root);
            }
            steps[i] = (early ? half : half * Math.sqrt(half)) * root;
            values[i] *= steps[i];
        }
        normalise(values);
        double newest = early ? 2 * NEWEST : NEWEST;
        for (int i = 0; i < values.length; i++) {
            means[i] += newest * (values[i] - means[i]);
        }
    }

    /** Two halves, one rising and one falling along a variable, whose sum is this channel. */
    List<MovingChannel> split(int variable) {
        List<MovingChannel> halves = List.of(new MovingChannel(this), new MovingChannel(this));
        double below = 0;
        for (int bin = variable * Channel.BINS; bin < (variable + 1) * Channel.BINS; bin++) {
            double probability = values[bin] / Channel.BINS;
            halves.get(0).scale(bin, below + probability / 2);
            halves.get(1).scale(bin, 1 - below - probability / 2);
            below += probability;
        }
        for (MovingChannel half : halves) {
            half.divideWeight(2);
            half.normalise(half.values);
            half.normalise(half.means);
        }
        return halves;
    }

    /** Unlike a change of units, this leaves the earlier rounds as they were. */
    void raiseWeight(double factor) {
        means[weight] += NEWEST * (factor - 1) * values[weight];
        values[weight] *= factor;
    }

    void divideWeight(double divisor) {
        scale(weight, 1 / divisor);
    }

    Channel now() {
        return new Channel(mapping, values[weight], Arrays.copyOf(values, weight));
    }

    Channel mean() {
        return new Channel(mapping, means[weight], Arrays.copyOf(means, weight));
    }

    private void scale(int index, double factor) {
        values[index] *= factor;
        means[index] *= factor;
    }

    private void normalise(double[] grid) {
        for (int from = 0; from < weight; from += Channel.BINS) {
            double least = FLOOR * mean(grid, from);
            for (int bin = from; bin < from + Channel.BINS; bin++) {
                grid[bin] = Math.max(least, grid[bin]);
            }
            double norm = 1 / mean(grid, from);
            for (int bin = from; bin < from + Channel.BINS; bin++) {
                grid[bin] *= norm;
            }
        }
    }

    private static double mean(double[] grid, int from) {
        double sum = 0;
        for (int bin = from; bin < from + Channel.BINS; bin++) {
            sum += grid[bin];
        }
        return sum / Channel.BINS;
    }
}
