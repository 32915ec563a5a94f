package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.request.Monitor;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.validation.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WaitingTest {
    @Test
    void aTimeLimitEndsWithTheResultSoFarAndItsTrueError() {
        Heard heard = new Heard();
        CrossSection result = Run.of(Case.A
                        .card()
                        .with(Key.SEED, 1)
                        .with(Key.PRECISION, 1e-6)
                        .with(Key.TIME_LIMIT, "0.5 s"))
                .monitor(heard)
                .crossSection();
        assertThat(heard.otherWarnings()).singleElement().asString().contains("run.time_limit ended");
        assertThat(result.error() / result.sigma()).isBetween(1e-5, 1e-2);
        // The clock picks the points, so the bound is wider than that of a seeded test.
        assertThat(result.sigma())
                .isCloseTo(
                        Case.A.reference().value(),
                        within(6 * Math.hypot(result.error(), Case.A.reference().error())));
    }

    @Test
    @Tag("long")
    void aLongRunSaysWhatHoldsItBackBeforeItIntegrates() {
        List<String> stages = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(String stage, double fraction) {
                stages.add(stage);
            }

            @Override
            public void warning(String message) {
                if (!Heard.isOnParameters(message)) {
                    throw new CancellationException(message);
                }
            }
        };
        Card card = Cards.paper("mu- vm~ u d~", 200).with(Key.PRECISION, 2e-6).with(Key.THREADS, 1);
        assertThatThrownBy(() -> Run.of(card).monitor(impatient).crossSection())
                .hasMessageContainingAll("will take about", "mu- vm~ u d~ takes 100%", "lies at m(", "run.time_limit");
        assertThat(stages).doesNotContain("integrating");
    }

    @Test
    void slowEventsSayWhatHoldsThemBack() {
        Heard heard = new Heard();
        Card card = Cards.rough(Cards.paper("mu- vm~ u d~", 200), 1_000_000_000)
                .with(Key.PRECISION, 0.2)
                .with(Key.TIME_LIMIT, 0.1)
                .with(Key.CUTS, "abs(E(3) * E(5) - 2500) < 2");
        try (EventSource source = Run.of(card).monitor(heard).events()) {
            assertThat(source.iterator()).hasNext();
        }
        assertThat(heard.warnings)
                .anyMatch(text -> text.contains("these events will take") && text.contains("passes the cuts"));
    }

    @Test
    void theMonitorHearsTheValueAsItsErrorFalls() {
        List<double[]> heard = new ArrayList<>();
        CrossSection result = Run.of(Case.A.card().with(Key.SEED, 1).with(Key.PRECISION, 5e-4))
                .monitor(new Monitor() {
                    @Override
                    public void estimate(double sigma, double error) {
                        heard.add(new double[] {sigma, error});
                    }
                })
                .crossSection();
        assertThat(heard.get(0)[1]).isGreaterThan(10 * result.error());
        assertThat(heard.get(heard.size() - 1))
                .containsExactly(new double[] {result.sigma(), result.error()}, within(1e-12));
    }
}
