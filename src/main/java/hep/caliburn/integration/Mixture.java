package hep.caliburn.integration;

import hep.caliburn.lanes.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The channels of one mapping, with their weighted grids as one table.
 *
 * @param first the index of the first of them among all channels
 */
record Mixture(int mapping, int first, int size, Table table) {
    static List<Mixture> of(List<Channel> channels, Programs programs) {
        List<Mixture> mixtures = new ArrayList<>();
        for (int mapping : programs.mappings) {
            int[] own = IntStream.range(0, channels.size())
                    .filter(index -> channels.get(index).mapping() == mapping)
                    .toArray();
            int[] offsets = programs.measures[mapping];
            Table table = new Table(own.length, offsets[0], Arrays.copyOfRange(offsets, 1, offsets.length));
            for (int column = 0; column < own.length; column++) {
                Channel channel = channels.get(own[column]);
                table.set(column, channel.weight(), channel.grid());
            }
            mixtures.add(new Mixture(mapping, own[0], own.length, table));
        }
        return mixtures;
    }

    /** For the programs of another integrand with these channels. */
    Mixture in(Programs programs) {
        int[] offsets = programs.measures[mapping];
        return new Mixture(mapping, first, size, table.at(offsets[0], Arrays.copyOfRange(offsets, 1, offsets.length)));
    }
}
