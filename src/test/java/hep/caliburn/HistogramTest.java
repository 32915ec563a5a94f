package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Particle;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistogramTest {
    private static final Card CARD =
            Cards.rough(Cards.modern("mu- vm~ u d~", 240), 10).with(Key.ISR, true);

    /** Each observable of the cut language, beside its definition. All are filled from the same points. */
    @Test
    void observablesFollowTheirDefinitions() {
        record Definition(String text, double low, double high, ToDoubleFunction<Fermions> value) {}
        List<Definition> definitions = List.of(
                new Definition("E(mu-)", 20, 100, f -> f.get(3).energy()),
                new Definition(
                        "pt(u, d~)",
                        0,
                        80,
                        f -> Math.hypot(
                                f.get(5).px() + f.get(6).px(),
                                f.get(5).py() + f.get(6).py())),
                new Definition(
                        "theta(3)",
                        0,
                        180,
                        f -> Math.toDegrees(Math.acos(f.get(3).cosTheta()))),
                new Definition(
                        "abs(eta(u))",
                        0,
                        3,
                        f -> Math.abs(Math.log(Math.tan(Math.acos(f.get(5).cosTheta()) / 2)))),
                new Definition("m(3, 5, 6) / 2 - 1", 40, 110, f -> f.mass(3, 5, 6) / 2 - 1),
                new Definition(
                        "cosangle(3, 4)",
                        -1,
                        1,
                        f -> (f.get(3).px() * f.get(4).px()
                                        + f.get(3).py() * f.get(4).py()
                                        + f.get(3).pz() * f.get(4).pz())
                                / (length(f.get(3)) * length(f.get(4)))),
                new Definition(
                        "recoil(quark, quark)",
                        70,
                        120,
                        f -> Math.sqrt(
                                240 * 240 - 480 * (f.get(5).energy() + f.get(6).energy()) + Math.pow(f.mass(5, 6), 2))),
                new Definition(
                        "Q2(vm~)",
                        0,
                        4e4,
                        f -> 240 * (f.get(4).energy() + f.get(4).pz())),
                new Definition("missing_pt", 0, 100, f -> f.get(4).pt()),
                new Definition(
                        "missing_mass",
                        1,
                        60,
                        f -> Math.sqrt(Math.max(
                                0,
                                240 * 240
                                        - 480
                                                * (f.get(3).energy()
                                                        + f.get(5).energy()
                                                        + f.get(6).energy())
                                        + Math.pow(f.mass(3, 5, 6), 2)))));
        Run run = Run.of(CARD.with(Key.SHARD, "0/10")
                .with(
                        Key.HISTOGRAM,
                        definitions.stream()
                                .map(d -> Cards.histogram(
                                        "card" + definitions.indexOf(d), d.text, 20, List.of(d.low, d.high)))
                                .toList()));
        for (Definition d : definitions) {
            run = run.histogram("own" + definitions.indexOf(d), Axis.of("", 20, d.low, d.high), d.value);
        }
        List<Histogram> filled = histograms(run);
        for (int i = 0; i < definitions.size(); i++) {
            assertThat(filled.get(i).inRange().entries()).isGreaterThan(1000);
            assertThat(filled.get(i).bins().stream().map(Histogram.Bin::entries))
                    .as(definitions.get(i).text)
                    .isEqualTo(filled.get(i + definitions.size()).bins().stream()
                            .map(Histogram.Bin::entries)
                            .toList());
        }
    }

    @Test
    void errorsDescribeTheScatterBetweenRuns() {
        Card card = CARD.with(Key.SHARD, "0/10")
                .with(Key.TUNING_SEED, 1)
                .with(Key.HISTOGRAM_POINTS, 2_000_000)
                .with(
                        Key.HISTOGRAM,
                        List.of(Cards.histogram(
                                "h", List.of("E(3)", "costheta(5)"), 12, List.of(List.of(20, 100), List.of(-1, 1)))));
        Histogram first = histograms(Run.of(card)).get(0);
        Histogram second = histograms(Run.of(card.with(Key.SEED, 2))).get(0);
        double[] pulls = IntStream.range(0, first.bins().size())
                .filter(i -> first.bins().get(i).entries() > 100)
                .mapToDouble(i ->
                        (first.bins().get(i).height() - second.bins().get(i).height())
                                / Math.hypot(
                                        first.bins().get(i).error(),
                                        second.bins().get(i).error()))
                .toArray();
        assertThat(pulls.length).isGreaterThan(140);
        // Four standard deviations of the width of 140 pulls.
        assertThat(Math.sqrt(
                        Arrays.stream(pulls).map(pull -> pull * pull).average().orElseThrow()))
                .isBetween(0.76, 1.24);
    }

    @Test
    void theStatesOfASplitHistogramHoldTheirCrossSections() {
        Card card = Cards.mixed(10)
                .with(Key.SHARD, "0/10")
                .with(
                        Key.HISTOGRAM,
                        List.of(Map.of(
                                "name",
                                "h",
                                "observable",
                                "costheta(3)",
                                "edges",
                                List.of(-1, 0, 0.9, 1),
                                "split",
                                true)));
        try (EventSource source = Run.of(card).events()) {
            List<Histogram> all = source.histograms();
            CrossSection total = source.crossSection();
            assertThat(all).hasSize(4);
            Statistics.assertAgree(
                    all.get(0).inRange().height(), all.get(0).inRange().error(), total.sigma(), 0);
            for (CrossSection.State state : total.processes()) {
                assertThat(all)
                        .filteredOn(one -> one.path().contains(state.finalState()))
                        .singleElement()
                        .satisfies(one -> Statistics.assertAgree(
                                one.inRange().height(), one.inRange().error(), state.sigma(), 0));
            }
        }
    }

    @Test
    void aCardWithNoHistogramGetsLabelledDefaults() {
        assertThat(histograms(Run.of(CARD.with(Key.SHARD, "0/10"))))
                .hasSizeGreaterThan(3)
                .allMatch(one -> one.inRange().height() > 0)
                .anyMatch(one -> one.axes().get(0).label().endsWith("[GeV]"));
    }

    private static List<Histogram> histograms(Run run) {
        try (EventSource source = run.events()) {
            return source.histograms();
        }
    }

    private static double length(Particle p) {
        return Math.hypot(p.pt(), p.pz());
    }
}
