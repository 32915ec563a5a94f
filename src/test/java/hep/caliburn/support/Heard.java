package hep.caliburn.support;

import hep.caliburn.request.Monitor;
import java.util.ArrayList;
import java.util.List;

/** Keeps what a run says. */
public final class Heard implements Monitor {
    public final List<String> notes = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    /** The warnings but for the one that the paper's parameters always draw. */
    public List<String> otherWarnings() {
        return warnings.stream().filter(warning -> !isOnParameters(warning)).toList();
    }

    public static boolean isOnParameters(String warning) {
        return warning.startsWith("the parameters contradict");
    }
}
