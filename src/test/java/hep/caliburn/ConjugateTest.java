package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Event;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.integration.Integrand;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.process.Mirror;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A state that takes the mirror images of its conjugate's points must come out as it does on its own. */
class ConjugateTest {
    private static final String SOURCE = "e- ve~ u d~";
    private static final String IMAGE = "ve e+ d u~";
    private static final Card BOTH = Cards.modern(SOURCE, 240)
            .with(Key.PROCESS, List.of(SOURCE, IMAGE))
            .with(Key.ISR, true)
            .with(Key.PHOTONS, "resolved");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(costheta(lepton)) < 0.9; E(jet) > 5       | beams.isr           | true  | true
            10 < theta(lepton) < 170                      | beams.energy_spread | 0.002 | true
            costheta(e-) < 0.9; costheta(e+) > -0.9       | beams.isr           | true  | true
            Q2(e-) > 4; Q2(e+) > 4; any(pt(jet) > 30)     | beams.isr           | true  | true
            costheta(lepton) < 0.9                        | beams.isr           | true  | false
            10 < theta(lepton) < 160                      | beams.isr           | true  | false
            E(e-) > 10                                    | beams.isr           | true  | false
            E(u) > 10; E(d) > 10                          | beams.isr           | true  | false
            pz(jet, jet) + pz(lepton) > 0                 | beams.isr           | true  | false
            E(jet) > 5                                    | beams.polarization  | [-0.8, 0] | false
            """)
    void onlyASymmetricRequestSharesItsPoints(String cuts, String key, String value, boolean shared) {
        List<Integrand> both =
                Run.of(BOTH.with(Key.CUTS, cuts).with(key, value)).plan().integrands();
        Mirror mirror = Mirror.between(both.get(0).state(), both.get(1).state()).orElseThrow();
        assertThat(both.get(0).acceptance().isMirrored(mirror, both.get(1).acceptance()))
                .isEqualTo(shared);
    }

    @Test
    void eventsAndHistogramsFromAGridAreThoseOfTheStateAlone() {
        Card card = Cards.rough(BOTH, 12_000)
                .with(Key.TUNING, "auto")
                .with(Key.OVERWEIGHT, 0.002)
                .with(Key.CUTS, "abs(costheta(lepton)) < 0.99; E(lepton) > 5");
        Run.of(card).tune(folder.resolve("x.grid"), false);
        assertThat(GridFile.read(folder.resolve("x.grid")).mirrored()).containsExactly(IMAGE);
        List<Event> alone = Cards.events(
                card.with(Key.PROCESS, IMAGE).with(Key.EVENTS, 6000).with(Key.SEED, 2));
        Map<String, Object> forward = Cards.histogram("forward", "costheta(e+)", 2, List.of(-1, 1));
        try (EventSource source = Run.of(card.with(Key.HISTOGRAM, List.of(forward)))
                .from(Grid.read(folder.resolve("x.grid")))
                .events()) {
            List<Event> images = source.stream()
                    .filter(event -> event.process() == alone.get(0).process())
                    .toList();
            assertThat(images).hasSizeBetween(5700, 6300).allMatch(event -> Cards.isSound(event, 240, 1e-6));
            assertThat(images)
                    .allMatch(event -> Math.abs(event.outgoing().get(1).cosTheta()) < 0.99);
            for (int i = 0; i < 4; i++) {
                int index = i;
                assertSameMean(
                        images, alone, event -> event.outgoing().get(index).cosTheta());
                assertSameMean(
                        images, alone, event -> event.outgoing().get(index).energy());
            }
            assertSameMean(images, alone, event -> event.particles().get(0).helicity());
            Histogram histogram = source.histograms().get(0);
            double share = alone.stream()
                            .filter(event -> event.outgoing().get(1).pz() > 0)
                            .count()
                    / 6000.0;
            Statistics.assertAgree(
                    histogram.bin(2, 0).height() / histogram.inRange().height(),
                    histogram.bin(2, 0).error() / histogram.inRange().height(),
                    share,
                    Math.sqrt(share * (1 - share) / 6000));
        }
    }

    private static void assertSameMean(List<Event> first, List<Event> second, ToDoubleFunction<Event> value) {
        double[] a = meanAndError(first, value);
        double[] b = meanAndError(second, value);
        Statistics.assertAgree(a[0], a[1], b[0], b[1]);
    }

    private static double[] meanAndError(List<Event> events, ToDoubleFunction<Event> value) {
        double mean = events.stream().mapToDouble(value).average().orElseThrow();
        double squares = events.stream()
                .mapToDouble(value)
                .map(x -> (x - mean) * (x - mean))
                .sum();
        return new double[] {mean, Math.sqrt(squares) / events.size()};
    }
}
