package hep.caliburn.integration;

import hep.caliburn.lanes.Table;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Mapping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Turns each round's statistics into a better mixture: new a-priori weights and grids, fewer useless mappings, and more
 * channels where the points are. A weight or bin grows with its share of a moment of the weights, over its probability;
 * these ratios are all equal at the best mixture.
 */
final class Adaptation {
    /** A grid's step is damped as if this many more points had said that it is right. */
    private static final double PRIOR_POINTS = 6;

    /** Ties the steps of neighbouring bins together. With n points, they are smooth over sqrt(this / n) bins. */
    private static final double STIFFNESS = 2000;

    /** A channel is split once both halves would have this share of the points, and this many in a round. */
    private static final double LEAST_WEIGHT = 0.02;

    private static final double LEAST_POINTS = 100;

    /** Quasi-random points gain more from fewer, larger channels. */
    private static final double LEAST_WEIGHT_FOR_ERROR = 0.06;

    /** This share of the points is reserved for all mappings alike, so that rare regions stay in sight. */
    private static final double RESERVE = 0.04;

    private static final double UNTUNED_WEIGHT = 0.002;

    /** Mappings go if the moment would rise by less than this without them, over their number. */
    private static final double TOLERATED_RISE = 0.25;

    /** Without unweighting, a longer tail costs less than the mappings that would shorten it. */
    private static final double TOLERATED_RISE_OF_ERROR = 0.4;

    /** What a rare mapping saves shows in few rounds, so this much of it is remembered from one to the next. */
    private static final double MEMORY = 0.75;

    /** Mappings are judged on points that are worth this many of equal weight. */
    private static final double FEWEST_TO_JUDGE = 500;

    private static final int EARLY_ROUNDS = 6;
    private static final int ROUNDS_BEFORE_TAIL = 10;
    private static final int ROUNDS_BEFORE_FAR_TAIL = 32;

    private final boolean unweighting;
    private final Map<Integer, Double> savings = new HashMap<>();
    private final List<Heaviest.Row> heaviest = new ArrayList<>();
    private List<MovingChannel> moving = List.of();

    Adaptation(boolean unweighting) {
        this.unweighting = unweighting;
    }

    /**
     * The power of the weights whose sum tuning lowers. Low powers give the least variance and learn from the fewest
     * points; higher ones then shorten the tail, on which the efficiency of unweighting depends.
     */
    int power(int round) {
        return !unweighting || round < ROUNDS_BEFORE_TAIL ? 3 : round < ROUNDS_BEFORE_FAR_TAIL ? 6 : 12;
    }

    /** A step is a root of its ratio: the higher the power, the more a ratio overstates what is wrong. */
    private static int roots(int power) {
        return power == 3 ? 1 : power == 6 ? 2 : 4;
    }

    List<Channel> improve(Sampler sampler, GridStatistics statistics, int round) {
        List<Channel> channels = sampler.channels();
        if (!(statistics.moment > 0 && statistics.moment < 1e150)) {
            return channels;
        }
        if (moving.isEmpty()) {
            moving = channels.stream().map(MovingChannel::new).toList();
        }
        statistics.heaviest.forEach(block -> heaviest.addAll(block.rows()));
        int spare = channels.get(0).grid().length;
        double squares = 0;
        for (int m = 0; m < statistics.importance.size(); m++) {
            for (int c = 0; c < sampler.mixtures().get(m).size(); c++) {
                squares += statistics.importance.get(m).get(spare, c);
            }
        }
        double points = statistics.moment * statistics.moment / squares;
        Set<Integer> dropped = useless(sampler, statistics, round);
        List<MovingChannel> next = new ArrayList<>();
        for (int m = 0; m < statistics.importance.size(); m++) {
            Mixture mixture = sampler.mixtures().get(m);
            for (int c = 0; c < mixture.size() && !dropped.contains(m); c++) {
                int index = mixture.first() + c;
                moving.get(index)
                        .step(
                                ratios(channels.get(index), statistics.importance.get(m), c, statistics.moment, points),
                                roots(statistics.power),
                                round < EARLY_ROUNDS);
                next.add(moving.get(index));
            }
            List<MovingChannel> own = moving.subList(mixture.first(), mixture.first() + mixture.size());
            double share =
                    own.stream().mapToDouble(MovingChannel::weight).sum() * statistics.importance.size() / RESERVE;
            own.forEach(channel -> channel.raiseWeight(Math.max(1, 1 / share)));
        }
        moving = split(
                next,
                spare / Channel.BINS,
                Math.max(
                        unweighting ? LEAST_WEIGHT : LEAST_WEIGHT_FOR_ERROR,
                        LEAST_POINTS / statistics.accumulator.passed()),
                round);
        return moving.stream().map(MovingChannel::now).toList();
    }

