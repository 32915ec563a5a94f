package hep.caliburn.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.SampleFiles;
import hep.caliburn.card.Card;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleSetTest {
    @TempDir
    Path folder;

    @Test
    void aFolderOfCardsIsOneCampaignThatCanBeResumed() throws IOException {
        Path cards = Files.createDirectory(folder.resolve("cards"));
        Files.writeString(
                cards.resolve("machine.toml"),
                "beams.sqrt_s = 240\nrun.seed = 1\nrun.precision = 0.01\nrun.overweight = 0.01\n");
        Files.writeString(cards.resolve("zh.toml"), "include = 'machine.toml'\nprocess = 'z h'\n");
        Files.writeString(
                cards.resolve("ww.toml"), "include = 'machine.toml'\nprocess = 'w+ w-'\nrun.luminosity = '10 /pb'\n");
        SampleSet set = new SampleSet(cards, UnaryOperator.identity(), OptionalDouble.of(1));
        Path campaign = folder.resolve("campaign");
        Supplier<List<SampleSet.Entry>> run = () -> set.prepare(
                campaign,
                OptionalInt.of(2),
                List.of("false"),
                false,
                Monitor.SILENT,
                (card, own) -> own.runHere(1, false, Monitor.SILENT));
        List<SampleSet.Entry> entries = run.get();
        assertThat(entries).map(SampleSet.Entry::name).containsExactly("ww", "zh");
        assertThat(entries.stream().mapToDouble(SampleSet.Entry::weight).toArray())
                .containsExactly(new double[] {100, 1}, within(0.5));
        for (SampleSet.Entry entry : entries) {
            assertThat(SampleFiles.inspect(campaign.resolve(entry.name() + ".lhe.gz"))
                                    .events()
                            * entry.weight())
                    .isCloseTo(1000 * entry.sigma(), within(1e-6));
        }

        byte[] whole = Files.readAllBytes(campaign.resolve("zh.lhe.gz"));
        FileTime kept = Files.getLastModifiedTime(campaign.resolve("zh/shards/0.lhe.gz"));
        Files.delete(campaign.resolve("zh.lhe.gz"));
        Files.write(campaign.resolve("zh/shards/1.lhe.gz"), new byte[10]);
        assertThat(SampleSet.prepared(campaign).values()).containsExactly(true, false);
        assertThat(run.get()).isEqualTo(entries);
        assertThat(campaign.resolve("zh.lhe.gz")).hasBinaryContent(whole);
        assertThat(Files.getLastModifiedTime(campaign.resolve("zh/shards/0.lhe.gz")))
                .isEqualTo(kept);
    }

    @Test
    void cardsThatIncludeEachOtherAreRefused() throws IOException {
        Path card = Files.writeString(folder.resolve("a.toml"), "include = 'a.toml'\n");
        assertThatThrownBy(() -> Card.read(card))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("circle");
    }
}
