package hep.caliburn.io;

import hep.caliburn.event.Event;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes one file. Events are encoded on many threads at once; all other calls come from one, in the file's order. */
public interface EventWriter extends Closeable {
    /** Writes what comes before the events. */
    default void begin(OutputStream out) throws IOException {}

    /** The bytes of some consecutive events, of which the first has this index, from 0, in the file. */
    ByteBuffer encode(List<Event> events, long index) throws IOException;

    /** Writes what {@link #encode} gave. A compressed file is written without this call. */
    default void append(ByteBuffer encoded, OutputStream out) throws IOException {
        out.write(encoded.array(), encoded.arrayOffset() + encoded.position(), encoded.remaining());
    }

    /** Writes what comes after the events. */
    default void end(OutputStream out) throws IOException {}

    /** Frees whatever the writer holds, whether or not the file was finished. */
    @Override
    default void close() throws IOException {}
}
