package hep.caliburn.integration;

import hep.caliburn.lanes.Table;
import hep.caliburn.parallel.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Turns each round's statistics into a better mixture: new a-priori weights and grids, fewer useless mappings, and more
 * channels where the points are. A weight or bin grows with its share of a moment of the weights,
 * over its probability; these ratios are all equal at the best mixture. Steps keep some momentum, because channels that
 * share a mapping drift apart only slowly.
 */
final class Adaptation {
    /** A bin's step is damped as if this many more points had said that it is right. */
    private static final double PRIOR_POINTS = 50;

    /** No bin's density falls below this, so that what tuning never saw still has a bounded weight. */
    private static final double FLOOR = 0.03;

    /** A channel is split once both halves would have this share of the points, and this many in a round. */
    private static final double LEAST_WEIGHT = 0.01;

    private static final double LEAST_POINTS = 400;

    /** Mappings go if the moment would rise by less than this without them, over their number. */
    private static final double TOLERATED_RISE = 0.1;

    private static final double MOMENTUM = 0.65;
    private static final int FIRST_PRUNING = 6;

    /** For each channel: the last steps in the logarithms of its bins, and then of its weight. */
    private List<double[]> velocities = List.of();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Moving(Channel channel, double[] velocity) {}

    /**
     * The power of the weights whose sum tuning lowers. The square gives the least variance and learns from the fewest
     * points; higher powers then shorten the tail, on which the efficiency of unweighting depends.
     */
    static int power(int round) {
        return round < 12 ? 2 : round < 28 ? 3 : 4;
    }

    List<Channel> improve(Sampler sampler, GridStatistics statistics, int round) {
        List<Channel> channels = sampler.channels();
        if (!(statistics.moment > 0 && statistics.moment < 1e150)) {
            return channels;
        }
        int spare = channels.get(0).grid().length;
        double squares = 0;
        for (int m = 0; m < statistics.importance.size(); m++) {
            for (int c = 0; c < sampler.mixtures().get(m).size(); c++) {
                squares += statistics.importance.get(m).get(spare, c);
            }
        }
        double points = statistics.moment * statistics.moment / squares;
        double rate = 1.0 / power(round);
        double momentum = MOMENTUM * Math.min(1, round / 12.0);
        Set<Integer> dropped = round < FIRST_PRUNING ? Set.of() : useless(sampler, statistics);
        List<Moving> next = new ArrayList<>();
        for (int m = 0; m < statistics.importance.size(); m++) {
            Mixture mixture = sampler.mixtures().get(m);
            for (int c = 0; c < mixture.size() && !dropped.contains(m); c++) {
                Channel channel = channels.get(mixture.first() + c);
                double[] velocity = velocities.isEmpty()
                        ? new double[spare + 1]
                        : velocities.get(mixture.first() + c).clone();
                double[] ratios = ratios(channel, statistics.importance.get(m), c, statistics.moment, points);
                Arrays.setAll(velocity, i -> momentum * velocity[i] + rate * StrictMath.log(ratios[i]));
                double[] grid = new double[spare];
                Arrays.setAll(grid, i -> channel.grid()[i] * StrictMath.exp(velocity[i]));
                next.add(new Moving(
                        new Channel(
                                channel.mapping(),
                                channel.weight() * StrictMath.exp(velocity[spare]),
                                normalised(grid)),
                        velocity));
            }
        }
        List<Moving> split = split(next, Math.max(LEAST_WEIGHT, LEAST_POINTS / statistics.accumulator.passed()), round);
        velocities = split.stream().map(Moving::velocity).toList();
        return split.stream().map(Moving::channel).toList();
    }

