package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.request.RequestException;
import hep.caliburn.selection.Cut;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run says must be true, and must work when it is followed. */
class AdviceTest {
    @Test
    void numbersInDiagramsHoldForAnyOrderThatFits() {
        Card card = Cards.modern("quark quark quark quark", 163);
        Statistics.assertAgree(
                Cards.sigma(card.with(Key.DIAGRAMS, "W(3,4) and W(5,6)"), 0.005),
                Cards.sigma(card.with(Key.DIAGRAMS, "WW").with(Key.SEED, 2), 0.005));
    }

    @Test
    void aNumberThatThePatternLeavesOpenShowsItsMeaning() {
        Card card = Cards.modern("mu- vm~ quark quark", 200);
        assertThat(heard(card.with(Key.CUTS, "E(5) > 20")).warnings)
                .singleElement()
                .asString()
                .contains("E(u) in mu- vm~ u d~", "E(quark)");
        assertThat(heard(card.with(Key.HISTOGRAM, List.of(Cards.histogram("x", "E(5)", 4, List.of(0, 100))))).warnings)
                .singleElement()
                .asString()
                .contains("E(quark)");
        assertThat(heard(card.with(Key.CUTS, "E(quark) > 20; E(3) > 20; m(5, 6) > 20")).warnings)
                .isEmpty();
    }

    @Test
    void aWindowOnFourMuonsNamesAnyWhichKeepsThem() {
        Card card = Cards.modern("mu- mu+ mu- mu+", 240).with(Key.CUTS, "86 < m(mu-, mu+) < 96");
        String warning = heard(card.with(Key.PROCESS, "mu- mu+ * *")).warnings.get(0);
        Card mended = card.with(Key.CUTS, warning.split("\"")[1]);
        assertThat(heard(mended).warnings).isEmpty();
        // Z pairs alone give 1.1 pb times 0.034 squared.
        assertThat(Cards.sigma(mended, 0.02).sigma()).isGreaterThan(1e-3);
        assertThat(heard(card.with(Key.CUTS, warning.split("\"")[3])).warnings).isEmpty();
        assertThat(heard(card.with(Key.CUTS, "m(mu-, mu+) > 4")).warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cuts         | theta(3) > 20 GeV       | angle
            cuts         | Q2(3) > 500 MeV         | GeV^2
            cuts         | E(3) > 20 deg           | angle
            cuts         | costheta(3) < 0.9 GeV   | plain
            run.events   | 10.000                  | 10000
            model.mw     | [80.3, 80.4]            | list
            process      | mu+ mu- g g             | gluons come only from quarks
            process      | mu- ve~ u d~            | lepton family
            """)
    void aRefusalNamesTheTrueCause(String key, String value, String cause) {
        assertThatThrownBy(() -> heard(Cards.modern("mu- vm~ u d~", 240).with(key, value)))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("comma");
    }

    @Test
    void unitsThatFitAreConverted() {
        assertThat(new Cut("Q2(3) > 500000 MeV^2 and E(3) > 500 MeV").meaning())
                .isEqualTo(new Cut("Q2(3) > 0.5 and E(3) > 0.5").meaning());
    }

    @Test
    void twoPhotonCollisionsAreNamedOnlyWhereTheyDominate() {
        Card card = Cards.modern("mu- mu+ l- l+", 240).with(Key.PRECISION, 0.03);
        Heard uncut = new Heard();
        Run.of(card).monitor(uncut).crossSection();
        assertThat(uncut.notes).anyMatch(note -> note.contains("both electrons along the beams"));
        Heard recoil = new Heard();
        Run.of(
                        card.with(
                                Key.CUTS,
                                "any(86 < m(mu-, mu+) < 96 and 20 < p(mu-, mu+) < 70 and 120 < recoil(mu-, mu+) < 140 and abs(costheta(mu-, mu+)) < 0.98)"))
                .monitor(recoil)
                .crossSection();
        assertThat(recoil.notes).noneMatch(note -> note.contains("both electrons"));
    }

    /** FCC-ee's sample mumuH_Hbb has 0.00394 pb, with radiation that is 0.45% weaker than ours. */
    @Test
    void theRecipeForWhizardsHiggsBosonGivesItsRate() {
        Card card = Cards.modern("mu- mu+ b b~", 240)
                .with(Key.PRESET, "whizard")
                .with(Key.DIAGRAMS, "higgs")
                .with(Key.ISR, true);
        Matcher advice = Pattern.compile("(model.yukawa) = \"(\\w+)\" and (model.yukawa_mb) = ([\\d.]+\\d)")
                .matcher(String.join(" ", heard(card).warnings));
        assertThat(advice.find()).isTrue();
        Card mended = card.with(advice.group(1), advice.group(2)).with(advice.group(3), advice.group(4));
        assertThat(heard(mended).warnings).isEmpty();
        assertThat(Cards.sigma(mended, 0.002).sigma()).isCloseTo(0.00394, withinPercentage(1));
    }

    @Test
    void thePdgsMassesCanBeGivenAsTheNoteSays() {
        Card card = Cards.modern("mu- vm~ u d~", 161);
        Card given = card.with(Key.MW, 80.369);
        assertThat(heard(given).notes).anyMatch(note -> note.contains("model.boson_masses = \"pdg\""));
        Card mended = given.with(Key.BOSON_MASSES, "pdg");
        assertThat(heard(mended).notes).noneMatch(note -> note.contains("boson_masses"));
        assertThat(Cards.sigma(mended, 0.01).sigma())
                .isCloseTo(Cards.sigma(card, 0.01).sigma(), withinPercentage(0.01));
    }

    @Test
    void noPhaseSpaceIsClaimedOnlyWhereBoundsShowIt() {
        Card card = Cards.paper("mu- vm~ u d~", 200);
        assertThatThrownBy(() -> Cards.sigma(card.with(Key.CUTS, "m(3, 4) > 110; m(5, 6) > 110"), 0.1))
                .hasMessageContaining("leave no phase space");
        assertThatThrownBy(() -> Cards.sigma(
                        card.with(Key.CUTS, "abs(E(3) - E(5)) < 1e-9").with(Key.TIME_LIMIT, 0.1), 0.1))
                .hasMessageContaining("run.time_limit")
                .hasMessageNotContaining("phase space");
    }

    @Test
    void eachParameterPointGetsItsCrossSection() {
        Card card = Cards.paper("mu- vm~ u d~", 161);
        CrossSection.Variation point = Cards.sigma(
                        card.with(Key.VARIATION, List.of(Map.of("name", "heavy", "mw", 80.8))), 0.003)
                .variations()
                .get(0);
        CrossSection direct = Cards.sigma(card.with(Key.MW, 80.8).with(Key.SEED, 2), 0.003);
        assertThat(point.name()).isEqualTo("heavy");
        Statistics.assertAgree(point.sigma(), point.error(), direct.sigma(), direct.error());
    }

    private static Heard heard(Card card) {
        Heard heard = new Heard();
        Run.of(card).monitor(heard).plan();
        return heard;
    }
}
