package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Fermions;
import hep.caliburn.event.Selection;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.nio.file.Path;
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
