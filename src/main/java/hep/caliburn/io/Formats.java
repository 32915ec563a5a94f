package hep.caliburn.io;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.io.stdhep.StdHepFormat;
import hep.caliburn.request.RequestException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Finds the format of a file by its name. */
public final class Formats {
    private Formats() {}

    public static List<EventFormat> all() {
        return ServiceLoader.load(EventFormat.class, EventFormat.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    public static Optional<EventFormat> of(Path file) {
        return all().stream()
                .filter(format -> format.extensions().stream().anyMatch(extension -> endsWith(file, extension)))
                .findFirst();
    }

    public static boolean endsWith(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** The refusal of a name that is none of the event formats, nor one of some other extensions. */
    public static RequestException unknown(Path file, List<String> others) {
        List<String> known = Stream.concat(
                        all().stream().flatMap(format -> format.extensions().stream()), others.stream())
                .toList();
        return new RequestException(
                "the name " + file + " does not tell its format. End it with one of " + String.join(", ", known) + ".");
    }

    /** Refuses more events than a format can hold. */
    public static void requireRoom(EventFormat format, String name, long events, Settings settings) {
        // The extended block gives unweighted events the size of weighted ones.
        boolean weighted =
                settings.flag(Key.WEIGHTED) || (format instanceof StdHepFormat && settings.flag(Key.STDHEP_EXTENDED));
        long capacity = format.capacity(weighted, settings.variations().size());
        if (events > capacity) {
            throw new RequestException(
                    name + " can hold " + capacity + " such events, not " + events
                            + ": its format, or its index, ends at 2 GiB. Keep the sample in several files, or choose LHE or HepMC3.");
        }
    }
}
