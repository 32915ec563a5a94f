package hep.caliburn.io;

import hep.caliburn.event.Event;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** One stream of events in one format. Compressed chunks are gzip members of their own, so threads can make them. */
public final class EventSink implements Closeable {
    private final String name;
    private final EventWriter writer;
    private final OutputStream out;
    private final boolean compressed;

    private interface Writing {
        void to(OutputStream out) throws IOException;
    }

    public EventSink(String name, EventWriter writer, OutputStream out) {
        this.name = name;
        this.writer = writer;
        this.out = out;
        compressed = name.toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    public void begin() {
        write(writer::begin);
    }

    /** Any thread may call this. */
    public ByteBuffer encode(List<Event> events, long index) {
        try {
            ByteBuffer plain = writer.encode(events, index);
            return compressed
                    ? gzip(zip -> zip.write(plain.array(), plain.arrayOffset() + plain.position(), plain.remaining()))
                    : plain;
        } catch (IOException e) {
            throw PendingFile.failure(name, e);
        }
    }

    public void append(ByteBuffer encoded) {
        try {
            if (compressed) {
                out.write(encoded.array());
            } else {
                writer.append(encoded, out);
            }
        } catch (IOException e) {
            throw PendingFile.failure(name, e);
        }
    }

    public void end() {
        write(writer::end);
    }

    @Override
    public void close() {
        try {
            writer.close();
        } catch (IOException e) {
            throw PendingFile.failure(name, e);
        }
    }

    private void write(Writing writing) {
        try {
            if (compressed) {
                out.write(gzip(writing).array());
            } else {
                writing.to(out);
            }
            out.flush();
        } catch (IOException e) {
            throw PendingFile.failure(name, e);
        }
    }

    private static ByteBuffer gzip(Writing writing) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new FastGzip(bytes)) {
            writing.to(zip);
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }

    /** Random digits hardly compress, so a higher level costs several times the time for a tenth of the size. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
