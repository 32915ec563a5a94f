package hep.caliburn.integration;

import hep.caliburn.lanes.Table;
import hep.caliburn.phasespace.Mapping;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mapping with its a-priori weight and an adaptive grid. Several channels may share a mapping: the sum of their
 * grids then follows correlations that one grid, a product over the variables, cannot.
 *
 * @param mapping its index among the integrand's mappings
 * @param grid for each variable of the mapping, the density in {@link #BINS} equal bins, with a mean of 1
 */
@SuppressWarnings("ArrayRecordComponent") // read in the inner loop, and never changed
public record Channel(int mapping, double weight, double[] grid) {
    public static final int BINS = Table.BINS;

    /** Every mapping once, with equal weights and flat grids. */
    public static List<Channel> untuned(List<Mapping> mappings) {
        return IntStream.range(0, mappings.size())
                .mapToObj(index -> untuned(index, mappings.get(index).dimensions(), 1.0 / mappings.size()))
                .toList();
    }

    static Channel untuned(int mapping, int dimensions, double weight) {
        double[] flat = new double[dimensions * BINS];
        Arrays.fill(flat, 1);
        return new Channel(mapping, weight, flat);
    }

    /** With weights that add up to 1, and in the order of their mappings. */
    static List<Channel> normalised(List<Channel> channels) {
        double total = channels.stream().mapToDouble(Channel::weight).sum();
        return channels.stream()
                .map(channel -> channel.times(1 / total))
                .sorted(Comparator.comparingInt(Channel::mapping))
                .toList();
    }

    Channel times(double factor) {
        return new Channel(mapping, factor * weight, grid);
    }

    int dimensions() {
        return grid.length / BINS;
    }
}
