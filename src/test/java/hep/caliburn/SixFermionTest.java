package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.process.DiagramCount;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SixFermionTest {
    private static final String TOPS = "t t~, t > b mu+ vm, t~ > b~ u~ d";

    /** The counts are MadGraph's. */
    @ParameterizedTest
    @CsvSource({"b b~ mu- vm~ vt ta+, 349", "mu- mu+ b b~ b b~, 4526", "mu- mu+ mu- mu+ mu- mu+, 13578"})
    void graphsAreCountedWithoutBeingBuilt(String state, long count) {
        assertThat(DiagramCount.of(
                        ProcessPattern.single(state), new Settings(Card.empty().with(Key.HIGGS, true)).vertices()))
                .isEqualTo(count);
    }

    @Test
    void statesThatDifferInTheNamesOfMasslessFlavoursAreIntegratedOnce() {
        CrossSection found = Cards.sigma(
                Cards.modern("b b~ mu- vm~ quark quark", 365)
                        .with(Key.MASSES, "massless")
                        .with(Key.CUTS, "m(b, b~) > 10"),
                0.01);
        assertThat(found.processes()).hasSize(2).map(CrossSection.State::sigma).containsOnly(found.sigma() / 2);
    }

    @Test
    void theSampledMassTermsKeepTheRate() {
        // A chain has all its mass terms at every point, and a selection of the same graphs has them now and then.
        Card chain = Cards.modern(TOPS, 365).with(Key.MASS_MU, 0.9).with(Key.MASS_U, 0.9);
        Statistics.assertAgree(
                Cards.sigma(chain, 0.002),
                Cards.sigma(
                        chain.with(Key.PROCESS, "b mu+ vm b~ u~ d").with(Key.DIAGRAMS, "t(3, 4, 5) and t(6, 7, 8)"),
                        0.002));
    }

    @ParameterizedTest
    @CsvSource({"mt, 172.77", "width_t, 1.5"})
    void theTopsParametersAreWeights(String key, double value) {
        Card card = Cards.modern(TOPS, 365);
        CrossSection weighted =
                Cards.sigma(card.with(Key.VARIATION, List.of(Map.of("name", "other", key, value))), 0.002);
        CrossSection direct = Cards.sigma(card.with("model." + key, value).with(Key.SEED, 2), 0.002);
        Statistics.assertAgree(
                weighted.variations().get(0).sigma(),
                weighted.variations().get(0).error(),
                direct.sigma(),
                direct.error());
    }

    @ParameterizedTest
    @CsvSource({"t t~, 350, true", "b b~ mu- vm~ u d~, 340, true", "t t~, 365, false", "w+ w-, 350, false"})
    void theThresholdOfTopPairsDrawsANote(String process, double sqrtS, boolean noted) {
        Heard heard = new Heard();
        Run.of(Cards.modern(process, sqrtS)).monitor(heard).plan();
        assertThat(heard.notes.stream().anyMatch(note -> note.contains("bound state")))
                .isEqualTo(noted);
    }

    @Test
    void tooLargeARequestIsRefusedWithAPartThatRuns() {
        Card card = Cards.modern("6f", 500).with(Key.HIGGS, true).with(Key.THREADS, 1);
        String message = catchThrowable(() -> Run.of(card).plan()).getMessage();
        assertThat(message).contains("506 final states", "graphs", "Split it");
        assertThatCode(() -> new Settings(card.with(Key.PROCESS, message.split("\"")[1])).requireFeasible(true))
                .doesNotThrowAnyException();
    }
}
