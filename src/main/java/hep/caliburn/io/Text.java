package hep.caliburn.io;

import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** ASCII text made straight in bytes, free of any locale. Numbers get twelve digits, far faster than a formatter's. */
public final class Text {
    private static final VarHandle FOUR_BYTES = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LONGEST_NUMBER = 24;
    private static final int DECADES = 100;

    /** 1e-100 to 1e120, correctly rounded. */
    private static final double[] POWERS = IntStream.rangeClosed(-DECADES, DECADES + 20)
            .mapToDouble(n -> Double.parseDouble("1e" + n))
            .toArray();

    /** The four digits of each number below 10000. */
    private static final int[] DIGITS = new int[10_000];

    /** The text of each whole number from the lowest code of a particle up to 9999. */
    private static final int LOWEST = -99;

    private static final long[] WHOLE =
            IntStream.range(LOWEST, 10_000).mapToLong(Text::packed).toArray();

    /** From e-99 to e+99. */
    private static final int[] EXPONENTS = new int[2 * DECADES];

    static {
        Arrays.setAll(
                DIGITS, n -> 0x30303030 + ((n / 1000) << 24) + ((n / 100 % 10) << 16) + ((n / 10 % 10) << 8) + n % 10);
        Arrays.setAll(
                EXPONENTS, n -> 'e' << 24 | (n < DECADES ? '-' : '+') << 16 | (DIGITS[Math.abs(n - DECADES)] & 0xFFFF));
    }

    private byte[] bytes;
    private int size;

    public Text(int capacity) {
        bytes = new byte[capacity];
    }

    @SuppressWarnings("deprecation") // this getBytes keeps the low byte of each character, which is right for ASCII
    public Text add(String ascii) {
        reserve(ascii.length());
        ascii.getBytes(0, ascii.length(), bytes, size);
        size += ascii.length();
        return this;
    }

    public Text newLine() {
        reserve(1);
        bytes[size++] = '\n';
        return this;
    }

    /** A space and a whole number. */
    public Text integer(long value) {
        reserve(LONGEST_NUMBER);
        if (value < LOWEST || value >= 10_000) {
            return value < 0 ? add(" " + value) : integer(value / 10_000).group((int) (value % 10_000));
        }
        long word = WHOLE[(int) value - LOWEST];
        EIGHT_BYTES.set(bytes, size, word);
        size += Long.BYTES - (Long.numberOfLeadingZeros(word) >> 3);
        return this;
    }

    /** A space and a number, with its first byte lowest. */
    private static long packed(int value) {
        long word = 0;
        int rest = Math.abs(value);
        do {
            word = (word << 8) | ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        return ((value < 0 ? (word << 8) | '-' : word) << 8) | ' ';
    }

    /** A space and a number such as -1.23456789012e+02, or 0. */
    public Text number(double value) {
        double magnitude = Math.abs(value);
        if (!(magnitude > 1e-90 && magnitude < 1e90)) {
            return value == 0 ? integer(0) : add(" " + Words.rounded(value, 12));
        }
        int exponent = exponent(magnitude);
        long digits = (long) (magnitude * POWERS[DECADES + 11 - exponent] + 0.5);
        if (digits >= 1_000_000_000_000L) {
            digits = (digits + 5) / 10;
            exponent++;
        }
        return mantissa(value, digits).exponent(exponent);
    }

    /** The same without the space. */
    public Text bare(double value) {
        int start = size;
        number(value);
        System.arraycopy(bytes, start + 1, bytes, start, --size - start);
        return this;
    }

    /** The same with sixteen digits, correctly rounded, for sizes from 1e-7 to 1e15. */
    public Text precise(double value) {
        double magnitude = Math.abs(value);
        if (!(magnitude > 1e-7 && magnitude < 1e15)) {
            return number(value);
        }
        int exponent = exponent(magnitude);
        double power = POWERS[DECADES + 15 - exponent];
        long digits = (long) (magnitude * power);
        digits += Math.round(Math.fma(magnitude, power, -(double) digits));
        return digits >= 10_000_000_000_000_000L
                ? number(value)
                : mantissa(value, digits / 10_000)
                        .group((int) (digits % 10_000))
                        .exponent(exponent);
    }

    private static int exponent(double magnitude) {
        // 1233 / 4096 is the logarithm of 2.
        int lower = (Math.getExponent(magnitude) * 1233) >> 12;
        return lower + (int) (~Double.doubleToRawLongBits(magnitude - POWERS[DECADES + lower + 1]) >>> 63);
    }

    /** A space, the sign of the value, and twelve digits with a point after the first. */
    private Text mantissa(double value, long digits) {
        reserve(LONGEST_NUMBER);
        int at = size + 1 + (int) (Double.doubleToRawLongBits(value) >>> 63);
        int high = (int) (digits / 100_000_000);
        int low = (int) (digits - high * 100_000_000L);
        int middle = low / 10_000;
        byte[] to = bytes;
        FOUR_BYTES.set(to, size, ' ' << 24 | '-' << 16);
        int first = DIGITS[high];
        FOUR_BYTES.set(to, at, (first & 0xFF000000) | '.' << 16);
        FOUR_BYTES.set(to, at + 2, first << 8);
        FOUR_BYTES.set(to, at + 5, DIGITS[middle]);
        FOUR_BYTES.set(to, at + 9, DIGITS[low - middle * 10_000]);
        size = at + 13;
        return this;
    }

    /** Four more digits of a number. */
    private Text group(int digits) {
        FOUR_BYTES.set(bytes, size, DIGITS[digits]);
        size += 4;
        return this;
    }

    private Text exponent(int exponent) {
        FOUR_BYTES.set(bytes, size, EXPONENTS[DECADES + exponent]);
        size += 4;
        return this;
    }

    public ByteBuffer toBuffer() {
        return ByteBuffer.wrap(bytes, 0, size);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.US_ASCII);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + size / 2 + more);
        }
    }
}
