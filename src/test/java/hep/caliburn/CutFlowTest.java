package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.report.CutTable;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class CutFlowTest {
    private static final List<String> CUTS =
            List.of("E(mu-) > 20", "abs(costheta(mu-)) < 0.9", "m(u, d~) > 70", "m(u, d~) > 148");

    private static Card card(List<String> cuts) {
        return Cards.modern("mu- vm~ u d~", 240).with(Key.ISR, true).with(Key.CUTS, cuts);
    }

    @Test
    void eachStepIsTheCrossSectionWithinItsCuts() {
        List<CutTable.Step> steps = CutFlow.of(Run.of(card(CUTS)), Double.POSITIVE_INFINITY);
        assertThat(steps).map(CutTable.Step::cut).isEqualTo(CUTS);
        for (int i = 0; i < CUTS.size(); i++) {
            CrossSection direct = Cards.sigma(card(CUTS.subList(0, i + 1)).with(Key.SEED, 2), 0.005);
            Statistics.assertAgree(steps.get(i).sigma(), steps.get(i).error(), direct.sigma(), direct.error());
            assertThat(steps.get(i).error()).isLessThan(0.02 * steps.get(i).sigma());
        }
        assertThat(steps.get(3).sigma() / steps.get(0).sigma()).isLessThan(3e-3);

        List<Event> events = Cards.events(card(CUTS.subList(0, 1))
                .with(Key.WEIGHTED, true)
                .with(Key.EVENTS, 20_000)
                .with(Key.PRECISION, 0.003)
                .with(Key.SEED, 3));
        SummaryStatistics counted = new SummaryStatistics();
        events.forEach(event -> counted.addValue(
                Math.abs(event.fermions().get(3).cosTheta()) < 0.9
                                && event.fermions().mass(5, 6) > 70
                        ? event.weight()
                        : 0));
        Statistics.assertAgree(
                steps.get(2).sigma(),
                steps.get(2).error(),
                counted.getMean(),
                Math.hypot(counted.getStandardDeviation() / Math.sqrt(20_000), 0.003 * counted.getMean()));
    }

    @Test
    void aStepMayBeInfiniteOrEmpty() {
        Card card = Cards.modern("e- e+", 240)
                .with(Key.CUTS, List.of("E(e-) > 1", "abs(costheta(lepton)) < 0.9", "count(mu-) == 1"))
                .with(Key.PRECISION, 0.02);
        List<CutTable.Step> steps = CutFlow.of(Run.of(card), Double.POSITIVE_INFINITY);
        assertThat(steps.get(0).sigma()).isInfinite();
        assertThat(steps.get(1).sigma()).isFinite().isPositive();
        assertThat(steps.get(2).sigma()).isZero();
    }

    @Test
    void samplesWithOtherCutsLineUp() {
        CutTable table = new CutTable(
                List.of(
                        new CutTable.Flow("s", "s", true, List.of(new CutTable.Step("b", 0.009, 0))),
                        new CutTable.Flow(
                                "b",
                                "b",
                                false,
                                List.of(new CutTable.Step("a", 1, 0), new CutTable.Step("b", 0.016, 0)))),
                1);
        assertThat(table.totals()).map(CutTable.Totals::cut).containsExactly("a", "b");
        assertThat(table.totals().get(1).significance()).isCloseTo(9 / 5.0, within(1e-12));
    }
}
