package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Event;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Selection;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import hep.caliburn.validation.Pulls;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Mappings that aim at a cut give what blind ones do, which get the same cut as a function. */
class AimingTest {
    @TempDir
    Path folder;

    private static double recoil(Fermions all, int first, int second) {
        return Math.sqrt(Math.max(
                0,
                240 * 240
                        + Math.pow(all.mass(first, second), 2)
                        - 480 * (all.get(first).energy() + all.get(second).energy())));
    }

    private static boolean inWindows(Fermions all, int first, int second) {
        return Math.abs(all.mass(first, second) - 90) < 20 && Math.abs(recoil(all, first, second) - 125) < 20;
    }

    static Stream<Arguments> cuts() {
        String windows = "any(70 < m(mu-, mu+) < 110 and 105 < recoil(mu-, mu+) < 145)";
        Selection pair = all -> inWindows(all, 3, 4);
        return Stream.of(
                Arguments.of("mu- mu+ b b~", "beams.isr=false", windows, pair, "LABORATORY"),
                Arguments.of("mu- mu+ vm vm~", "beams.isr=true", windows, pair, "PARTNER"),
                Arguments.of(
                        "mu- vm~ u d~",
                        "beams.isr=false",
                        "70 <= m(u, d~) < 80.3",
                        (Selection) all -> Math.abs(all.mass(5, 6) - 75.15) < 5.15,
                        "PARTNER"),
                Arguments.of("mu- mu+ b b~", "beams.isr=true beams.photons=resolved", windows, pair, "LABORATORY"),
                Arguments.of(
                        "e- e+ vm vm~",
                        "beams.isr=true",
                        windows.replace("mu", "e"),
                        pair,
                        "LABORATORY:FLAT 3/4:ELECTRON"),
                Arguments.of(
                        "mu- mu+ vt vt~",
                        "beams.isr=true beams.photons=resolved beams.energy_spread=0.01",
                        windows,
                        pair,
                        "SECOND_HARD"),
                Arguments.of(
                        "mu- mu+",
                        "beams.isr=true",
                        "any(40 < m(mu-, mu+) < 80)",
                        (Selection) all -> Math.abs(all.mass(3, 4) - 60) < 20,
                        "FLAT_RETURN"),
                Arguments.of(
                        "ta- vt~ u d~",
                        "beams.isr=true",
                        "abs(costheta(ta-)) > 0.95 or E(ta-) < 11",
                        (Selection) all -> Math.abs(all.get(3).cosTheta()) > 0.95
                                || all.get(3).energy() < 11,
                        "COSTHETA"),
                Arguments.of(
                        "mu- vm~ u d~",
                        "beams.isr=true",
                        "100 < E(3) + E(5) < 130",
                        (Selection)
                                all -> Math.abs(all.get(3).energy() + all.get(5).energy() - 115) < 15,
                        "LABORATORY"));
    }

    @ParameterizedTest
    @MethodSource("cuts")
    void anAimedRateIsTheBlindOne(String process, String settings, String cut, Selection function, String mapping) {
        Card card = Cards.modern(process, 240).with(Key.PRECISION, 0.005);
        for (String setting : settings.split(" ")) {
            card = card.with(setting.split("=")[0], setting.split("=")[1]);
        }
        Run aimed = Run.of(card.with(Key.CUTS, cut));
        assertThat(aimed.plan().integrands().get(0).mappings())
                .anyMatch(one -> one.toString().contains(mapping))
                .allMatch(one -> Mapping.named(one.toString()).equals(one));
        Statistics.assertAgree(
                aimed.crossSection(),
                Run.of(card.with(Key.SEED, 2)).where(function).crossSection());
    }

