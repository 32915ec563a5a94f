package hep.caliburn.io.gzip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** A complete canonical Huffman code, in which every symbol has a word. */
final class HuffmanCode {
    /** Four words and the rest of a byte fit in a long. */
    static final int LONGEST = 14;

    /** By symbol. The bits of a word are in the order in which they are written, the first one lowest. */
    final int[] words;

    final int[] lengths;

    private record Subtree(long count, int node) {}

    HuffmanCode(int[] counts) {
        int[] depths;
        // Counting rare symbols as less rare flattens the tree.
        long least = 1 + (Arrays.stream(counts).asLongStream().sum() >> LONGEST);
        do {
            depths = depths(counts, least);
            least *= 2;
        } while (Arrays.stream(depths).anyMatch(depth -> depth > LONGEST));
        lengths = depths;
        words = new int[counts.length];
        int word = 0;
        for (int length = 1; length <= LONGEST; length++, word *= 2) {
            for (int symbol = 0; symbol < words.length; symbol++) {
                if (lengths[symbol] == length) {
                    words[symbol] = reversed(word++, length);
                }
            }
        }
    }

    static int reversed(int word, int length) {
        return Integer.reverse(word) >>> (Integer.SIZE - length);
    }

    private static int[] depths(int[] counts, long least) {
        Queue<Subtree> queue =
                new PriorityQueue<>(Comparator.comparingLong(Subtree::count).thenComparingInt(Subtree::node));
        for (int symbol = 0; symbol < counts.length; symbol++) {
            queue.add(new Subtree(Math.max(least, counts[symbol]), symbol));
        }
        int[] parents = new int[2 * counts.length - 1];
        for (int node = counts.length; node < parents.length; node++) {
            Subtree first = queue.remove();
            Subtree second = queue.remove();
            parents[first.node] = node;
            parents[second.node] = node;
            queue.add(new Subtree(first.count + second.count, node));
        }
        int[] depths = new int[parents.length];
        for (int node = parents.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return Arrays.copyOf(depths, counts.length);
    }
}
