package hep.caliburn.corrections.loop;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * The jar's copy of the {@link PairTable} for the default parameters, which saves seconds at each start. The file has
 * the five parameters and then the values, as big-endian doubles. A test holds it to the calculation, bit for bit.
 */
public final class StoredTable {
    private static final int PARAMETERS = 5;

    private StoredTable() {}

    /** The table for any parameters: the stored one if it is theirs, or else a new one. */
    public static double[] of(Electroweak parameters) {
        try (InputStream in = Objects.requireNonNull(StoredTable.class.getResourceAsStream("pairs.bin"))) {
            double[] stored = new double[PARAMETERS + PairTable.SIZE];
            ByteBuffer.wrap(in.readAllBytes()).asDoubleBuffer().get(stored);
            return parameters.equals(new Electroweak(stored[0], stored[1], stored[2], stored[3], stored[4]))
                    ? Arrays.copyOfRange(stored, PARAMETERS, stored.length)
                    : PairTable.compute(parameters);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
