package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.EventFile;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.run.Merge;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import hep.caliburn.support.Stored;
import hep.caliburn.validation.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {".lhe", ".lhe.gz", ".hepmc", ".hepmc.gz", ".promc", ".stdhep"})
    void mergedShardsAreTheEventsOfOneRun(String extension) {
        Run run = Stored.run(4300);
        Path merged = merge(
                extension,
                Stream.of(2, 0, 1)
                        .map(k -> write(run.with("run.shard", k + "/3"), k + extension))
                        .toList());
        List<Event> events = events(merged);
        assertThat(events.equals(events(write(run, "whole" + extension)))).isTrue();
        assertThat(events.stream()
                        .map(event -> event.fermions().get(3))
                        .distinct()
                        .count())
                .isEqualTo(4300);
        assertThat(SampleFiles.inspect(merged).crossSection()).isEqualTo(run.crossSection());
        assertThat(write(run.with("run.shard", "1/3").with("run.threads", 3), "again" + extension))
                .hasSameBinaryContentAs(folder.resolve(1 + extension));
    }

    @Test
    void independentWeightedRunsKeepTheMeanWeightAndShrinkTheError() {
        Run run = Run.of(Cards.rough(Case.A.card(), 300).with(Key.WEIGHTED, true));
        List<Path> files = List.of(
                write(run.with("run.seed", 1), "1.lhe"),
                write(run.with("run.seed", 2).with("run.events", 100), "2.lhe"));
        CrossSection first = SampleFiles.inspect(files.get(0)).crossSection();
        CrossSection second = SampleFiles.inspect(files.get(1)).crossSection();
        Inspection merged = SampleFiles.inspect(merge(".lhe", files));
        assertThat(merged.events()).isEqualTo(400);
        assertThat(merged.meanWeight())
                .isCloseTo(merged.crossSection().sigma(), withinPercentage(1e-8))
                .isStrictlyBetween(Math.min(first.sigma(), second.sigma()), Math.max(first.sigma(), second.sigma()));
        assertThat(merged.crossSection().error())
                .isCloseTo(1 / Math.hypot(1 / first.error(), 1 / second.error()), withinPercentage(1e-8));
    }

    @Test
    void mergedHistogramsAverageAndMissingShardsAreReported() {
        List<Path> files = Stream.of(0, 1, 2, 4)
                .map(k -> write(Stored.run(100).with("run.shard", k + "/20"), k + ".aida"))
                .toList();
        Heard heard = new Heard();
        SampleFiles.merge(files, folder.resolve("all.aida"), false, false, heard);
        assertThat(heard.warnings).singleElement().asString().contains("3,5-19");
        Histogram.Bin one = HistogramFile.read(files.get(0)).histograms().get(0).inRange();
        Histogram.Bin all = HistogramFile.read(folder.resolve("all.aida"))
                .histograms()
                .get(0)
                .inRange();
        Statistics.assertAgree(all.height(), 0, one.height(), one.error());
        assertThat(all.error()).isCloseTo(one.error() / 2, withinPercentage(5));
        assertThatThrownBy(() -> merge(".aida", files)).hasMessageContaining("missing");
    }

    @Test
    void filesThatMustNotBeJoinedAreRefused() throws IOException {
        Path first = write(Stored.run(20).with("run.shard", "0/2"), "0.lhe");
        Path second = write(Stored.run(20).with("run.shard", "1/2"), "1.lhe");
        String text = Files.readString(second);
        Map<String, Path> wrong = Map.of(
                "both hold shard 0/2", Files.copy(first, folder.resolve("copy.lhe")),
                "may repeat", write(Stored.run(20).with("run.shard", "1/3"), "third.lhe"),
                "beams.sqrt_s",
                        write(Run.of(Cards.rough(Card.read(Stored.CARD), 5).with(Key.SQRT_S, 190)), "other.lhe"),
                "cut off", Files.writeString(folder.resolve("cut.lhe"), text.substring(0, text.lastIndexOf("<event>"))),
                "newer", Files.writeString(folder.resolve("newer.lhe"), text.replace("format = 2", "format = 99")));
        wrong.forEach((cause, file) -> assertThatThrownBy(() -> merge(".lhe", List.of(first, file)))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause));
        assertThat(folder).isDirectoryNotContaining("glob:**merged*");
    }

    private Path write(Run run, String name) {
        return run.generate(List.of(folder.resolve(name)), false).files().get(0);
    }

    private Path merge(String extension, List<Path> files) {
        return SampleFiles.merge(files, folder.resolve("merged" + extension), false, true, Monitor.SILENT)
                .files()
                .get(0);
    }

    private static List<Event> events(Path path) {
        try (EventFile file = Merge.open(path)) {
            return Stream.generate(file::next).takeWhile(Objects::nonNull).toList();
        }
    }
}
