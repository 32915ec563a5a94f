package hep.caliburn;

import hep.caliburn.event.Sample;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a run or a merge wrote.
 *
 * @param eventsByProcess the number of events of each final state, by its number
 * @param points the points tried for the events, with those that failed the cuts; 0 for a merge
 * @param overweight the share of the cross section above the cap of unweighting, as measured
 * @param nonFinite the number of weights that were not finite and counted as 0
 */
public record Summary(
        Sample sample,
        Map<Integer, Long> eventsByProcess,
        long points,
        double overweight,
        long nonFinite,
        List<Path> files) {
    /** Keeps copies of the collections. */
    public Summary {
        eventsByProcess = Map.copyOf(eventsByProcess);
        files = List.copyOf(files);
    }

    /** The number of events written. */
    public long events() {
        return eventsByProcess.values().stream().mapToLong(count -> count).sum();
    }

    /** Events per point tried. */
    public double efficiency() {
        return points == 0 ? 0 : (double) events() / points;
    }
}
