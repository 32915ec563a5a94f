package hep.caliburn.io;

import hep.caliburn.request.RequestException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** A file's bytes, decompressed if they are gzip. Decompression stops when it expands more than events ever do. */
public final class BoundedInput extends FilterInputStream {
    private static final int MOST_EXPANSION = 200;
    private static final long ALLOWANCE = 16 << 20;
    private static final int BUFFER = 1 << 16;

    private final String excess;
    private long left;

    public BoundedInput(InputStream in, long limit, String excess) {
        super(in);
        left = limit;
        this.excess = excess;
    }

    public static InputStream open(Path file) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not a regular file");
            }
            long size = Files.size(file);
            InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
            try {
                in.mark(2);
                boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
                in.reset();
                return !gzip
                        ? in
                        : new BufferedInputStream(
                                new BoundedInput(
                                        new WholeGzip(new BoundedInput(in, size, "it grew while it was read")),
                                        ALLOWANCE + MOST_EXPANSION * size,
                                        "it expands more than " + MOST_EXPANSION + "-fold"),
                                BUFFER);
            } catch (IOException e) {
                in.close();
                throw new IOException("it is cut off or damaged", e);
            }
        } catch (IOException e) {
            throw RequestException.of("read", file, e);
        }
    }

    long left() {
        return left;
    }

    /** Sets the number of bytes that may still be read. */
    public void allow(long bytes) {
        left = bytes;
    }

    @Override
    public int read() throws IOException {
        int value = super.read();
        count(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        count(Math.max(0, count));
        return count;
    }

    private void count(int bytes) throws IOException {
        left -= bytes;
        if (left < 0) {
            throw new IOException(excess);
        }
    }
}
