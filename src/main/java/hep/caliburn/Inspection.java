package hep.caliburn;

import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a file holds.
 *
 * @param card the settings that make it again
 * @param sample its own record; a grid has none
 * @param eventsByProcess the events that could be read, by the number of their final state
 * @param meanWeight of those events, in pb
 * @param histograms their paths
 * @param problem why the file is not whole, if it is not
 */
public record Inspection(
        String card,
        Optional<Sample> sample,
        CrossSection crossSection,
        Map<Integer, Long> eventsByProcess,
        double meanWeight,
        List<String> histograms,
        Optional<String> problem) {
    /** Whether the file is complete and undamaged. */
    public boolean isWhole() {
        return problem.isEmpty();
    }

    /** The number of events that could be read. */
    public long events() {
        return eventsByProcess.values().stream().mapToLong(count -> count).sum();
    }
}
