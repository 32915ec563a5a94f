package hep.caliburn.cli;

import hep.caliburn.event.CrossSection;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Text in aligned columns. */
final class Columns {
    private final List<List<String>> rows = new ArrayList<>();

    Columns add(Object... cells) {
        return addAll(Stream.of(cells));
    }

    Columns addAll(Stream<?> cells) {
        rows.add(cells.map(Object::toString).toList());
        return this;
    }

    static String of(List<List<String>> rows) {
        Columns table = new Columns();
        rows.forEach(row -> table.addAll(row.stream()));
        return table.toString();
    }

    /** A cross section with its parts, and with their events if there are any. */
    static String of(CrossSection total, Map<Integer, Long> events) {
        Columns table = new Columns().add("final state", "cross section [pb]", events.isEmpty() ? "" : "events");
        for (CrossSection.State process : total.processes()) {
            table.add(
                    process.finalState(),
                    Words.measurement(process.sigma(), process.error()),
                    events.isEmpty() ? "" : events.getOrDefault(process.number(), 0L));
        }
        return (total.processes().size() > 1 ? table + "\n\n" : "") + "cross section: " + total
                + (total.processes().size() == 1
                        ? " for " + total.processes().get(0).finalState()
                        : "")
                + total.variations().stream()
                        .map(point -> "\n  at " + point.name() + ": " + Words.measurement(point.sigma(), point.error())
                                + " pb")
                        .collect(Collectors.joining());
    }

    @Override
    public String toString() {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths.merge(i, row.get(i).length(), Math::max)));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> row.get(i)
                                + " "
                                        .repeat(widths.getOrDefault(i, 0)
                                                - row.get(i).length()
                                                + 2))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }
}
