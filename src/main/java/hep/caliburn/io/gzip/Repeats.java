package hep.caliburn.io.gzip;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Finds what a text repeats, a batch at a time. It never looks for a repeat at a digit: random digits have none, and
 * searching them is where zlib spends its time. A repeat that is found elsewhere grows over digits, both ways.
 */
final class Repeats {
    static final int LONGEST = 258;
    static final int WINDOW = 1 << 15;
    static final VarHandle EIGHT_BYTES = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int BATCH = 1 << 12;
    private static final int HASH_BITS = 13;
    private static final long EACH_BYTE = 0x0101010101010101L;

    /** The repeats of the current batch. */
    final int[] starts = new int[BATCH];

    final int[] lengths = new int[BATCH];
    final int[] distances = new int[BATCH];

    private final byte[] text;
    private final int from;
    private final int to;

    /** The last place of eight bytes, by their hash. */
    private final int[] seen = new int[1 << HASH_BITS];

    /** The end of the last repeat. */
    private int covered;

    Repeats(byte[] text, int from, int to) {
        this.text = text;
        this.from = from;
        this.to = to;
        covered = from;
        Arrays.fill(seen, from - WINDOW - 1);
    }

    /** Finds the next batch, and gives its size, which is 0 at the end. */
    int next() {
        int count = 0;
        int done = covered;
        // The last bytes are left as they are, so that no read needs to mind the end.
        int last = to - LONGEST - 2 * Long.BYTES;
        int at = done;
        while (at < last && count < BATCH) {
            at += digits(at);
            long word = (long) EIGHT_BYTES.get(text, at);
            int hash = (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
            int distance = at - seen[hash];
            seen[hash] = at;
            if (distance > WINDOW || distance <= 0 || word != (long) EIGHT_BYTES.get(text, at - distance)) {
                at++;
                continue;
            }
            int start = at;
            while (start > done
                    && start - distance > from
                    && at - start < LONGEST / 2
                    && text[start - 1] == text[start - 1 - distance]) {
                start--;
            }
            done = end(at + Long.BYTES, distance, Math.min(start + LONGEST, to - Long.BYTES));
            starts[count] = start;
            lengths[count] = done - start;
            distances[count++] = distance;
            at = done;
        }
        covered = done;
        return count;
    }

    /** The number of digits that start here, up to 16. */
    private int digits(int at) {
        int first = leadingDigits((long) EIGHT_BYTES.get(text, at));
        return first + (first >> 3) * leadingDigits((long) EIGHT_BYTES.get(text, at + Long.BYTES));
    }

    private static int leadingDigits(long word) {
        // Adding 118 sets the top bit of each byte that is 10 or more.
        return Long.numberOfTrailingZeros(((word ^ (EACH_BYTE * '0')) + EACH_BYTE * 118) & (EACH_BYTE << 7)) >> 3;
    }

    private int end(int start, int distance, int limit) {
        for (int at = start; at < limit; at += Long.BYTES) {
            long difference = (long) EIGHT_BYTES.get(text, at) ^ (long) EIGHT_BYTES.get(text, at - distance);
            if (difference != 0) {
                return Math.min(limit, at + (Long.numberOfTrailingZeros(difference) >> 3));
            }
        }
        return limit;
    }
}
