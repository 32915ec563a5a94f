package hep.caliburn.output;

import hep.caliburn.event.Event;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The number of events of each process. One thread at a time may use it. */
public final class EventCounts {
    private final Map<Integer, long[]> counts = new HashMap<>();
    private long total;

    public static EventCounts of(List<Event> events) {
        EventCounts counts = new EventCounts();
        events.forEach(counts::add);
        return counts;
    }

    public void add(Event event) {
        add(event.process(), 1);
    }

    public void add(EventCounts others) {
        others.counts.forEach((process, count) -> add(process, count[0]));
    }

    private void add(int process, long events) {
        counts.computeIfAbsent(process, unused -> new long[1])[0] += events;
        total += events;
    }

    public long total() {
        return total;
    }

    public Map<Integer, Long> byProcess() {
        return counts.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, count -> count.getValue()[0]));
    }
}
