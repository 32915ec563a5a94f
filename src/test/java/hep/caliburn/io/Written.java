package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.EventSource;
import hep.caliburn.Run;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.support.Cards;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A sample in files, with the events and histograms that went into them. */
record Written(double sigma, List<Event> events, List<Histogram> histograms) {
    static final String TITLE = "<script>alert(\"&\")</script> ]]> --> </caliburn> <event>";

    static Card card(boolean weighted) {
        return Cards.mixed(250)
                .with(Key.WEIGHTED, weighted)
                .with(Key.EVENTS, 5000)
                .with(Key.SHARD, "0/20")
                .with(Key.VARIATION, List.of(Map.of("name", "heavy", "mw", 80.6)))
                .with(
                        Key.HISTOGRAM,
                        List.of(
                                Map.of(
                                        "name",
                                        "mass",
                                        "title",
                                        TITLE,
                                        "observable",
                                        "m(5, 6)",
                                        "edges",
                                        List.of(60, 79, 82, 100)),
                                Cards.histogram("plane", List.of("E(3)", "E(4)"), List.of(3, 4), List.of(20, 100))));
    }

    static Written of(Card card, Path folder, String... names) {
        try (EventSource source = Run.of(card).events()) {
            source.write(Stream.of(names).map(folder::resolve).toList(), false);
            return new Written(
                    source.crossSection().sigma(),
                    source.stream().toList(),
                    List.of(names).contains("x.aida") ? source.histograms() : List.of());
        }
    }

    /** The bound on momenta is in GeV. Cross sections may have single precision. */
    void assertIn(Decoded file, double bound, boolean variations) {
        assertThat(file.sigma()).isCloseTo(sigma, withinPercentage(1e-5));
        assertThat(file.events()).hasSameSizeAs(events);
        for (int i = 0; i < events.size(); i += 1 + events.size() / 1000) {
            Event event = events.get(i);
            Decoded.Collision read = file.events().get(i);
            assertThat(read.process()).isEqualTo(event.process());
            assertThat(read.weight()).isCloseTo(event.weight(), withinPercentage(1e-5));
            assertThat(read.variations())
                    .hasSize(variations ? event.variations().size() : 0);
            for (int k = 0; k < read.variations().size(); k++) {
                assertThat(read.variations().get(k))
                        .isCloseTo(event.variations().get(k), withinPercentage(1e-5));
            }
            assertThat(read.rows()).hasSameSizeAs(event.particles());
            for (Particle p : event.particles()) {
                int mother = p.mother() == 0
                        ? 0
                        : event.particles().get(p.mother() - 1).pdg();
                assertThat(read.rows().stream()
                                .anyMatch(row -> row.pdg() == p.pdg()
                                        && row.mother() == mother
                                        && row.stable() == (p.status() == Particle.Status.FINAL)
                                        && DoubleStream.of(
                                                        row.px() - p.px(),
                                                        row.py() - p.py(),
                                                        row.pz() - p.pz(),
                                                        row.energy() - p.energy())
                                                .allMatch(d -> Math.abs(d) <= bound)))
                        .as("%s in event %s", p, i)
                        .isTrue();
            }
        }
    }
}
