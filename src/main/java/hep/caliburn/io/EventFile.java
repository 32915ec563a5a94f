package hep.caliburn.io;

import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.request.RequestException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An event file that is being read. Whatever is wrong with it becomes one refusal that names it. */
public final class EventFile implements Closeable {
    private final Path path;
    private final InputStream in;
    private final EventReader reader;
    private final Plausibility plausibility;
    private final long promised;
    private long read;

    public EventFile(Path path, EventFormat format) {
        this.path = path;
        in = BoundedInput.open(path);
        try {
            reader = format.reader(in);
            plausibility = new Plausibility(reader.sample());
            promised = reader.sample().events();
        } catch (IOException | RuntimeException e) {
            close();
            throw damaged(e);
        }
    }

    public Sample sample() {
        return reader.sample();
    }

    /** The next event, or null after the last one of a whole file. */
    public @Nullable Event next() {
        try {
            Event event = reader.next();
            read += event == null ? 0 : 1;
            if (event == null ? read != promised : read > promised) {
                throw new IOException("its header promises " + promised + " events");
            }
            if (event != null) {
                plausibility.require(event);
            }
            return event;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw RequestException.of("read", path, e);
        }
    }

    private RequestException damaged(Exception cause) {
        // Damage can trip any step of a parser, so its runtime exceptions are about the file, too.
        String reason = cause instanceof EOFException
                ? "it is cut off"
                : cause instanceof IOException || cause instanceof RequestException
                        ? cause.getMessage()
                        : "it is damaged";
        return new RequestException(
                path + " is not a whole Caliburn file: " + reason + (read > 0 ? " (after " + read + " events)" : "")
                        + ". Make it again.",
                cause);
    }
}
