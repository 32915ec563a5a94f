package hep.caliburn.integration;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.lanes.Program;
import hep.caliburn.parallel.Streams;
import hep.caliburn.support.Statistics;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

/** Points from a mixture of two grids must average the product of their variables to 1/2 for each. */
class InputsTest {
    private static final int DIMENSIONS = 3;
    private static final int BLOCK = 256;

    private final List<Channel> channels = List.of(channel(0.3, 1), channel(0.7, 2));

    @Test
    void independentPointsFollowTheirGrid() {
        double[] grid = channels.get(0).grid();
        int[] packed = Alias.packed(grid);
        UniformRandomProvider random = new Streams(1).open();
        int draws = 400_000;
        int[] halves = new int[2 * Channel.BINS];
        for (int i = 0; i < draws; i++) {
            halves[(int) (2 * Alias.draw(packed, Channel.BINS, random.nextLong()))]++;
        }
        double chiSquared = 0;
        for (int half = 0; half < halves.length; half++) {
            double expected = draws * grid[Channel.BINS + half / 2] / halves.length;
            chiSquared += Math.pow(halves[half] - expected, 2) / expected;
        }
        Statistics.assertChiSquared(chiSquared, halves.length - 1);
    }

    @Test
    void replicasAreUnbiasedAndTheirErrorIsHonestAndSmall() {
        int seeds = 60;
        double pulls = 0;
        double squares = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Replicas replicas = new Replicas(channels, new Streams(seed));
            UniformRandomProvider random = new Streams(seed).open();
            // Not a whole number of blocks for each replica, as when the precision is reached.
            int blocks = 5 * Replicas.COUNT / 2;
            SummaryStatistics all = new SummaryStatistics();
            for (int block = 0; block < blocks; block++) {
                replicas.add(block, sum(replicas.inputs(block, BLOCK, random), all), BLOCK);
            }
            double pull = (all.getSum() / (blocks * BLOCK) - Math.pow(0.5, DIMENSIONS)) / replicas.error();
            pulls += pull;
            squares += pull * pull;
            assertThat(replicas.error()).isLessThan(0.7 * all.getStandardDeviation() / Math.sqrt(all.getN()));
        }
        Statistics.assertAgree(pulls, Math.sqrt(seeds), 0, 0);
        Statistics.assertChiSquared(squares, seeds);
        assertThat(squares / seeds).isGreaterThan(0.4);
    }

    private double sum(Inputs inputs, SummaryStatistics all) {
        double[] memory = new double[Program.input(DIMENSIONS + 2)];
        double sum = 0;
        int[] counts = inputs.counts();
        for (int index = 0; index < counts.length; index++) {
            inputs.draw(index, memory, 0, counts[index] / 2);
            inputs.draw(index, memory, counts[index] / 2, counts[index]);
            for (int lane = 0; lane < counts[index]; lane++) {
                double value = 1;
                double[] densities = {channels.get(0).weight(), channels.get(1).weight()};
                for (int dimension = 0; dimension < DIMENSIONS; dimension++) {
                    double x = memory[Program.input(dimension) + lane];
                    value *= x / Channel.BINS;
                    for (int other = 0; other < densities.length; other++) {
                        densities[other] *= channels.get(other).grid()[dimension * Channel.BINS + (int) x];
                    }
                }
                all.addValue(value / (densities[0] + densities[1]));
                sum += value / (densities[0] + densities[1]);
            }
        }
        return sum;
    }

    private static Channel channel(double weight, long seed) {
        UniformRandomProvider random = new Streams(seed).open();
        double[] grid = random.doubles(DIMENSIONS * Channel.BINS, 0.2, 1).toArray();
        for (int from = 0; from < grid.length; from += Channel.BINS) {
            double mean =
                    Arrays.stream(grid, from, from + Channel.BINS).average().orElseThrow();
            for (int bin = from; bin < from + Channel.BINS; bin++) {
                grid[bin] /= mean;
            }
        }
        return new Channel(0, weight, grid);
    }
}
