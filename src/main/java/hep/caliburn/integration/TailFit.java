package hep.caliburn.integration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Fits channels to heavy points, by expectation and maximisation. Points pull the harder, the heavier they remain. */
final class TailFit {
    /** The channels are fitted as if they were to get this share of all points. */
    static final double SHARE = 0.3;

    private static final int STEPS = 6;

    /** No point has more than this share of all pull. */
    private static final double MOST_PULL = 0.03;

    /** A channel needs this part of an equal share of the pull. */
    private static final double LEAST_PULL = 0.12;

    /** A channel with the pull of so many equal points may be split. */
    private static final double POINTS_TO_SPLIT = 12;

    /** A grid is as flat as if this many more points lay anywhere. */
    private static final double PRIOR_POINTS = 2;

    private static final double FLOOR = 0.15;

    /** The width over which a single point is spread, in units of the scatter of all. */
    private static final double WIDTH = 0.6;

    private final HeavyPoints heavy;
    private final List<HeavyPoint> points;
    private final int mostChannels;
    private final UniformRandomProvider random;
    private double[] pulls = new double[0];
    private List<Fitted> channels = List.of();

    /**
     * A channel that was fitted to few points flatters them.
     *
     * @param discounts by point, the factor on its density had the fit not known it
     */
    private record Fitted(Channel channel, Map<Integer, Double> discounts) {}

    TailFit(HeavyPoints heavy, int mostChannels, UniformRandomProvider random) {
        this.heavy = heavy;
        this.mostChannels = mostChannels;
        this.random = random;
        points = heavy.points;
    }

    List<Channel> channels() {
        return channels.stream().map(Fitted::channel).toList();
    }

    /** Fits the channels to the points that there are now, and says whether any is left. */
    boolean improve() {
        pulls = new double[points.size()];
        seed();
        for (int step = 0; step < STEPS; step++) {
            step(step < STEPS / 2);
        }
        return !channels.isEmpty();
    }

    /** The density of all channels at each point. */
    double[] densities() {
        double[] densities = new double[points.size()];
        channels.forEach(fitted -> add(fitted, densities));
        return densities;
    }

    /** Adds flat channels of the mappings that best follow the points which pull hardest. */
    private void seed() {
        pull(densities());
        double[] shares = heavy.flatShares(pulls);
        channels = Stream.concat(
                        channels.stream(),
                        IntStream.range(0, shares.length)
                                .filter(mapping -> shares[mapping] > LEAST_PULL / mostChannels)
                                .boxed()
                                .sorted(Comparator.comparingDouble(mapping -> -shares[mapping]))
                                .limit(channels.isEmpty() ? mostChannels : mostChannels / 4)
                                .map(mapping -> new Fitted(
                                        Channel.untuned(mapping, heavy.dimensions, shares[mapping]), Map.of())))
                .toList();
    }

    private void pull(double[] densities) {
        double[] fresh = new double[pulls.length];
        double total = 0;
        for (int i = 0; i < fresh.length; i++) {
            double weight = points.get(i).weight(SHARE, densities[i]);
            fresh[i] = points.get(i).sigma() * weight * weight;
            total += fresh[i];
        }
        for (int pass = 0; pass < 3; pass++) {
            double most = MOST_PULL * total;
            total = 0;
            for (int i = 0; i < fresh.length; i++) {
                fresh[i] = Math.min(most, fresh[i]);
                total += fresh[i];
            }
        }
        for (int i = 0; i < fresh.length; i++) {
            // Half of the last pull stays, or a point that is served would be let go at once.
            pulls[i] = pulls[i] == 0 ? fresh[i] / total : (pulls[i] + fresh[i] / total) / 2;
        }
    }

    private void step(boolean maySplit) {
        double[] densities = new double[pulls.length];
        List<double[]> parts =
                channels.stream().map(fitted -> add(fitted, densities)).toList();
        pull(densities);
        List<Fitted> next = new ArrayList<>();
        for (int c = 0; c < parts.size(); c++) {
            next.addAll(refitted(channels.get(c).channel, parts.get(c), densities, maySplit));
        }
        next.sort(Comparator.comparingDouble(fitted -> -fitted.channel.weight()));
        List<Fitted> kept = next.subList(0, Math.min(next.size(), mostChannels));
        double total =
                kept.stream().mapToDouble(fitted -> fitted.channel.weight()).sum();
        channels = kept.stream()
                .map(fitted -> new Fitted(fitted.channel.times(1 / total), fitted.discounts))
                .toList();
    }

