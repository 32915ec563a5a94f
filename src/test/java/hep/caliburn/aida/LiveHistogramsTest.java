package hep.caliburn.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.EventSource;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Event;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Sample;
import hep.caliburn.io.Formats;
import hep.caliburn.request.Monitor;
import hep.caliburn.support.Cards;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveHistogramsTest {
    private static final int EVENTS = 1000;

    @TempDir
    static Path folder;

    private static List<Event> events;
    private static Sample sample;
    private static List<Path> files;

    @BeforeAll
    static void generate() {
        Card card = Cards.rough(Cards.modern("mu- vm~ u d~", 240), EVENTS)
                .with(Key.PROCESS, List.of("u d~ mu- vm~", "mu- mu+ vt vt~"))
                .with(Key.CUTS, Cards.ACCEPTANCE)
                .with(Key.ISR, true)
                .with(Key.PHOTONS, "resolved")
                .with(Key.WEIGHTED, true)
                .with(Key.SPLIT, true)
                .with(Key.PRECISION, 0.1)
                .with(
                        Key.HISTOGRAM,
                        List.of(
                                Cards.histogram("plane", List.of("m(3, 4)", "pz(5)"), 10, List.of(-200, 200)),
                                Cards.histogram("leptons", "E(lepton)", 10, List.of(0, 120)),
                                Cards.histogram("hard", "Q2_hard(3)", 10, List.of(0, 1000))));
        files = Formats.all().stream()
                .map(format -> folder.resolve("sample" + format.extensions().get(0)))
                .toList();
        try (EventSource source = Run.of(card).events()) {
            source.write(files, false);
            events = source.stream().toList();
            sample = source.sample();
        }
    }

    @Test
    void eventsOfEveryFormatEnterTheValuesOfTheGeneratedParticles() {
        for (Path file : files) {
            RecordingAida aida = new RecordingAida();
            try (EventFeed feed = EventFeed.open(file, Monitor.SILENT)) {
                Stream.generate(feed::next).takeWhile(Objects::nonNull).forEach(aida.book(feed.sample()));
            }
            List<double[]> entries = aida.fills.get("/plane");
            assertThat(entries).hasSize(EVENTS);
            for (int i = 0; i < EVENTS; i++) {
                Fermions made = events.get(i).fermions();
                assertThat(entries.get(i))
                        .as("event %d of %s", i, file)
                        .containsExactly(
                                new double[] {
                                    made.mass(3, 4),
                                    made.get(5).pz(),
                                    events.get(i).weight() / EVENTS
                                },
                                within(1e-3));
            }
            assertThat(entries.stream().mapToDouble(entry -> entry[2]).sum())
                    .isCloseTo(sample.crossSection().sigma(), withinPercentage(1e-4));
        }
    }

    @Test
    void eachMatchIsAnEntryOfTheSumAndOfItsFinalState() {
        RecordingAida aida = new RecordingAida();
        events.forEach(aida.book(sample));
        int pairs = (int) events.stream()
                .filter(event -> event.fermions().get(3).pdg() == 13)
                .count();
        assertThat(pairs).isPositive();
        assertThat(aida.fills.get("/leptons")).hasSize(EVENTS + pairs);
        assertThat(aida.fills.get("/final states/mu- mu+ vt vt~/leptons")).hasSize(2 * pairs);
        assertThat(aida.fills.get("/final states/u d~ mu- vm~/leptons")).hasSize(EVENTS - pairs);
    }

    @Test
    void anObservableThatEventsDoNotTellIsLeftOutWithAWarning() {
        RecordingAida aida = new RecordingAida();
        aida.book(sample);
        assertThat(aida.fills).doesNotContainKey("/hard");
        assertThat(aida.heard.warnings).singleElement().asString().contains("\"hard\" is left out");
    }
}
