package hep.caliburn.request;

import java.util.HashSet;
import java.util.Set;

/** Passes on each note and warning once, for a study of several runs that would each repeat them. */
public final class Once implements Monitor {
    private final Monitor monitor;
    private final boolean progress;
    private final Set<String> heard = new HashSet<>();

    /** Without {@code progress}, the study tells its own. */
    public Once(Monitor monitor, boolean progress) {
        this.monitor = monitor;
        this.progress = progress;
    }

    @Override
    public void progress(String stage, double fraction) {
        if (progress) {
            monitor.progress(stage, fraction);
        }
    }

    @Override
    public void estimate(double sigma, double error) {
        monitor.estimate(sigma, error);
    }

    @Override
    public void note(String message) {
        if (heard.add(message)) {
            monitor.note(message);
        }
    }

    @Override
    public void warning(String message) {
        if (heard.add(message)) {
            monitor.warning(message);
        }
    }
}
