package hep.caliburn.io.gzip;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * Makes a gzip member (RFC 1952) of one deflate block (RFC 1951), with a code that is fitted to the start of the text.
 * On events it is twice as fast as zlib's lowest level, and its bytes depend on the text alone.
 */
public final class Gzip {
    private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, -1};
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int DISTANCE_SYMBOLS = 30;
    private static final int SHORTEST = 3;

    private final byte[] text;
    private final HuffmanCode code;
    private final HuffmanCode distanceCode;

    /** By the length of a repeat: its word with the extra bits, and their number. */
    private final int[] lengthWords = new int[Repeats.LONGEST + 1];

    private final int[] lengthBits = new int[Repeats.LONGEST + 1];
    private byte[] out;
    private int size = HEADER.length;

    /** The bits of the byte that is not full yet. */
    private long pending;

    private int filled;

    private Gzip(byte[] text, int[] counts, int[] distanceCounts, int capacity) {
        this.text = text;
        code = new HuffmanCode(counts);
        distanceCode = new HuffmanCode(distanceCounts);
        out = Arrays.copyOf(HEADER, capacity);
        for (int length = SHORTEST; length <= Repeats.LONGEST; length++) {
            int symbol = lengthSymbol(length);
            int extra = length == Repeats.LONGEST ? 0 : extraBits(length - SHORTEST, 2);
            lengthWords[length] =
                    code.words[symbol] | (((length - SHORTEST) & ((1 << extra) - 1)) << code.lengths[symbol]);
            lengthBits[length] = code.lengths[symbol] + extra;
        }
    }

    /** The member for the remaining bytes of a buffer. */
    public static ByteBuffer member(ByteBuffer plain) {
        byte[] text = plain.array();
        int from = plain.arrayOffset() + plain.position();
        int to = from + plain.remaining();
        Repeats repeats = new Repeats(text, from, to);
        int count = repeats.next();
        Gzip gzip = fitted(text, from, to, repeats, count);
        gzip.beginBlock();
        int done = from;
        for (; count > 0; count = repeats.next()) {
            done = gzip.batch(done, repeats, count);
        }
        gzip.reserve(to - done);
        gzip.literals(done, to);
        gzip.put(gzip.code.words[END_OF_BLOCK], gzip.code.lengths[END_OF_BLOCK]);
        gzip.put(0, -gzip.filled & 7);
        CRC32 sum = new CRC32();
        sum.update(text, from, to - from);
        gzip.put(sum.getValue(), Integer.SIZE);
        gzip.put(to - from, Integer.SIZE);
        return ByteBuffer.wrap(gzip.out, 0, gzip.size);
    }

    private static Gzip fitted(byte[] text, int from, int to, Repeats repeats, int count) {
        int[] counts = new int[SYMBOLS];
        int[] distanceCounts = new int[DISTANCE_SYMBOLS];
        int at = from;
        for (int i = 0; i < count; i++) {
            while (at < repeats.starts[i]) {
                counts[text[at++] & 0xFF]++;
            }
            at += repeats.lengths[i];
            counts[lengthSymbol(repeats.lengths[i])]++;
            distanceCounts[symbol(repeats.distances[i] - 1, 1)]++;
        }
        return new Gzip(text, counts, distanceCounts, (to - from) * 3 / 8 + 512);
    }

    /** States the lengths of both codes, in a code that gives each length from 0 to 15 four bits. */
    private void beginBlock() {
        // The last block, with codes of its own.
        put(0b101, 3);
        put(SYMBOLS - 257, 5);
        put(DISTANCE_SYMBOLS - 1, 5);
        put(19 - 4, 4);
        // The three symbols for runs come first, and are not used.
        for (int symbol = 0; symbol < 19; symbol++) {
            put(symbol < 3 ? 0 : 4, 3);
        }
        IntStream.concat(Arrays.stream(code.lengths), Arrays.stream(distanceCode.lengths))
                .forEach(length -> put(HuffmanCode.reversed(length, 4), 4));
    }

    /** Writes each repeat with the text before it, and gives the end of the last. */
    private int batch(int from, Repeats repeats, int count) {
        reserve(repeats.starts[count - 1] - from);
        int at = from;
        for (int i = 0; i < count; i++) {
            literals(at, repeats.starts[i]);
            int length = repeats.lengths[i];
            int distance = repeats.distances[i] - 1;
            int symbol = symbol(distance, 1);
            int extra = extraBits(distance, 1);
            long word = distanceCode.words[symbol]
                    | ((long) (distance & ((1 << extra) - 1)) << distanceCode.lengths[symbol]);
            put(
                    lengthWords[length] | (word << lengthBits[length]),
                    lengthBits[length] + distanceCode.lengths[symbol] + extra);
            at = repeats.starts[i] + length;
        }
        return at;
    }

    private void literals(int from, int to) {
        int[] words = code.words;
        int[] lengths = code.lengths;
        int at = from;
        for (; at + 3 < to; at += 4) {
            int a = text[at] & 0xFF;
            int b = text[at + 1] & 0xFF;
            int c = text[at + 2] & 0xFF;
            int d = text[at + 3] & 0xFF;
            int half = lengths[a] + lengths[b];
            put(
                    words[a] | (words[b] << lengths[a]) | ((long) (words[c] | (words[d] << lengths[c])) << half),
                    half + lengths[c] + lengths[d]);
        }
        for (; at < to; at++) {
            put(words[text[at] & 0xFF], lengths[text[at] & 0xFF]);
        }
    }

    /** Writes up to 56 bits. */
    private void put(long value, int bits) {
        long all = pending | (value << filled);
        int total = filled + bits;
        Repeats.EIGHT_BYTES.set(out, size, all);
        size += total >> 3;
        pending = all >>> (total & ~7);
        filled = total & 7;
    }

    /** No byte of the text takes more than two. */
    private void reserve(int bytes) {
        int needed = size + 2 * bytes + 64;
        if (needed > out.length) {
            out = Arrays.copyOf(out, needed + needed / 4);
        }
    }

    private static int lengthSymbol(int length) {
        return length == Repeats.LONGEST ? SYMBOLS - 1 : END_OF_BLOCK + 1 + symbol(length - SHORTEST, 2);
    }

    /** Deflate's symbol for a length or a distance holds the place of its first bit, and some bits after that. */
    private static int symbol(int value, int kept) {
        int extra = extraBits(value, kept);
        return (extra << kept) + (value >> extra);
    }

    private static int extraBits(int value, int kept) {
        return Integer.SIZE - 1 - kept - Integer.numberOfLeadingZeros(value | (1 << kept));
    }
}