    /** Cuts that name places are sampled in every zone. The others take one for all, and shuffle the particles. */
    @Test
    void identicalParticlesShareOneZoneAndAreEquallyOftenInIt() {
        Card card = Cards.rough(Cards.modern("mu- mu+ mu- mu+", 240), 2000).with(Key.PRECISION, 0.006);
        String light = "; m(mu-, mu+) > 10";
        Run folded = Run.of(card.with(Key.CUTS, "any(70 < m(mu-, mu+) < 85)" + light));
        Run apart = Run.of(card.with(Key.SEED, 2)
                .with(
                        Key.CUTS,
                        "70 < m(3, 4) < 85 or 70 < m(3, 6) < 85 or 70 < m(4, 5) < 85 or 70 < m(5, 6) < 85" + light));
        assertThat(folded.plan().integrands().get(0).acceptance().folding().zones())
                .hasSize(1);
        assertThat(apart.plan().integrands().get(0).acceptance().folding().zones())
                .hasSize(4);
        try (EventSource source = folded.events()) {
            Statistics.assertAgree(source.crossSection(), apart.crossSection());
            List<Fermions> events = source.stream().map(Event::fermions).toList();
            long[] counts = Stream.of(new int[] {3, 4}, new int[] {3, 6}, new int[] {4, 5}, new int[] {5, 6})
                    .mapToLong(pair -> events.stream()
                            .filter(all -> Math.abs(all.mass(pair) - 77.5) < 7.5)
                            .count())
                    .toArray();
            double mean = LongStream.of(counts).average().orElseThrow();
            assertThat(mean).isGreaterThanOrEqualTo(500);
            Statistics.assertChiSquared(
                    LongStream.of(counts)
                            .mapToDouble(count -> Math.pow(count - mean, 2) / mean)
                            .sum(),
                    3);
        }
    }

    @Tag("long")
    @Test
    void theRecoilMassOfUnweightedEventsFollowsTheWeightedHistogram() {
        Card card = Card.read(Path.of("cards/benchmark/recoil.toml"));
        assertThat(Run.of(Pulls.recoil())
                        .plan()
                        .integrands()
                        .get(0)
                        .acceptance()
                        .key())
                .isEqualTo(Run.of(card).plan().integrands().get(0).acceptance().key());
        // With one muon pair, each event has one entry.
        try (EventSource source = Run.of(
                        card.with(Key.PROCESS, List.of("mu- mu+ e- e+", "mu- mu+ vm vm~", "mu- mu+ u u~")))
                .events()) {
            Histogram weighted = source.histograms().get(0);
            int[] counts = new int[80];
            source.forEach(event ->
                    counts[(int) ((recoil(event.fermions(), muon(event), muon(event) + 1) - 120) * 4)]++);
            double unit = source.crossSection().sigma() / source.size();
            Statistics.assertChiSquared(
                    IntStream.range(0, counts.length)
                            .mapToDouble(bin -> {
                                double expected = weighted.bin(bin + 1, 0).height() / unit;
                                return Math.pow(counts[bin] - expected, 2)
                                        / (expected
                                                + Math.pow(
                                                        weighted.bin(bin + 1, 0).error() / unit, 2));
                            })
                            .sum(),
                    counts.length - 1);
        }
    }

    private static int muon(Event event) {
        return event.outgoing().get(0).pdg() == 13 ? 3 : 5;
    }

    /** A rare zone, or a peak, that has lost its mapping shows as a long tail of weights. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"invisible, e- ve~ u d~", "photon, vm vm~ mu- mu+ a"})
    void aGridOfAnAnalysisUnweightsATenthOfItsPoints(String name, String state) {
        Card card = Card.read(Path.of("cards/benchmark/" + name + ".toml")).with(Key.PROCESS, state);
        Run.of(card).tune(folder.resolve("x.grid"), false);
        try (EventSource source =
                Run.of(card).from(Grid.read(folder.resolve("x.grid"))).events()) {
            assertThat(source.count().efficiency()).isGreaterThan(0.1);
        }
    }

    @Test
    void aGridKeepsItsZones() {
        Card card = Cards.rough(Cards.modern("mu- mu+ vm vm~", 240), 500)
                .with(Key.ISR, true)
                .with(Key.TUNING, "auto")
                .with(Key.CUTS, "any(86 < m(mu-, mu+) < 96 and 120 < recoil(mu-, mu+) < 140)");
        Run.of(card).tune(folder.resolve("x.grid"), false);
        try (EventSource source =
                Run.of(card).from(Grid.read(folder.resolve("x.grid"))).events()) {
            assertThat(source.stream().toList()).isEqualTo(Cards.events(card));
            // Blind mappings let fewer than one point in twenty pass.
            assertThat(source.count().efficiency()).isGreaterThan(0.05);
        }
    }
}
