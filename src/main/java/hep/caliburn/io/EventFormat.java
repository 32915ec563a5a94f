package hep.caliburn.io;

import hep.caliburn.event.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A file format for events. To add one, implement this in a class with a public constructor, and name that class in
 * {@code META-INF/services/hep.caliburn.io.EventFormat}.
 */
public interface EventFormat {
    /** The endings of its file names, such as {@code .lhe}. Files with one that ends in {@code .gz} are compressed. */
    List<String> extensions();

    /** A writer for one file. */
    EventWriter writer(Sample sample);

    /** Reads the start of a file, already decompressed. Only {@code merge} and {@code inspect} need this. */
    default EventReader reader(InputStream in) throws IOException {
        throw new IOException("the format " + extensions().get(0) + " cannot be read");
    }

    /** The most events that a file can hold. */
    default long capacity(boolean weighted, int variations) {
        return Long.MAX_VALUE;
    }

    /** Whether it stores the weights of parameter points. */
    default boolean carriesVariations() {
        return false;
    }
}
