package hep.caliburn.jas3;

import hep.caliburn.aida.EventFeed;
import hep.caliburn.aida.LiveHistograms;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.request.Monitor;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.freehep.record.source.AbstractRecordSource;
import org.freehep.record.source.NoSuchRecordException;
import org.jspecify.annotations.Nullable;

/** Events as the records of JAS3's loop. Each fills the histograms as it is fetched. */
public final class EventRecords extends AbstractRecordSource {
    private final EventFeed feed;
    private final LiveHistograms histograms;
    private final Monitor monitor;
    private final AtomicLong index = new AtomicLong(-1);
    private volatile boolean failed;
    private volatile @Nullable Event current;

    EventRecords(String name, EventFeed feed, LiveHistograms histograms, Monitor monitor) {
        super(name);
        this.feed = feed;
        this.histograms = histograms;
        this.monitor = monitor;
    }

    /** The settings and the cross section, for scripts. */
    public Sample sample() {
        return feed.sample();
    }

    @Override
    public Class<?> getRecordClass() {
        return Event.class;
    }

    @Override
    public long size() {
        return sample().events();
    }

    @Override
    public long getCurrentIndex() {
        return index.get();
    }

    @Override
    public Object getCurrentRecord() {
        Event event = current;
        if (event == null) {
            throw new IllegalStateException("no event has been fetched");
        }
        return event;
    }

    @Override
    public boolean supportsNext() {
        return true;
    }

    @Override
    public boolean hasNext() {
        return !failed && index.get() + 1 < size();
    }

    @Override
    public void next() throws IOException, NoSuchRecordException {
        if (!hasNext()) {
            throw new NoSuchRecordException();
        }
        try {
            Event event = Objects.requireNonNull(feed.next());
            histograms.accept(event);
            current = event;
            index.incrementAndGet();
            if (!hasNext()) {
                // Only the look beyond the last event checks a file's end.
                feed.next();
                feed.rewind();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            throw failure(e);
        }
    }

    @Override
    public boolean supportsRewind() {
        return true;
    }

    /** Also empties the histograms, which would otherwise count the same events twice. */
    @Override
    public void rewind() throws IOException {
        try {
            feed.rewind();
            histograms.reset();
        } catch (RuntimeException e) {
            throw failure(e);
        }
        index.set(-1);
        current = null;
        failed = false;
    }

    @Override
    public void close() {
        // The window's thread calls this, and must not wait for the run's threads.
        new Thread(feed::close, "caliburn-closing").start();
    }

    /** JAS3 quits on any exception from a source but this kind. */
    private IOException failure(Throwable cause) {
        failed = true;
        String message = Opening.message(cause);
        monitor.warning("the loop stopped: " + message);
        return new IOException(message, cause);
    }
}
