package hep.caliburn.report;

import hep.caliburn.model.Species;
import java.util.List;

/** The title of a page or a plot. */
public final class Heading {
    private Heading() {}

    /** For results of these incoming particles and final states. */
    public static String of(List<Species> beams, List<String> states) {
        return beams.get(1) + " " + beams.get(0) + " \u2192 "
                + (states.size() == 1 ? states.get(0) : states.size() + " final states");
    }
}
