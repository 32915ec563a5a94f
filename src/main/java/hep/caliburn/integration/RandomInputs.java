package hep.caliburn.integration;

import hep.caliburn.lanes.Program;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Independent points, as events need them. It is immutable, and threads share it. */
final class RandomInputs {
    private final Alias choice;
    private final int[][] grids;

    RandomInputs(List<Channel> channels) {
        choice = new Alias(channels.stream().mapToDouble(Channel::weight).toArray(), 0, channels.size());
        grids = channels.stream().map(channel -> Alias.packed(channel.grid())).toArray(int[][]::new);
    }

    Inputs block(UniformRandomProvider random, int points) {
        return new Inputs() {
            @Override
            public int[] counts() {
                return choice.drawBins(random, points, new int[0]);
            }

            @Override
            public void draw(int channel, double[] memory, int from, int to) {
                RandomInputs.draw(grids[channel], random, memory, from, to);
            }
        };
    }

    private static void draw(int[] grid, UniformRandomProvider random, double[] memory, int from, int to) {
        int dimensions = grid.length / Channel.BINS;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            int offset = Program.input(dimension);
            for (int i = from; i < to; i++) {
                memory[offset + i] = Alias.draw(grid, dimension * Channel.BINS, random.nextLong());
            }
        }
        for (int i = from; i < to; i++) {
            Inputs.orient((int) random.nextLong(), dimensions, memory, i);
        }
    }
}