    /** Adds a channel's densities to those of others, and returns them. */
    private double[] add(Fitted fitted, double[] densities) {
        double[] parts = new double[densities.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = points.get(i).density(fitted.channel);
        }
        fitted.discounts.forEach((i, discount) -> parts[i] *= discount);
        for (int i = 0; i < parts.length; i++) {
            densities[i] += parts[i];
        }
        return parts;
    }

    /** What becomes of a channel that has these parts of the densities: none, one or two. */
    private List<Fitted> refitted(Channel channel, double[] parts, double[] densities, boolean maySplit) {
        double[] counts = new double[channel.grid().length];
        double[] own = new double[parts.length];
        double total = 0;
        double squares = 0;
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] > 0.01 * densities[i]) {
                own[i] = pulls[i] * parts[i] / densities[i];
                total += own[i];
                squares += own[i] * own[i];
                points.get(i).count(channel, own[i], counts);
            }
        }
        if (!(total > LEAST_PULL / mostChannels)) {
            return List.of();
        }
        double effective = total * total / squares;
        double[] grid = new double[counts.length];
        double[] peaks = new double[heavy.dimensions];
        for (int variable = 0; variable < peaks.length; variable++) {
            peaks[variable] = smooth(counts, variable * Channel.BINS, total, effective, grid);
        }
        // The root keeps the lesser peaks in sight.
        Channel fitted = new Channel(channel.mapping(), Math.sqrt(total), grid);
        Map<Integer, Double> discounts = discounts(fitted, own, total, peaks);
        return maySplit && effective > POINTS_TO_SPLIT && total > 2.0 / mostChannels
                ? new MovingChannel(fitted)
                        .split(random.nextInt(peaks.length)).stream()
                                .map(half -> new Fitted(half.now(), discounts))
                                .toList()
                : List.of(new Fitted(fitted, discounts));
    }

    private Map<Integer, Double> discounts(Channel channel, double[] own, double total, double[] peaks) {
        Map<Integer, Double> discounts = new HashMap<>();
        for (int i = 0; i < own.length; i++) {
            double share = own[i] / total;
            if (share > 0.02) {
                double discount = 1;
                for (int variable = 0; variable < peaks.length; variable++) {
                    double others = 1
                            - share
                                    * peaks[variable]
                                    / channel.grid()[points.get(i).bin(channel, variable)];
                    discount *= Math.min(1, Math.max(FLOOR, others) / (1 - share / 2));
                }
                discounts.put(i, discount);
            }
        }
        return discounts;
    }

    /**
     * Spreads each count of one variable over its neighbours: the further, the fewer the points and the more they
     * scatter.
     *
     * @return what all counts together would add to their bin, if they had the same
     */
    private static double smooth(double[] counts, int from, double total, double effective, double[] grid) {
        double mean = 0;
        double square = 0;
        for (int bin = 0; bin < Channel.BINS; bin++) {
            mean += counts[from + bin] / total * bin;
            square += counts[from + bin] / total * bin * bin;
        }
        double variance = (effective * (square - mean * mean) + Channel.BINS * Channel.BINS / 12.0) / (effective + 1);
        double width = WIDTH * Math.sqrt(variance / Math.sqrt(effective));
        double decay = width / (1 + width);
        double up = 0;
        double down = 0;
        double sum = 0;
        for (int bin = 0; bin < Channel.BINS; bin++) {
            up = decay * up + counts[from + bin];
            grid[from + bin] += up;
            grid[from + Channel.BINS - 1 - bin] += decay * down;
            sum += up + decay * down;
            down = decay * down + counts[from + Channel.BINS - 1 - bin];
        }
        double flat = FLOOR + (1 - FLOOR) * PRIOR_POINTS / (effective + PRIOR_POINTS);
        double norm = (1 - flat) * Channel.BINS / sum;
        for (int bin = from; bin < from + Channel.BINS; bin++) {
            grid[bin] = flat + norm * grid[bin];
        }
        return norm * total;
    }
}
