package hep.caliburn.integration;

import hep.caliburn.parallel.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Shortens the tail of a tuned mixture's weights. A round of tuning seldom meets a rare peak, and soon forgets it. So
 * more channels are fitted to the heaviest points of all rounds, with any mapping, even one that was dropped. They
 * search for more such points, and are fitted again. In the end they get the share of all points that lowers the cap
 * most.
 */
final class Tail {
    /** A dropped mapping takes as long to look at as this many points, if that is to be a small part of tuning. */
    private static final double POINTS_PER_MAPPING = 100;

    /** The searches take up to this many points for each that they could save. */
    private static final double EFFORT = 0.4;

    /** No cap gets much below this many times the mean weight of the points that pass. */
    private static final double LOWEST_CAP = 3;

    private static final int FEWEST_POINTS = 3000;
    private static final int MOST_POINTS = 40_000;

    /** With more at stake, searches are twice as large, keep twice as many points, and get twice as many channels. */
    private static final double HIGH_STAKE = 3e5;

    private static final int FEWEST_SEARCHES = 3;
    private static final int MOST_SEARCHES = 10;

    /** The most points that stay of one search, and the most channels that are fitted to them. */
    private static final int KEPT = 256;

    private static final int CHANNELS = 40;

    /** A fit takes as long as this many points. */
    private static final int POINTS_PER_FIT = 4000;

    /** The weight of the flat channels, beside 1 for the fitted ones. */
    private static final double FLAT = 0.25;

    private static final List<Double> SHARES = List.of(0.05, 0.1, 0.2, TailFit.SHARE, 0.45);

    /** A smaller gain in speed may be a fit to these very points. Larger searches leave less room for that. */
    private static final double LEAST_GAIN = 0.2;

    private Tail() {}

    /**
     * Better channels for an integral, from its heaviest points, or the given ones.
     *
     * @param stake the points that are saved if the largest weight falls by the mean one
     */
    static Sampler shortened(
            Sampler sampler, Integral integral, double stake, List<Heaviest.Row> rows, Workspace workspace) {
        double sigma = integral.typical;
        DoubleUnaryOperator budget = cap -> EFFORT * stake * (cap - LOWEST_CAP * integral.passingWeight()) / sigma;
        double most = budget.applyAsDouble(integral.peak() * sigma);
        if (rows.isEmpty() || most < 2 * (FEWEST_POINTS + POINTS_PER_FIT)) {
            return sampler;
        }
        int scale = stake > HIGH_STAKE ? 2 : 1;
        int size = (int) Math.max(FEWEST_POINTS, Math.min(scale * MOST_POINTS, most / (3 * MOST_SEARCHES)));
        UniformRandomProvider random =
                integral.streams.under("tail").under(integral.blocks).open();
        HeavyPoints heavy =
                new HeavyPoints(sampler, mappings(sampler, integral), rows, integral.pointsSeen(), random, workspace);
        TailFit fit = new TailFit(heavy, scale * CHANNELS, random);
        boolean pays = true;
        for (int searches = 1; fit.improve() && pays && searches <= MOST_SEARCHES; searches++) {
            heavy.search(widened(fit, heavy, sigma), size, scale * KEPT);
            // Points that the fit has not seen yet tell how good it is.
            double cap = heavy.cap(TailFit.SHARE, fit.densities(), sigma);
            pays = searches < FEWEST_SEARCHES || (searches + 1) * (size + POINTS_PER_FIT) < budget.applyAsDouble(cap);
        }
        double[] densities = fit.densities();
        double share = Collections.min(SHARES, Comparator.comparingDouble(one -> heavy.cap(one, densities, sigma)));
        List<Channel> all = new ArrayList<>(sampler.channels());
        heavy.numbered(widened(fit, heavy, sigma)).forEach(channel -> all.add(channel.times(share / (1 - share))));
        Sampler longer = sampler.beside(Channel.normalised(all));
        // A weight that the integration has met sets its cap, however little the searches found near it.
        double before = Math.max(heavy.cap(0, densities, sigma), integral.blocks > 0 ? integral.peak() * sigma : 0);
        // More channels make every point dearer.
        double gain =
                before * sampler.secondsPerPoint() / (heavy.cap(share, densities, sigma) * longer.secondsPerPoint());
        Sampler chosen = gain > 1 + LEAST_GAIN / (scale * scale) ? longer : sampler;
        return chosen.with(chosen.channels());
    }

    private static List<Integer> mappings(Sampler sampler, Integral integral) {
        int all = sampler.integrand().mappings().size();
        return integral.tuningPoints + integral.accumulator.points()
                        > POINTS_PER_MAPPING * (all - sampler.mixtures().size())
                ? IntStream.range(0, all).boxed().toList()
                : sampler.mixtures().stream().map(Mixture::mapping).toList();
    }

    /** A mapping that follows one missed peak often follows others too, so it also gets a flat channel. */
    private static List<Channel> widened(TailFit fit, HeavyPoints heavy, double sigma) {
        // Bounded, so that no single point decides.
        double[] shares = heavy.flatShares(heavy.points.stream()
                .mapToDouble(point ->
                        Math.min(point.sigma(), 1e-4 * sigma) * Math.min(100, point.weight(0, 0) / heavy.threshold))
                .toArray());
        double least = 1e-3 * Arrays.stream(shares).sum();
        List<Channel> all = new ArrayList<>(fit.channels());
        Channel.normalised(IntStream.range(0, shares.length)
                        .filter(mapping -> shares[mapping] > least)
                        .mapToObj(mapping ->
                                Channel.untuned(mapping, heavy.dimensions, Math.sqrt(Math.sqrt(shares[mapping]))))
                        .toList())
                .forEach(channel -> all.add(channel.times(FLAT)));
        return Channel.normalised(all);
    }
}
