package hep.caliburn.io;

import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one file from start to end. */
public interface EventReader {
    /** What the file says of itself. */
    Sample sample();

    /** The next event, or null at the format's own end mark. A file that stops before that mark throws. */
    @Nullable
    Event next() throws IOException;
}
