package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.EventFile;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.output.Merge;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Statistics;
import hep.caliburn.support.Stored;
import hep.caliburn.validation.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static final Path SECOND = Path.of("src/test/resources/format-2");

    @TempDir
    Path folder;

    /** Each of the card's two states is benchmark case A. */
    @Test
    void theFirstFormatStillGivesTheRightSample() {
        try (EventSource source = Stored.run(20_000).events()) {
            CrossSection total = source.crossSection();
            Statistics.assertAgree(
                    total.sigma() / 2,
                    total.error() / 2,
                    Case.A.reference().value(),
                    Case.A.reference().error());
            Histogram.Bin peak = source.histograms().get(0).inRange();
            Statistics.assertAgree(
                    peak.height(),
                    peak.error(),
                    HistogramFile.read(Stored.FOLDER.resolve("sample.aida"))
                            .histograms()
                            .get(0)
                            .inRange()
                            .height(),
                    peak.error());
            assertThat(source.count().efficiency()).isGreaterThan(0.15);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lhe", "hepmc", "promc", "stdhep", "aida", "grid"})
    void filesOfTheSecondFormatOpenWhole(String extension) {
        Inspection found = SampleFiles.inspect(SECOND.resolve("sample." + extension));
        assertThat(found.problem()).isEmpty();
        assertThat(found.events()).isEqualTo(List.of("aida", "grid").contains(extension) ? 0 : 6);
        Statistics.assertAgree(
                found.crossSection(),
                Cards.sigma(Card.read(SECOND.resolve("card.toml")).with(Key.SEED, 8), 0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lhe", "hepmc", "hepmc2", "slcio", "promc", "stdhep", "parquet", "aida", "grid"})
    void filesOfTheThirdFormatOpenWhole(String extension) {
        Inspection found = SampleFiles.inspect(SECOND.resolveSibling("format-3").resolve("sample." + extension));
        assertThat(found.problem()).isEmpty();
        assertThat(found.events()).isEqualTo(List.of("aida", "grid").contains(extension) ? 0 : 6);
        assertThat(found.crossSection().processes().get(0).finalState()).isEqualTo("e- ve~ u d~");
    }

    @Test
    void aGridForWeightedEventsHasTheCapsOfUnweightedOnes() {
        Card card = Cards.modern("mu- vm~ u d~", 200)
                .with(Key.TUNING, "auto")
                .with(Key.EVENTS, 20_000)
                .with(Key.PRECISION, 0.01);
        Run.of(card.with(Key.WEIGHTED, true)).tune(folder.resolve("x.grid"), false);
        try (EventSource source = Run.of(card.with(Key.WEIGHTED, false))
                .from(Grid.read(folder.resolve("x.grid")))
                .events()) {
            assertThat(source.count().overweight()).isLessThan(1e-4);
        }
    }

    @Test
    void aGridOfTheSecondFormatStillUnweights() {
        try (EventSource source = Run.of(Card.empty().with(Key.EVENTS, 5000).with(Key.SEED, 2))
                .from(Grid.read(SECOND.resolve("sample.grid")))
                .events()) {
            assertThat(source.count().efficiency()).isGreaterThan(0.05);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lhe", "hepmc", "promc", "stdhep", "aida", "grid"})
    void filesOfTheFirstFormatOpenWhole(String extension) {
        Inspection found = SampleFiles.inspect(Stored.FOLDER.resolve("sample." + extension));
        assertThat(found.problem()).isEmpty();
        assertThat(found.events()).isEqualTo(List.of("aida", "grid").contains(extension) ? 0 : 6);
        assertThat(Card.parse(found.card(), "").get(Key.SEED)).contains(7L);
        Statistics.assertAgree(
                found.crossSection().sigma() / 2,
                found.crossSection().error() / 2,
                Case.A.reference().value(),
                Case.A.reference().error());
    }

    @Test
    @Tag("long")
    void theCardInAFileMakesItAgainWithoutTheGrid() {
        Card card = Cards.rough(Cards.paper("mu- vm~ u d~", 170), 50).with(Key.DIAGRAMS, "WW");
        Run.of(card).tune(folder.resolve("x.grid"), false);
        Run.of(card.with(Key.SEED, 5))
                .from(Grid.read(folder.resolve("x.grid")))
                .generate(List.of(folder.resolve("first.lhe")), false);
        Run.of(Card.parse(SampleFiles.inspect(folder.resolve("first.lhe")).card(), ""))
                .generate(List.of(folder.resolve("again.lhe")), false);
        assertThat(folder.resolve("again.lhe")).hasSameBinaryContentAs(folder.resolve("first.lhe"));
    }

    @Test
    void aGridForOtherPhysicsIsRefusedWithTheDifference() {
        assertThatThrownBy(() -> Stored.run(1).with("model.mw", 80.4))
                .isInstanceOf(RequestException.class)
                .hasMessageContainingAll("model.mw", "80.4", "80.5");
        assertThatThrownBy(() -> Stored.run(1).with("cuts", "E(3) > 1")).hasMessageContaining("cuts");
    }

    @ParameterizedTest
    @CsvSource({"0, not a grid", "16, newer", "5000, checksum"})
    void aChangedGridIsRefused(int place, String cause) throws IOException {
        byte[] bytes = Files.readAllBytes(Stored.GRID);
        bytes[place]++;
        Path file = Files.write(folder.resolve("x.grid"), bytes);
        assertThatThrownBy(() -> Grid.read(file))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aGridPastTheLimitIsRefusedByItsSize() throws IOException {
        Path file = Files.write(folder.resolve("x.grid"), Arrays.copyOf(Files.readAllBytes(Stored.GRID), 65 << 20));
        assertThatThrownBy(() -> Grid.read(file)).hasMessageContaining("64 MiB");
    }

    /** That release wrote physical masses and a fixed coupling, which are no longer the defaults. */
    @Test
    void aCardAndItsGridKeepTheirMeaningWhenDefaultsMove() {
        Path stored = Stored.FOLDER.resolve("defaults");
        Run run = Run.of(Card.read(stored.resolve("card.toml"))).from(Grid.read(stored.resolve("sample.grid")));
        assertThat(run.card().get(Key.MASSES)).contains("physical");
        assertThat(run.card().get(Key.RUNNING_ALPHA)).contains(false);
        run.with("run.shard", "1/2").generate(List.of(folder.resolve("new.lhe")), false);
        Summary merged = SampleFiles.merge(
                List.of(stored.resolve("shard0.lhe"), folder.resolve("new.lhe")),
                folder.resolve("all.lhe"),
                false,
                true,
                Monitor.SILENT);
        assertThat(merged.events()).isEqualTo(20);
        try (EventFile events = Merge.open(folder.resolve("all.lhe"))) {
            assertThat(Stream.generate(events::next).limit(20).map(event ->
                            (float) event.fermions().get(3).px()))
                    .doesNotHaveDuplicates();
        }
        try (EventSource source =
                run.with("run.events", 100_000).with("run.weighted", false).events()) {
            assertThat(source.count().efficiency()).isGreaterThan(0.1);
        }
    }
}