    /** For each bin, and then for the channel, its share of the moment over its probability. */
    private static double[] ratios(Channel channel, Table importance, int column, double moment, double allPoints) {
        double[] grid = channel.grid();
        double[] ratios = new double[grid.length + 1];
        double total = 0;
        for (int bin = 0; bin < Channel.BINS; bin++) {
            total += importance.get(bin, column);
        }
        double points = total * total / importance.get(grid.length, column);
        double trust = points > 0 ? points / (points + PRIOR_POINTS) : 0;
        for (int i = 0; i < grid.length; i++) {
            ratios[i] = trust == 0 ? 1 : 1 + trust * (importance.get(i, column) / total * Channel.BINS / grid[i] - 1);
        }
        // Where points are few, a bin borrows from its neighbours.
        double borrowed = (1 - trust) / 4;
        double[] own = ratios.clone();
        for (int i = 0; i < grid.length; i++) {
            int bin = i % Channel.BINS;
            ratios[i] += borrowed * (own[bin == 0 ? i : i - 1] + own[bin == Channel.BINS - 1 ? i : i + 1] - 2 * own[i]);
        }
        ratios[grid.length] = (allPoints * total / moment + 2) / (allPoints * channel.weight() + 2);
        return ratios;
    }

    /** Only a few go in one round, since mappings that each seem useless may be standing in for one another. */
    private static Set<Integer> useless(Sampler sampler, GridStatistics statistics) {
        int count = statistics.saving.length;
        double[] rise = new double[count];
        for (int m = 0; m < count; m++) {
            Mixture mixture = sampler.mixtures().get(m);
            double rest = 1
                    - sampler.channels().subList(mixture.first(), mixture.first() + mixture.size()).stream()
                            .mapToDouble(Channel::weight)
                            .sum();
            double saving =
                    Math.max(statistics.saving[m] / statistics.moment, statistics.plainSaving[m] / statistics.plainSum);
            rise[m] = rest < 0.5 ? Double.POSITIVE_INFINITY : (1 + saving) * rest * rest - 1;
        }
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> rise[m]))
                .limit((count + 14) / 16)
                .filter(m -> rise[m] < TOLERATED_RISE / count)
                .collect(Collectors.toSet());
    }

    /** Normalises the weights, and halves busy channels along one variable in a way that leaves their sum as it was. */
    private static List<Moving> split(List<Moving> channels, double least, int round) {
        double total =
                channels.stream().mapToDouble(moving -> moving.channel.weight()).sum();
        UniformRandomProvider random = new Streams(round).open();
        List<Moving> next = new ArrayList<>();
        for (Moving moving : channels) {
            Channel channel = moving.channel;
            double weight = channel.weight() / total;
            if (weight < 2 * least) {
                next.add(new Moving(new Channel(channel.mapping(), weight, channel.grid()), moving.velocity));
                continue;
            }
            int from = random.nextInt(channel.dimensions()) * Channel.BINS;
            double[] rising = channel.grid().clone();
            double[] falling = channel.grid().clone();
            double below = 0;
            for (int bin = from; bin < from + Channel.BINS; bin++) {
                double probability = rising[bin] / Channel.BINS;
                rising[bin] *= below + probability / 2;
                falling[bin] -= rising[bin];
                below += probability;
            }
            for (double[] grid : List.of(rising, falling)) {
                next.add(new Moving(new Channel(channel.mapping(), weight / 2, normalised(grid)), moving.velocity));
            }
        }
        return next;
    }

    private static double[] normalised(double[] grid) {
        for (int from = 0; from < grid.length; from += Channel.BINS) {
            double least = FLOOR * mean(grid, from);
            for (int bin = from; bin < from + Channel.BINS; bin++) {
                grid[bin] = Math.max(least, grid[bin]);
            }
            double mean = mean(grid, from);
            for (int bin = from; bin < from + Channel.BINS; bin++) {
                grid[bin] /= mean;
            }
        }
        return grid;
    }

    private static double mean(double[] grid, int from) {
        double sum = 0;
        for (int bin = from; bin < from + Channel.BINS; bin++) {
            sum += grid[bin];
        }
        return sum / Channel.BINS;
    }
}
