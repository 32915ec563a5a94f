package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.util.List;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HiggsTest {
    private static final double S = 240 * 240;
    private static final double MZ2 = 91.19 * 91.19;
    private static final double MH2 = 125 * 125;
    private static final double SIN2W = 0.23;
    private static final double CHARGE2 = 4 * Math.PI / 129;
    private static final double NEUTRAL2 = CHARGE2 / (SIN2W * (1 - SIN2W));

    /** The Higgs boson is narrow enough to factorise; the Z's line shape is integrated. */
    @Test
    void higgsstrahlungHasItsTextbookCrossSection() {
        double branching = 3 * CHARGE2 * 3 * 3 / (4 * SIN2W * 80.5 * 80.5) * 125 / (8 * Math.PI) / 0.0041;
        double expected = 0.3893794e9
                * branching
                * new SimpsonIntegrator().integrate(1_000_000, HiggsTest::perMassSquared, 0, 115 * 115);
        CrossSection result = Cards.sigma(Cards.paper("vm vm~ b b~", 240).with(Key.DIAGRAMS, "higgs"), 2e-4);
        Statistics.assertAgree(result.sigma(), result.error(), expected, 0);
    }

    private static double perMassSquared(double q2) {
        double lambda = Math.max(0, Math.pow(1 - MH2 / S - q2 / S, 2) - 4 * MH2 * q2 / (S * S));
        double vertex2 = NEUTRAL2 * 80.5 * 80.5 / (1 - SIN2W);
        double production = NEUTRAL2
                * vertex2
                / (32 * 96 * Math.PI)
                * (1 + Math.pow(1 - 4 * SIN2W, 2))
                * Math.sqrt(lambda)
                * (lambda + 12 * q2 / S)
                * S
                * propagator(S);
        return production * NEUTRAL2 / (96 * Math.PI * Math.PI) * propagator(q2);
    }

    private static double propagator(double q2) {
        return 1 / ((q2 - MZ2) * (q2 - MZ2) + MZ2 * 2.5 * 2.5);
    }

    @Test
    void signalAndBackgroundAddUpToTheFullSample() {
        Card card = Cards.modern("mu- mu+ b b~", 240).with(Key.CUTS, "m(mu-, mu+) > 10");
        CrossSection full = Cards.sigma(card.with(Key.HIGGS, true), 0.003);
        CrossSection background = Cards.sigma(card.with(Key.SEED, 2), 0.003);
        CrossSection signal = Cards.sigma(card.with(Key.SEED, 3).with(Key.DIAGRAMS, "higgs"), 0.003);
        assertThat(signal.sigma()).isGreaterThan(20 * full.error());
        Statistics.assertAgree(
                full.sigma(),
                full.error(),
                signal.sigma() + background.sigma(),
                Math.hypot(signal.error(), background.error()));
    }

    /** The Standard Model's branching fractions, relative to 0.58 for b quarks, are 0.029, 0.063 and 0.00022. */
    @ParameterizedTest
    @CsvSource({"c c~, 0.029", "ta- ta+, 0.063", "mu- mu+, 0.00022"})
    void decaysHaveTheirKnownShares(String pair, double branching) {
        Card card = Cards.modern("ve ve~ b b~", 365).with(Key.HIGGS, true).with(Key.DIAGRAMS, "W(1, 3) and H(5, 6)");
        double bottom = Cards.sigma(card, 0.003).sigma();
        assertThat(Cards.sigma(card.with(Key.PROCESS, "ve ve~ " + pair), 0.003).sigma() / bottom)
                .isCloseTo(branching / 0.58, withinPercentage(4));
    }

    @Test
    void pairsOnThePeakHaveAHiggsLineAndEqualHelicities() {
        List<Event> events = Cards.events(Cards.rough(Cards.modern("vm vm~ ta- ta+", 240), 3000)
                .with(Key.HIGGS, true)
                .with(Key.CUTS, "abs(m(5, 6) - 125.2) < 0.01"));
        assertThat(events.stream()
                        .filter(event -> event.particles().stream().anyMatch(line -> line.pdg() == 25)
                                && event.fermions().get(5).helicity()
                                        == event.fermions().get(6).helicity()))
                .hasSizeGreaterThan(2970);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"E(3) > 1 | false | 1", "E(3) > 1 | true | 0", "not (120 < m(b, b~) < 130) | false | 0"})
    void aPeakWithinTheCutsDrawsOneNoteWhileItsGraphsAreOff(String cut, boolean higgs, int notes) {
        Heard heard = new Heard();
        Run.of(Cards.rough(Cards.modern("neutrino neutrino b b~", 240), 1)
                        .with(Key.CUTS, cut)
                        .with(Key.HIGGS, higgs))
                .monitor(heard)
                .crossSection();
        assertThat(heard.notes).filteredOn(note -> note.contains("Higgs peak")).hasSize(notes);
    }
}
