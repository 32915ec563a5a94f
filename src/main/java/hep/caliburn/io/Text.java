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
    private static final int LONGEST_NUMBER = 24;
    private static final int DECADES = 100;

    /** 1e-100 to 1e120, correctly rounded. */
    private static final double[] POWERS = IntStream.rangeClosed(-DECADES, DECADES + 20)
            .mapToDouble(n -> Double.parseDouble("1e" + n))
            .toArray();

    /** The four digits of each number below 10000. */
    private static final int[] DIGITS = new int[10_000];

    static {
        Arrays.setAll(
                DIGITS, n -> 0x30303030 + ((n / 1000) << 24) + ((n / 100 % 10) << 16) + ((n / 10 % 10) << 8) + n % 10);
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
        long rest = Math.abs(value);
        if (rest >= 1000) {
            return add(" " + value);
        }
        byte[] to = bytes;
        int at = size;
        to[at++] = ' ';
        to[at] = '-';
        at += (int) (value >>> 63);
        int length = rest < 10 ? 1 : rest < 100 ? 2 : 3;
        FOUR_BYTES.set(to, at, DIGITS[(int) rest] << (8 * (4 - length)));
        size = at + length;
        return this;
    }

    /** A space and a number such as -1.23456789012e+02, or 0. */
    public Text number(double value) {
        double magnitude = Math.abs(value);
        if (!(magnitude > 1e-90 && magnitude < 1e90)) {
            return value == 0 ? integer(0) : add(" " + Words.rounded(value, 12));
        }
        return scientific(value, 3);
    }

    /** The same with sixteen digits. */
    public Text precise(double value) {
        double magnitude = Math.abs(value);
        return magnitude > 1e-90 && magnitude < 1e90 ? scientific(value, 4) : number(value);
    }

    private Text scientific(double value, int groups) {
        reserve(LONGEST_NUMBER);
        double magnitude = Math.abs(value);
        // 1233 / 4096 is the logarithm of 2.
        int exponent = (Math.getExponent(magnitude) * 1233) >> 12;
        exponent += (int) (~Double.doubleToRawLongBits(magnitude - POWERS[DECADES + exponent + 1]) >>> 63);
        long digits = (long) Math.rint(magnitude * POWERS[DECADES + 4 * groups - 1 - exponent]);
        if (digits >= (long) POWERS[DECADES + 4 * groups]) {
            digits = (digits + 5) / 10;
            exponent++;
        }
        byte[] to = bytes;
        int at = size;
        to[at++] = ' ';
        to[at] = '-';
        at += (int) (Double.doubleToRawLongBits(value) >>> 63);
        for (int group = groups - 1; group >= 0; group--, digits /= 10_000) {
            FOUR_BYTES.set(to, at + 1 + 4 * group, DIGITS[(int) (digits % 10_000)]);
        }
        FOUR_BYTES.set(
                to,
                at + 1 + 4 * groups,
                'e' << 24 | (exponent < 0 ? '-' : '+') << 16 | (DIGITS[Math.abs(exponent)] & 0xFFFF));
        to[at] = to[at + 1];
        to[at + 1] = '.';
        size = at + 4 * groups + 5;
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
