package hep.caliburn.aida;

import hep.caliburn.EventSource;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFile;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.Formats;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events of a run or of a file, which can be gone through again and again. Use it from one thread at a time. */
public abstract class EventFeed implements AutoCloseable {
    private static final String CARD = ".toml";

    private EventFeed() {}

    /** The endings of run cards and event files. */
    public static List<String> extensions() {
        return Stream.concat(Stream.of(CARD), Formats.all().stream().flatMap(format -> format.extensions().stream()))
                .toList();
    }

    public static boolean isCard(Path file) {
        return Formats.endsWith(file, CARD);
    }

    /** Opens an event file, or tunes the run of a card. */
    public static EventFeed open(Path file, Monitor monitor) {
        return isCard(file)
                ? of(Card.read(file), monitor)
                : new Stored(file, Formats.of(file).orElseThrow(() -> Formats.unknown(file, List.of(CARD))));
    }

    /** Does all the long work that comes before the first event. */
    public static EventFeed of(Card card, Monitor monitor) {
        if (card.has(Key.FILES)) {
            monitor.note("output.files are not written here; caliburn generate writes them.");
        }
        EventSource source = Run.of(card).monitor(monitor).events();
        try {
            return new Generated(source);
        } catch (RuntimeException | Error e) {
            source.close();
            throw e;
        }
    }

    public abstract Sample sample();

    /** The next event, or null after the last. */
    public abstract @Nullable Event next();

    /** Goes back to before the first event. It returns at once. */
    public abstract void rewind();

    @Override
    public abstract void close();

    /** The settings that a sample records. */
    static Settings settings(Sample sample) {
        return new Settings(Card.parse(sample.card(), "the sample's settings"));
    }

    private static final class Generated extends EventFeed {
        private final EventSource source;
        private Iterator<Event> events;
        private boolean rewound;

        Generated(EventSource source) {
            this.source = source;
            // The first pass over a weighted sample normalises it.
            events = source.iterator();
        }

        @Override
        public Sample sample() {
            return source.sample();
        }

        @Override
        public @Nullable Event next() {
            if (rewound) {
                events = source.iterator();
                rewound = false;
            }
            return events.hasNext() ? events.next() : null;
        }

        @Override
        public void rewind() {
            rewound = true;
        }

        @Override
        public void close() {
            source.close();
        }
    }

    private static final class Stored extends EventFeed {
        private final Path path;
        private final EventFormat format;
        private final Sample sample;

        private @Nullable EventFile file;

        Stored(Path path, EventFormat format) {
            this.path = path;
            this.format = format;
            try (EventFile start = new EventFile(path, format)) {
                sample = start.sample();
            }
        }

        @Override
        public Sample sample() {
            return sample;
        }

        @Override
        public @Nullable Event next() {
            if (file == null) {
                file = new EventFile(path, format);
                if (!file.sample().equals(sample)) {
                    close();
                    throw new RequestException(path + " has changed since it was opened. Open it again.");
                }
            }
            return file.next();
        }

        @Override
        public void rewind() {
            close();
        }

        @Override
        public void close() {
            if (file != null) {
                file.close();
                file = null;
            }
        }
    }
}
