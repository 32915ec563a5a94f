package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.model.HiggsWidths;
import hep.caliburn.model.Species;
import hep.caliburn.request.Monitor;
import hep.caliburn.run.PartialWidths;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The decays of the Higgs boson against Yellow Report 4, and those of W, Z and top against closed forms. */
class HiggsDecayTest {
    private static final Card MODEL = Card.empty().with(Key.MH, 125);

    private static Card card(String decay) {
        return Cards.modern("vm vm~ h" + decay, 240).with(Key.MH, 125);
    }

    /** The table's four fermions have loop corrections of their own, of up to 1%. */
    @ParameterizedTest
    @CsvSource({
        "b b~, 0.5824, 0",
        "g g, 0.0819, 0",
        "a a, 0.002270, 0",
        "z a, 0.001533, 0",
        "w+ w-, 0.2137, 0",
        "all, 1, 0",
        "e- e+ mu- mu+, 5.897e-5, 0.0025",
        "e- e+ e- e+, 3.254e-5, 0.0025",
        "e- ve~ mu+ vm, 2.519e-3, 0.0025"
    })
    @Tag("long")
    void aRateIsTheProductionTimesTheFractionOfTheTable(String decay, double fraction, double allowance) {
        CrossSection production = Cards.sigma(card(""), 5e-4);
        CrossSection found = Cards.sigma(card(", h > " + decay), 0.002);
        Statistics.assertAgree(
                found.sigma(),
                found.error(),
                production.sigma() * fraction,
                fraction * Math.hypot(production.error(), allowance * production.sigma()));
    }

    @Test
    void ourOwnWidthsAreThoseOfTheTable() {
        Card tree = MODEL.with(Key.HIGGS_FRACTIONS, "tree").with(Key.PRECISION, 0.002);
        assertThat(width("h > a a", tree)).isCloseTo(9.28e-6, withinPercentage(2));
        assertThat(width("h > z a", tree)).isCloseTo(6.27e-6, withinPercentage(2));
        assertThat(width("h > g g", tree.with(Key.ALPHA_S, 0.1126))).isCloseTo(0.277e-3, withinPercentage(2));
        assertThat(width("h > e- e+ e- e+", tree) / width("h > e- e+ mu- mu+", tree))
                .isCloseTo(3.254 / 5.897, withinPercentage(2));
    }

    @Test
    void theFractionsFollowTheMass() {
        // The working group has 0.2152 at 125.09 GeV.
        HiggsWidths widths = HiggsWidths.of(new Settings(MODEL.with(Key.MH, 125.09)).model());
        assertThat(widths.width(new HiggsWidths.Channel(Species.W, Species.W.anti())) / widths.total())
                .isCloseTo(0.2152, within(2e-4));
    }

    @Test
    void theOtherHeavyParticlesHaveTheirClosedWidths() {
        Card paper = Card.empty().with(Key.PRESET, "excalibur").with(Key.MT, 175);
        double coupling = 1 / (129 * 0.23);
        double x = Math.pow(80.5 / 175, 2);
        assertThat(PartialWidths.of("w-", paper, Monitor.SILENT).total())
                .isCloseTo(0.75 * coupling * 80.5, withinPercentage(1e-4));
        assertThat(width("z > invisible", paper)).isCloseTo(coupling * 91.19 / (8 * 0.77), withinPercentage(1e-4));
        for (String top : List.of("t", "t~")) {
            assertThat(PartialWidths.of(top, paper, Monitor.SILENT).total())
                    .isCloseTo(coupling * 175 * (1 - x) * (1 - x) * (1 + 2 * x) / (16 * x), withinPercentage(1e-4));
        }
    }

    /** The loops of taus are too small to count. */
    @ParameterizedTest
    @ValueSource(strings = {"vm vm~ h, h > ta- ta+", "vm vm~ ta- ta+"})
    void aKappaActsOnItsDecayAndOnTheTotalWidth(String process) {
        Card card = card("").with(Key.PROCESS, process).with(Key.HIGGS, true).with(Key.DIAGRAMS, "higgs");
        double ratio = 1.44 / (1 + 0.44 * 0.06272);
        CrossSection plain =
                Cards.sigma(card.with(Key.VARIATION, List.of(Map.of("name", "up", "kappa_ta", 1.2))), 0.001);
        CrossSection changed = Cards.sigma(card.with(Key.KAPPA_TA, 1.2).with(Key.SEED, 2), 0.001);
        Statistics.assertAgree(changed.sigma(), changed.error(), ratio * plain.sigma(), ratio * plain.error());
        Statistics.assertAgree(
                plain.variations().get(0).sigma(), plain.variations().get(0).error(), changed.sigma(), changed.error());
    }

    @Test
    void everyKappaTogetherScalesTheProductionAlone() {
        Card scaled = card(", h > a a").with(Key.SEED, 2);
        for (Key kappa : Settings.kappaKeys().keySet()) {
            scaled = scaled.with(kappa, 2);
        }
        CrossSection plain = Cards.sigma(card(", h > a a"), 0.002);
        CrossSection found = Cards.sigma(scaled, 0.002);
        Statistics.assertAgree(found.sigma(), found.error(), 4 * plain.sigma(), 4 * plain.error());
    }

    @Test
    void aHiggsBosonThatIsNotNarrowIsRefused() {
        assertThatThrownBy(() -> Run.of(card(", h > b b~").with(Key.MH, 200)).plan())
                .hasMessageContaining("need it narrow");
    }

    private static double width(String decay, Card card) {
        return PartialWidths.of(decay, card, Monitor.SILENT).channels().stream()
                .mapToDouble(PartialWidths.Mode::width)
                .sum();
    }
}
