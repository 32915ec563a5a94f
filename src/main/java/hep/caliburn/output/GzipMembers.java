package hep.caliburn.output;

import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFile;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventSink;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Formats;
import hep.caliburn.io.hepmc.HepMc2Format;
import hep.caliburn.io.hepmc.HepMcFormat;
import hep.caliburn.io.lhe.LheFormat;
import hep.caliburn.request.RequestException;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The gzip members that hold the events of a file, where a merge can take them as they are. Only compressed files
 * qualify: their checksums cover the fields that no reader looks at.
 *
 * @param state the file's size and time when it was examined
 */
record GzipMembers(Path file, long from, long to, List<Object> state) {
    private static final int BUFFER = 1 << 20;

    /**
     * Empty unless the file starts and ends with the very bytes that we would write, and its first event would have
     * the same bytes in the merged file. Every record states the event's number and the cross section, or none does.
     *
     * @param index of the file's first event in the merged sample
     */
    static Optional<GzipMembers> of(Path file, Sample merged, long index) {
        EventFormat format = Formats.of(file).orElseThrow();
        if (!Formats.endsWith(file, ".gz")
                || !(format instanceof LheFormat || format instanceof HepMcFormat || format instanceof HepMc2Format)) {
            return Optional.empty();
        }
        try {
            List<Object> state = state(file);
            ByteArrayOutputStream frame = new ByteArrayOutputStream();
            try (EventFile events = Merge.open(file);
                    EventSink own = new EventSink(file.toString(), format.writer(events.sample()), frame);
                    EventWriter plain = format.writer(events.sample());
                    EventWriter joined = format.writer(merged)) {
                List<Event> first = Stream.ofNullable(events.next()).toList();
                if (!events.sample().version().equals(merged.version())
                        || events.sample().crossSection().sigma()
                                != merged.crossSection().sigma()
                        || !plain.encode(first, 0).equals(joined.encode(first, index))) {
                    return Optional.empty();
                }
                own.begin();
                byte[] head = frame.toByteArray();
                frame.reset();
                own.end();
                long end = Files.size(file) - frame.size();
                return end >= head.length && holds(file, 0, head) && holds(file, end, frame.toByteArray())
                        ? Optional.of(new GzipMembers(file, head.length, end, state))
                        : Optional.empty();
            }
        } catch (IOException e) {
            throw RequestException.of("read", file, e);
        }
    }

    /** Reads the file to its end with every check, and counts its events. */
    EventCounts check() {
        EventCounts counts = new EventCounts();
        try (EventFile events = Merge.open(file)) {
            for (Event event = events.next(); event != null; event = events.next()) {
                counts.add(event);
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("interrupted");
                }
            }
        }
        return counts;
    }

    /** Hands on the bytes, and refuses a file that is no longer the one that was checked. */
    void copy(Consumer<ByteBuffer> sink) {
        byte[] buffer = new byte[(int) Math.min(BUFFER, to - from)];
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            in.skipNBytes(from);
            for (long left = to - from; left > 0; left -= buffer.length) {
                int count = (int) Math.min(left, buffer.length);
                in.readFully(buffer, 0, count);
                sink.accept(ByteBuffer.wrap(buffer, 0, count));
            }
            if (!state(file).equals(state)) {
                throw new IOException("it changed during the merge");
            }
        } catch (IOException e) {
            throw RequestException.of("read", file, e);
        }
    }

    private static List<Object> state(Path file) throws IOException {
        return List.of(Files.size(file), Files.getLastModifiedTime(file));
    }

    private static boolean holds(Path file, long place, byte[] bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(place);
            return Arrays.equals(in.readNBytes(bytes.length), bytes);
        }
    }
}
