package hep.caliburn.jas3;

import hep.caliburn.aida.EventFeed;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** Opens events on a thread of its own. Start and cancel it on the window's thread, where its listener is called. */
final class Opening {
    private final Executor window;
    private final Listener listener;
    private final Thread thread;
    private volatile boolean cancelled;

    /** Hears nothing after a cancellation, and otherwise one of the two outcomes. */
    interface Listener {
        void progress(String text, double fraction);

        void opened(EventFeed feed);

        void refused(String message);
    }

    /** @param log gets the notes and warnings, now and while the events are read */
    Opening(Function<Monitor, EventFeed> work, Monitor log, Executor window, Listener listener) {
        this.window = window;
        this.listener = listener;
        thread = new Thread(() -> run(work, log), "caliburn-opening");
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void cancel() {
        cancelled = true;
        thread.interrupt();
    }

    /** What the user is told of a failure. */
    static String message(Throwable failure) {
        return failure instanceof RequestException
                ? String.valueOf(failure.getMessage())
                : failure instanceof OutOfMemoryError
                        ? "Java ran out of memory. Start JAS3 with a larger -Xmx."
                        : "Caliburn failed: " + failure;
    }

    private void run(Function<Monitor, EventFeed> work, Monitor log) {
        try {
            EventFeed feed = work.apply(new Relay(log));
            window.execute(() -> {
                if (cancelled) {
                    feed.close();
                } else {
                    listener.opened(feed);
                }
            });
        } catch (RuntimeException | Error e) {
            tell(() -> listener.refused(message(e)));
        }
    }

    private void tell(Runnable news) {
        window.execute(() -> {
            if (!cancelled) {
                news.run();
            }
        });
    }

    private final class Relay implements Monitor {
        private final Monitor log;
        private String estimate = "";

        Relay(Monitor log) {
            this.log = log;
        }

        @Override
        public void progress(String stage, double fraction) {
            if (cancelled) {
                throw new CancellationException();
            }
            String text = stage + estimate;
            tell(() -> listener.progress(text, fraction));
        }

        @Override
        public void estimate(double sigma, double error) {
            estimate = ", " + Words.measurement(sigma, error) + " pb";
        }

        @Override
        public void note(String message) {
            log.note(message);
        }

        @Override
        public void warning(String message) {
            log.warning(message);
        }
    }
}
