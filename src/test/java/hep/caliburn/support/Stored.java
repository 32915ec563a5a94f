package hep.caliburn.support;

import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Event;
import hep.caliburn.io.EventFile;
import hep.caliburn.output.Merge;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The files of the first format version, and those of the releases. */
public final class Stored {
    public static final Path FOLDER = Path.of("src/test/resources/format-1").toAbsolutePath();
    public static final Path CARD = FOLDER.resolve("card.toml");
    public static final Path GRID = FOLDER.resolve("sample.grid");

    private Stored() {}

    /** A run that starts at once. */
    public static Run run(long events) {
        return Run.of(Card.read(CARD).with(Key.EVENTS, events)).from(Grid.read(GRID));
    }

    public static Path release(String version) {
        return Path.of("src/test/resources/release-" + version).toAbsolutePath();
    }

    public static List<Event> events(Path file) {
        try (EventFile events = Merge.open(file)) {
            return Stream.generate(events::next).takeWhile(Objects::nonNull).toList();
        }
    }
}
