package hep.caliburn.io;

import hep.caliburn.event.Event;
import hep.caliburn.io.gzip.Gzip;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;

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
        this.out = new SlicedOutput(out);
        compressed = name.toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    public void begin() {
        write(writer::begin);
    }

    /** Any thread may call this. */
    public ByteBuffer encode(List<Event> events, long index) {
        try {
            ByteBuffer plain = writer.encode(events, index);
            return compressed ? Gzip.member(plain) : plain;
        } catch (IOException e) {
            throw PendingFile.failure(name, e);
        }
    }

    public void append(ByteBuffer encoded) {
        try {
            if (compressed) {
                out.write(encoded.array(), 0, encoded.limit());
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
                ByteArrayOutputStream plain = new ByteArrayOutputStream();
                writing.to(plain);
                append(Gzip.member(ByteBuffer.wrap(plain.toByteArray())));
            } else {
                writing.to(out);
            }
            out.flush();
        } catch (IOException e) {
            throw PendingFile.failure(name, e);
        }
    }
}
