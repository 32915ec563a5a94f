package hep.caliburn.io;

import hep.caliburn.request.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** The lines of a text file, none longer than a limit, and the words of the current one. */
public final class Lines {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final int LONGEST = 1 << 16;

    /** The powers of ten that are exact doubles. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private final InputStream in;
    private final String endMark;

    /** It has room for eight bytes to be read from any place in use. */
    private final byte[] buffer = new byte[2 * LONGEST + Long.BYTES];

    /** In order: the current line, its first word, its next word, its end without blanks, the next line, the end. */
    private int start;

    private int first;
    private int position;
    private int last;
    private int following;
    private int end;

    /** Only the file's end mark may lack its line end. */
    public Lines(InputStream in, String endMark) {
        this.in = in;
        this.endMark = endMark;
    }

    /** Moves to the next line, which must be there, and must be complete. */
    public Lines next() throws IOException {
        int stop = lineEnd();
        while (stop >= end && end - following <= LONGEST) {
            if (!refill()) {
                completeEndMark();
            }
            stop = lineEnd();
        }
        if (stop - following > LONGEST) {
            throw new IOException("a line is longer than " + LONGEST + " characters");
        }
        start = following;
        following = stop + 1;
        last = stop;
        while (last > start && isBlank(buffer[last - 1])) {
            last--;
        }
        first = start;
        while (first < last && isBlank(buffer[first])) {
            first++;
        }
        position = first;
        return this;
    }

    /** Whether the current line is this, apart from blanks at its ends. */
    public boolean is(String line) {
        return last - first == line.length() && holds(first, line);
    }

    public boolean startsWith(String text) {
        return last - first >= text.length() && holds(first, text);
    }

    /** The current line with the spaces at its start. */
    public String text() {
        return new String(buffer, start, last - start, StandardCharsets.ISO_8859_1);
    }

    public void expect(String wanted) throws IOException {
        if (!next().is(wanted)) {
            throw unexpected();
        }
    }

    /** Requires that only blank space follows. Reading to the end also checks the sums of a compressed file. */
    public void expectEnd() throws IOException {
        do {
            while (following < end) {
                if (!isBlank(buffer[following++])) {
                    throw new IOException("something follows its end mark");
                }
            }
        } while (refill());
    }

    public IOException unexpected() {
        return new IOException("unexpected line " + Words.quote(text().strip()));
    }

    /** Passes the next word if it is this one. */
    public boolean take(String word) {
        int after = position + word.length();
        return after <= last && holds(position, word) && passTo(after);
    }

    /** Passes the next word, which must be there. */
    public Lines skip() throws IOException {
        if (position == last) {
            throw unexpected();
        }
        int after = position;
        while (!passTo(after)) {
            after++;
        }
        return this;
    }

    public int integer() throws IOException {
        int from = position + (buffer[position] == '-' ? 1 : 0);
        int at = from;
        int value = 0;
        for (; isDigit(buffer[at]); at++) {
            value = 10 * value + buffer[at] - '0';
        }
        int signed = from == position ? value : -value;
        return at > from && at - from <= 9 && passTo(at) ? signed : Integer.parseInt(word());
    }

    /** Numbers as {@link Text} writes them are read on the spot, where one division of exact values gives them. */
    public double number() throws IOException {
        long minus = buffer[position] == '-' ? 1 : 0;
        int at = position + (int) minus;
        long eight = (long) EIGHT_BYTES.get(buffer, Math.min(at + 2, last));
        if (isDigit(buffer[at]) && buffer[at + 1] == '.' && areDigits(eight)) {
            long digits = (buffer[at] - '0') * 100_000_000L + value(eight);
            int decimals = 8;
            for (at += 10; isDigit(buffer[at]) && decimals < 16; at++, decimals++) {
                digits = 10 * digits + buffer[at] - '0';
            }
            // The two signs stand on either side of the comma.
            int sign = ',' - buffer[at + 1];
            if (buffer[at] == 'e' && sign * sign == 1 && isDigit(buffer[at + 2]) && isDigit(buffer[at + 3])) {
                int shift = decimals - sign * (10 * (buffer[at + 2] - '0') + buffer[at + 3] - '0');
                if (digits < 1L << 53 && shift >= 0 && shift < POWERS.length && passTo(at + 4)) {
                    return (1 - 2 * minus) * ((double) digits / POWERS[shift]);
                }
            }
        }
        return take("0") ? 0 : Double.parseDouble(word());
    }

    private String word() throws IOException {
        int from = position;
        skip();
        return new String(buffer, from, position - from, StandardCharsets.ISO_8859_1).stripTrailing();
    }

    /** Moves on to the next word, if one ends here. */
    private boolean passTo(int after) {
        if (after != last && buffer[after] != ' ') {
            return false;
        }
        int at = after;
        while (at < last && buffer[at] == ' ') {
            at++;
        }
        position = at;
        return true;
    }

    private boolean holds(int at, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (buffer[at + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The place of the next line feed, or one that is not before the end. */
    private int lineEnd() {
        for (int at = following; at < end; at += Long.BYTES) {
            long others = (long) EIGHT_BYTES.get(buffer, at) ^ (EACH_BYTE * '\n');
            long zeros = (others - EACH_BYTE) & ~others & (EACH_BYTE << 7);
            if (zeros != 0) {
                return at + (Long.numberOfTrailingZeros(zeros) >> 3);
            }
        }
        return end;
    }

    private static boolean isBlank(byte character) {
        return Character.isWhitespace(character & 0xFF);
    }

    private static boolean isDigit(byte character) {
        return (char) (character - '0') < 10;
    }

    private static boolean areDigits(long eight) {
        long values = eight ^ (EACH_BYTE * '0');
        return ((values | (values + EACH_BYTE * 118)) & (EACH_BYTE << 7)) == 0;
    }

    /** Joins eight digits to pairs, the pairs to fours, and those to one number. */
    private static long value(long eight) {
        long digits = eight ^ (EACH_BYTE * '0');
        long pairs = (10 * digits + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (10_000 * fours + (fours >>> 32)) & 0xFFFFFFFFL;
    }

    private void completeEndMark() throws EOFException {
        if (!new String(buffer, following, end - following, StandardCharsets.ISO_8859_1)
                .strip()
                .equals(endMark)) {
            throw new EOFException();
        }
        buffer[end++] = '\n';
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, following, buffer, 0, end - following);
        end -= following;
        following = 0;
        int count = in.read(buffer, end, 2 * LONGEST - end);
        end += Math.max(0, count);
        return count > 0;
    }
}
