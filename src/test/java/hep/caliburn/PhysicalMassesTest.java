package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhysicalMassesTest {
    /** Weighted events show every point that enters the cross section, the rare corners too. */
    @Test
    @Tag("long")
    void everyPointOfEveryStateIsOnShellAndConservesMomentum() {
        Card card = physical("* * * *", 240)
                .with(Key.QCD, true)
                .with(Key.ISR, true)
                .with(Key.WEIGHTED, true)
                .with(Key.CUTS, "abs(costheta(visible)) < 0.95; m(visible, visible) > 1");
        assertSound(card.with(Key.EVENTS, 50_000).with(Key.PRECISION, 0.1));
    }

    /** Mappings that do not draw the mass of a pair can give it any value. */
    @ParameterizedTest
    @ValueSource(strings = {"b b~ e- e+", "ta- ta+ b b~", "ta- vt~ c s~"})
    void pairsBelowTheirThresholdNeverPass(String state) {
        assertSound(Cards.rough(physical(state, 240), 50_000)
                .with(Key.ISR, true)
                .with(Key.WEIGHTED, true)
                .with(Key.CUTS, Cards.ACCEPTANCE));
    }

    private static void assertSound(Card card) {
        assertThat(Cards.events(card).stream()
                        .filter(event -> !Cards.isSound(event, 240, 1e-6))
                        .limit(1))
                .isEmpty();
    }

    /** Pairs of an MeV leave a resonance's mapping a tiny range, far from its peak. */
    @Test
    void theLightestPairsKeepTheIntegralFinite() {
        Card card = physical("e- e+ mu- mu+", 91.2).with(Key.CUTS, "abs(costheta(all)) < 0.95");
        Heard heard = new Heard();
        Statistics.assertAgree(
                Run.of(card.with(Key.PRECISION, 0.01)).monitor(heard).crossSection(),
                Cards.sigma(card.with(Key.SEED, 2), 0.01));
        assertThat(heard.warnings).isEmpty();
    }

    /** Each collinear triple has mappings of its own, which tuning must keep while a few weights dwarf the rest. */
    @Test
    @Timeout(60)
    void fourElectronsWithNoMassCutConverge() {
        Card card = physical("e- e+ e- e+", 200).with(Key.CUTS, "abs(costheta(all)) < 0.9; E(all) > 5");
        assertThat(Cards.sigma(card, 0.003).relativeVariance()).isLessThan(10);
    }

    private static Card physical(String process, double sqrtS) {
        return Cards.modern(process, sqrtS).with(Key.MASSES, "physical");
    }
}