    /**
     * The channels to keep when tuning ends: the mean of its last rounds, and each mapping untuned, since its grids may
     * have turned away from a rare peak that only it can reach.
     */
    Sampler settled(Integral integral, double stake, Workspace workspace) {
        Sampler sampler = integral.sampler;
        if (moving.isEmpty()) {
            return sampler;
        }
        List<Channel> channels = new ArrayList<>();
        double flat = Math.min(UNTUNED_WEIGHT, RESERVE / sampler.mixtures().size());

        for (Mixture mixture : sampler.mixtures()) {
            moving.subList(mixture.first(), mixture.first() + mixture.size())
                    .forEach(channel -> channels.add(channel.mean()));
            channels.add(Channel.untuned(mixture.mapping(), channels.get(0).dimensions(), flat));
        }
        return Tail.shortened(sampler.with(Channel.normalised(channels)), integral, stake, heaviest, workspace);
    }

    /** For each bin, and then for the channel, its share of the moment over its probability. */
    private static double[] ratios(Channel channel, Table importance, int column, double moment, double allPoints) {
        double[] grid = channel.grid();
        double[] ratios = new double[grid.length + 1];
        double total = 0;
        for (int bin = 0; bin < Channel.BINS; bin++) {
            total += importance.get(bin, column);
        }
        double squares = importance.get(grid.length, column);
        double points = squares > 0 ? total * total / squares : 0;
        double scale = points > 0 ? points * Channel.BINS / total : 0;
        double[] evidence = new double[Channel.BINS];
        for (int from = 0; from < grid.length; from += Channel.BINS) {
            for (int bin = 0; bin < Channel.BINS; bin++) {
                evidence[bin] = (points + PRIOR_POINTS) * grid[from + bin];
                ratios[from + bin] = scale * importance.get(from + bin, column) + PRIOR_POINTS * grid[from + bin];
            }
            smooth(ratios, from, evidence);
        }
        ratios[grid.length] = (allPoints * total / moment + 2) / (allPoints * channel.weight() + 2);
        return ratios;
    }

    /** Divides one variable's values by their evidence, as a stiff chain would: a tridiagonal system. */
    private static void smooth(double[] values, int from, double[] evidence) {
        double[] coupling = new double[Channel.BINS];
        for (int bin = 0; bin < Channel.BINS; bin++) {
            double before = bin == 0 ? 0 : STIFFNESS * (1 - coupling[bin - 1]);
            coupling[bin] = STIFFNESS / (evidence[bin] + before + (bin == Channel.BINS - 1 ? 0 : STIFFNESS));
            values[from + bin] += bin == 0 ? 0 : coupling[bin - 1] * values[from + bin - 1];
        }
        double next = 0;
        for (int bin = Channel.BINS - 1; bin >= 0; bin--) {
            next = (values[from + bin] / STIFFNESS + next) * coupling[bin];
            values[from + bin] = next;
        }
    }

    /** Only a few go in one round, since mappings that each seem useless may be standing in for one another. */
    private Set<Integer> useless(Sampler sampler, GridStatistics statistics, int round) {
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
            double now = Math.min(1, (1 + saving) * rest * rest - 1);
            double remembered = savings.merge(mixture.mapping(), now, (old, fresh) -> Math.max(MEMORY * old, fresh));
            rise[m] = rest < 0.5 ? Double.POSITIVE_INFINITY : remembered;
        }
        // Each change of mappings needs a new program, so they go in every third round.
        // While a few weights make up the sum, they say nothing of the mappings that they have no part in.
        boolean known =
                statistics.accumulator.points() > FEWEST_TO_JUDGE * (1 + statistics.accumulator.relativeVariance());
        long most = round < EARLY_ROUNDS || round % 3 != 0 || !known ? 0 : (count + 4) / 6;
        double tolerated = (unweighting ? TOLERATED_RISE : TOLERATED_RISE_OF_ERROR) / count;
        IntFunction<Mapping> mapping = m ->
                sampler.integrand().mappings().get(sampler.mixtures().get(m).mapping());
        Set<Integer> dropped = new HashSet<>();
        for (int m : IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(one -> rise[one]))
                .toList()) {
            // Other mappings would hit a narrow peak seldom, and then with a huge weight.
            if (dropped.size() < most
                    && rise[m] < tolerated
                    && IntStream.range(0, count)
                            .anyMatch(other -> other != m
                                    && !dropped.contains(other)
                                    && mapping.apply(other).hasResonancesOf(mapping.apply(m)))) {
                dropped.add(m);
            }
        }
        return dropped;
    }

    /** Normalises the weights, and halves busy channels. */
    private static List<MovingChannel> split(List<MovingChannel> channels, int dimensions, double least, int round) {
        double total = channels.stream().mapToDouble(MovingChannel::weight).sum();
        UniformRandomProvider random = new Streams(round).open();
        List<MovingChannel> next = new ArrayList<>();
        for (MovingChannel channel : channels) {
            channel.divideWeight(total);
            next.addAll(channel.weight() < 2 * least ? List.of(channel) : channel.split(random.nextInt(dimensions)));
        }
        return next;
    }
}
