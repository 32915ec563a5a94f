package hep.caliburn.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.aida.ITuple;
import hep.caliburn.request.Monitor;
import hep.caliburn.support.Stored;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventTupleTest implements ITuple {
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Double> sums = new HashMap<>();

    @Test
    void columnsHoldWhatTheirNamesSayWithAndWithoutParameterPoints() {
        for (boolean points : new boolean[] {true, false}) {
            columns.clear();
            sums.clear();
            try (EventFeed feed =
                    EventFeed.open(Stored.FOLDER.resolve(points ? "sample.lhe" : "sample.stdhep"), Monitor.SILENT)) {
                Stream.generate(feed::next)
                        .takeWhile(Objects::nonNull)
                        .forEach(new EventTuple(feed.sample(), points, (path, title, names) -> {
                            columns.addAll(List.of(names.split(", ")));
                            return this;
                        }));
                assertThat(sums.get("double weight"))
                        .isCloseTo(feed.sample().crossSection().sigma(), withinPercentage(1e-4));
            }
            assertThat(sums)
                    .containsOnlyKeys(columns)
                    .containsEntry("int pdg3", 6 * 13.0)
                    .containsEntry("int pdg4", 6 * -14.0);
            assertThat(sums.containsKey("double weight1")).isEqualTo(points);
            assertThat(Stream.of(3, 4, 5, 6)
                            .mapToDouble(number -> sums.get("double e" + number))
                            .sum())
                    .isCloseTo(6 * 200, within(1e-6));
        }
    }

    @Override
    public void fill(int column, double value) {
        assertThat(columns.get(column)).startsWith("double ");
        sums.merge(columns.get(column), value, Double::sum);
    }

    @Override
    public void fill(int column, int value) {
        assertThat(columns.get(column)).startsWith("int ");
        sums.merge(columns.get(column), (double) value, Double::sum);
    }

    @Override
    public void addRow() {}
}
