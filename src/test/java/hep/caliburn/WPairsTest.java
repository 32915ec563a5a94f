package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.corrections.loop.PairTable;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.io.grid.GridFile;
import hep.caliburn.parallel.Workers;
import hep.caliburn.request.RequestException;
import hep.caliburn.run.Integration;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WPairsTest {
    private static final Card CORRECTED =
            Cards.modern("mu- vm~ u d~", 200).with(Key.ISR, true).with(Key.CORRECTIONS, "ww");

    @Test
    void theRateIsThatOfYfsww3AndAGridGivesTheSameEventsOnAnyMachine(@TempDir Path folder) throws IOException {
        // A quick tuning, where Run.tune would make a full one.
        Run run = Run.of(CORRECTED
                .with(Key.DIAGRAMS, "WW")
                .with(Key.MASSES, "massless")
                .with(Key.EVENTS, 300)
                .with(Key.TUNING_SEED, 1)
                .with(Key.PRECISION, 1.5e-3)
                .with(Key.OVERWEIGHT, 0.02));
        GridFile content;
        try (Workers workers = run.workers()) {
            content = run.integrate(run.plan(), run.target(true), workers)
                    .toGrid(run.settings().toToml());
        }
        CrossSection sigma = Integration.crossSection(content);
        // Without the loops it would be 1.7% more.
        Statistics.assertAgree(sigma.sigma(), sigma.error(), 0.623105, 0.000155);
        Grid grid = Grid.read(Files.write(folder.resolve("ww.grid"), content.toBytes()));
        Card sample = Card.empty().with(Key.EVENTS, 300).with(Key.SEED, 1);
        List<Event> events = events(sample.with(Key.THREADS, 2), grid);
        assertThat(events).hasSize(300).allMatch(event -> event.weight() == sigma.sigma());
        assertThat(events(sample.with(Key.THREADS, 1).with(Key.VECTOR, false), grid))
                .isEqualTo(events);
        // A run takes the table from the grid, so another table gives other events.
        assertThat(content.pairTable()).hasSize(PairTable.SIZE);
        Path other = Files.write(
                folder.resolve("other.grid"),
                content.withPairTable(new double[PairTable.SIZE]).toBytes());
        assertThat(events(sample, Grid.read(other))).isNotEqualTo(events);
    }

    private static List<Event> events(Card card, Grid grid) {
        try (EventSource source = Run.of(card).from(grid).events()) {
            return source.stream().toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beams.isr=false                          | beams.isr
            model.preset=excalibur                   | preset gmu
            model.widths=fixed;model.sin2w=0.231     | 0.22315
            model.alpha=1/137                        | 1/132.223
            model.coulomb=false                      | model.coulomb
            model.w_decays=tree                      | model.w_decays
            model.mt=0                               | top quark
            model.mh=2                               | Higgs
            process=mu- vm~ u d~ a                   | has the photon
            """)
    void whatTheLoopsCannotBeRightForIsRefused(String settings, String cause) {
        Card card = CORRECTED;
        for (String setting : settings.split(";", -1)) {
            card = card.with(setting.split("=", -1)[0], setting.split("=", -1)[1]);
        }
        assertThatThrownBy(Run.of(card)::plan)
                .isInstanceOf(RequestException.class)
                .hasMessageContainingAll("model.corrections", cause);
    }

    private static Heard heard(Card card) {
        Heard heard = new Heard();
        Run.of(card).monitor(heard).plan();
        return heard;
    }

    @Test
    void theRunSaysWhereTheCorrectionsAreWeakOrIdle() {
        Heard usual = heard(CORRECTED.with(Key.MT, 170).with(Key.MH, 120).with(Key.ALPHA_S, 0.12));
        assertThat(usual.warnings).isEmpty();
        assertThat(usual.notes).noneMatch(note -> note.contains("allow"));
        assertThat(heard(CORRECTED.with(Key.SQRT_S, 161)).notes).anyMatch(note -> note.contains("at their threshold"));
        assertThat(heard(CORRECTED.with(Key.SQRT_S, 1000)).notes).anyMatch(note -> note.contains("above 500 GeV"));
        assertThat(heard(CORRECTED.with(Key.PROCESS, "mu- mu+ b b~")).warnings)
                .singleElement()
                .asString()
                .startsWith("model.corrections has no effect");
    }
}
