package hep.caliburn.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.EventSource;
import hep.caliburn.Grid;
import hep.caliburn.Inspection;
import hep.caliburn.Run;
import hep.caliburn.SampleFiles;
import hep.caliburn.advice.CutMeanings;
import hep.caliburn.batch.Campaign;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.request.Monitor;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 0.2.0 wrote. Its card has a unit of the wrong dimension, which that release took. */
class StoredFilesTest {
    private static final Path FILES = Stored.release("0.2.0").resolve("files");

    /** In pb, as that release printed it. */
    private static final double SIGMA = 0.60458;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"lhe", "hepmc", "promc", "stdhep", "slcio", "aida"})
    void eachFileOpensWholeAndMergesWithANewOne(String extension) {
        Path old = FILES.resolve("sample." + extension);
        Inspection found = SampleFiles.inspect(old);
        assertThat(found.problem()).isEmpty();
        assertThat(found.crossSection().sigma()).isCloseTo(SIGMA, within(1e-5));
        Card card = Card.parse(found.card(), "");
        assertThat(CutMeanings.text(new Settings(card))).contains("theta(mu-) > 5");

        Path fresh = folder.resolve("new." + extension);
        Run.of(card.with(Key.SEED, 8))
                .from(Grid.read(FILES.resolve("sample.grid")))
                .generate(List.of(fresh), false);
        Path both = folder.resolve("both." + extension);
        SampleFiles.merge(List.of(old, fresh), both, false, true, Monitor.SILENT);
        assertThat(SampleFiles.inspect(both).problem()).isEmpty();
        assertThat(SampleFiles.inspect(both).sample().orElseThrow().events()).isEqualTo(12);
    }

    @Test
    void itsGridKeepsItsEfficiency() {
        Card card = Card.empty().with(Key.EVENTS, 20_000).with(Key.SEED, 1);
        try (EventSource source =
                Run.of(card).from(Grid.read(FILES.resolve("sample.grid"))).events()) {
            assertThat(source.count().efficiency()).isGreaterThan(0.2);
        }
    }

    @Test
    void itsCampaignCanBeFinished() throws IOException {
        Files.createDirectory(folder.resolve("shards"));
        for (String name : List.of("campaign.toml", "shards/0.lhe.gz")) {
            Files.copy(FILES.resolve("campaign").resolve(name), folder.resolve(name));
        }
        Path output = folder.resolve("all.lhe.gz");
        Grid grid = Grid.read(FILES.resolve("sample.grid"));
        Campaign campaign = new Campaign(folder, 2, List.of(output));
        campaign.prepare(
                grid.physics().with(Key.EVENTS, 20),
                FILES.resolve("sample.grid"),
                List.of("true"),
                false,
                Monitor.SILENT);
        assertThat(campaign.missing()).containsExactly(1);

        Run.of(Card.read(folder.resolve("campaign.toml")).with(Key.SHARD, "1/2"))
                .from(grid)
                .generate(List.of(folder.resolve("shards/1.lhe.gz")), false);
        assertThat(Campaign.merge(folder, output, false, Monitor.SILENT).events())
                .isEqualTo(20);
    }

    /** Their numbers are not those of their cards, so they must not give further events. */
    @ParameterizedTest
    @CsvSource({"limit, rounding", "order, one order", "weights, weights"})
    void aGridThatItMisreadOpensButIsRefusedForARun(String name, String cause) {
        Path grid = FILES.resolve("misread/" + name + ".grid");
        assertThat(SampleFiles.inspect(grid).isWhole()).isTrue();
        Card card = name.equals("weights")
                ? Card.empty()
                        .with(Key.SPECTRUM, FILES.resolve("misread/weights.dat").toString())
                : Card.empty();
        assertThatThrownBy(() -> Run.of(card).from(Grid.read(grid)).crossSection())
                .hasMessageContainingAll(cause, "Tune again");
    }

    @Test
    void itsMisreadEventsDoNotMergeWithRightOnes() {
        Path old = FILES.resolve("misread/limit.lhe");
        Path fresh = folder.resolve("new.lhe");
        Run.of(Card.parse(SampleFiles.inspect(old).card(), "").with(Key.SEED, 9).with(Key.PRECISION, 0.02))
                .generate(List.of(fresh), false);
        assertThatThrownBy(() ->
                        SampleFiles.merge(List.of(old, fresh), folder.resolve("both.lhe"), false, true, Monitor.SILENT))
                .hasMessageContaining("rounding");
    }
}
