package hep.caliburn.io;

import java.io.IOException;
import java.util.zip.GZIPInputStream;

/** Refuses bytes after the last gzip member. Java passes over them, and a merge that copies members would keep them. */
final class WholeGzip extends GZIPInputStream {
    private static final int BUFFER = 1 << 16;
    private static final int TRAILER_BYTES = 8;

    private final BoundedInput file;

    /** The bytes of the file beyond those that the inflater was given. */
    private long beyond;

    /** @param file bounded by its size */
    WholeGzip(BoundedInput file) throws IOException {
        super(file, BUFFER);
        this.file = file;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        beyond = file.left();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && beyond + inf.getRemaining() != TRAILER_BYTES) {
            throw new IOException("its compressed data end before the file does");
        }
        return count;
    }
}
