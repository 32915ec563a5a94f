package hep.caliburn.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes large arrays in slices. Java copies each write to native memory first, and a slice stays in cache for that.
 */
final class SlicedOutput extends FilterOutputStream {
    private static final int SLICE = 1 << 17;

    SlicedOutput(OutputStream out) {
        super(out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; done += SLICE) {
            out.write(bytes, from + done, Math.min(SLICE, length - done));
        }
    }
}
