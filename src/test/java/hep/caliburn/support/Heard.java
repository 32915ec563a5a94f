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
}
