package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.EventFile;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.io.gzip.Gzip;
import hep.caliburn.output.Merge;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Statistics;
import hep.caliburn.support.Stored;
import hep.caliburn.validation.Case;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {".lhe", ".lhe.gz", ".hepmc", ".hepmc3.gz", ".slcio", ".promc", ".stdhep", ".parquet"})
    @Tag("long")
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

    @ParameterizedTest
    @ValueSource(strings = {".lhe.gz", ".hepmc.gz"})
    void compressedShardsAreCopiedAndStillChecked(String extension) throws IOException {
        Run run = Stored.run(60).with("run.weighted", true);
        List<Path> shards = Stream.of(0, 1, 2)
                .map(k -> write(run.with("run.shard", k + "/3"), k + extension))
                .toList();
        String last = Files.readString(shards.get(2), StandardCharsets.ISO_8859_1);
        String[] members = last.split("(?=\u001f\u008b\b\0\0\0\0\0\0)", -1);
        assertThat(members).hasSize(3);
        Path merged = merge(extension, shards);
        assertThat(Files.readString(merged, StandardCharsets.ISO_8859_1).contains(members[1]))
                .isTrue();

        // With a gap, HepMC's events need new numbers.
        SampleFiles.merge(List.of(shards.get(0), shards.get(2)), merged, true, false, Monitor.SILENT);
        assertThat(unzipped(Files.readAllBytes(merged))
                        .lines()
                        .filter(line -> line.startsWith("E "))
                        .map(line -> line.split(" ", -1)[1]))
                .isEqualTo(IntStream.rangeClosed(1, extension.equals(".lhe.gz") ? 0 : 40)
                        .mapToObj(Integer::toString)
                        .toList());
        Files.delete(merged);

        // A wrong momentum under a right checksum, a wrong checksum, too many events, and the tail of an older file.
        String text = unzipped(members[1].getBytes(StandardCharsets.ISO_8859_1));
        int place = text.length() / 2;
        ByteBuffer wrong = Gzip.member(StandardCharsets.US_ASCII.encode(
                text.substring(0, place) + text.substring(place).replace("e+01", "e+02")));
        for (String middle : List.of(
                StandardCharsets.ISO_8859_1.decode(wrong).toString(),
                members[1].substring(0, members[1].length() - 8) + "12345678",
                members[1].repeat(2),
                members[1] + members[2] + members[1].substring(100))) {
            Files.writeString(shards.get(2), members[0] + middle + members[2], StandardCharsets.ISO_8859_1);
            assertThatThrownBy(() -> merge(extension, shards))
                    .hasMessageContaining("2" + extension + " is not a whole");
            assertThat(merged).doesNotExist();
        }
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
                "newer", Files.writeString(folder.resolve("newer.lhe"), text.replace("format = 3", "format = 99")));
        wrong.forEach((cause, file) -> assertThatThrownBy(() -> merge(".lhe", List.of(first, file)))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(cause));
        assertThat(folder).isDirectoryNotContaining("glob:**merged*");
    }

    @Test
    void aFileWhoseCutTheFirstReleaseMisreadJoinsNoNewOne() throws IOException {
        Card card = Cards.rough(Grid.read(Stored.FOLDER.resolve("misread.grid")).physics(), 4);
        Run run = Run.of(card);
        String text = Files.readString(write(run, "new.lhe"));
        String other = text.replace("parts = [[" + run.seed() + ",", "parts = [[77,");
        Path old = Files.writeString(
                folder.resolve("old.lhe"), other.replaceFirst("(?m)^version = .*", "version = \"0.1.0\""));
        assertThatThrownBy(() -> join(folder.resolve("new.lhe"), old))
                .hasMessageContainingAll("0.1.0", "dropped a part");
        assertThat(events(join(folder.resolve("new.lhe"), Files.writeString(old, other))))
                .hasSize(8);
    }

    @Test
    void stdHepFilesMustShareTheirBlock() {
        Run run = Stored.run(4);
        Path plain = write(run.with("run.shard", "0/2"), "0.stdhep");
        Path extended = write(run.with("run.shard", "1/2").with("output.stdhep_extended", true), "1.stdhep");
        assertThatThrownBy(() -> merge(".stdhep", List.of(plain, extended)))
                .hasMessageContaining("output.stdhep_extended");
    }

    @Test
    void parameterPointsOfTheFirstReleaseGetTheMeansOfTheirWeights() throws IOException {
        Path old = Stored.FOLDER.resolve("sample.hepmc");
        double mean = events(old).stream()
                .mapToDouble(event -> event.variations().get(0))
                .average()
                .orElseThrow();
        String stated = Files.readAllLines(merge(".hepmc", List.of(old))).stream()
                .filter(line -> line.contains("GenCrossSection"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.valueOf(stated.split(" ", -1)[7])).isCloseTo(mean, withinPercentage(1e-8));
    }

    @Test
    void runsOfOneTuningSeedCountOnceHoweverTheyAreGrouped() {
        Path coarse = tuned(1, 5, 0.02);
        Path fine = tuned(2, 5, 0.005);
        Path other = tuned(3, 6, 0.02);
        assertThat(total(fine).error()).isLessThan(total(coarse).error());
        assertThat(total(join(coarse, fine))).isEqualTo(total(fine));

        CrossSection expected = total(join(fine, other));
        assertThat(expected.error())
                .isCloseTo(combined(total(fine).error(), total(other).error()), withinPercentage(1e-8));
        for (Path all : List.of(
                join(coarse, other, fine),
                join(join(other, coarse), fine),
                join(coarse, join(other, fine)),
                join(other, join(coarse, fine)))) {
            Inspection merged = SampleFiles.inspect(all);
            assertThat(merged.events()).isEqualTo(3);
            assertThat(merged.meanWeight()).isCloseTo(expected.sigma(), withinPercentage(1e-6));
            assertThat(merged.crossSection().sigma()).isCloseTo(expected.sigma(), withinPercentage(1e-8));
            assertThat(merged.crossSection().error()).isCloseTo(expected.error(), withinPercentage(1e-8));
            assertThat(merged.crossSection().processes().get(0).error())
                    .isCloseTo(expected.error() / 2, withinPercentage(1e-8));
        }
    }

    /** The runs in these files have the seeds 1 and 2; in the first file, both have the tuning seed 5. */
    @Test
    void mergesOfTheFirstFormatAreJudgedByTheirCard() {
        Path shared = Stored.FOLDER.resolve("merges/one-tuning-seed.lhe");
        Path independent = Stored.FOLDER.resolve("merges/two-seeds.lhe");
        double finest = SampleFiles.inspect(shared)
                .sample()
                .orElseThrow()
                .parts()
                .get(1)
                .error();
        assertThat(total(shared).error()).isLessThan(finest);
        Path late = tuned(3, 5, 0.02);
        assertThat(total(join(shared, late)).error()).isCloseTo(finest, withinPercentage(1e-8));

        Heard heard = new Heard();
        Summary merged = SampleFiles.merge(List.of(late, independent), folder.resolve("all.lhe"), false, true, heard);
        assertThat(merged.sample().crossSection().error())
                .isCloseTo(combined(total(late).error(), total(independent).error()), withinPercentage(1e-8));
        assertThat(heard.warnings).singleElement().asString().contains("two-seeds.lhe", "tuning seed");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aHistogramThatOneFileLacksIsRefused(int rich) {
        List<Path> files = Stream.of(0, 1)
                .map(k -> {
                    Run run = Stored.run(100).with("run.shard", k + "/100");
                    return write(
                            k == rich ? run.histogram("own", Axis.of("m", 2, 0, 200), f -> f.mass(3, 4)) : run,
                            k + ".aida");
                })
                .toList();
        assertThatThrownBy(() -> SampleFiles.merge(files, folder.resolve("all.aida"), false, false, Monitor.SILENT))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining((1 - rich) + ".aida lacks the histogram /own");
        assertThat(folder).isDirectoryNotContaining("glob:**all.aida*");
    }

    private Path tuned(int seed, int tuningSeed, double precision) {
        Card card = Card.read(Stored.CARD)
                .with(Key.EVENTS, 1)
                .with(Key.OVERWEIGHT, 0.1)
                .with(Key.SEED, seed)
                .with(Key.TUNING_SEED, tuningSeed)
                .with(Key.PRECISION, precision);
        return write(Run.of(card), seed + ".lhe");
    }

    private Path join(Path... files) {
        Path output = folder.resolve("join" + folder.toFile().list().length + ".lhe");
        SampleFiles.merge(List.of(files), output, false, true, Monitor.SILENT);
        return output;
    }

    private static String unzipped(byte[] bytes) throws IOException {
        return new String(
                new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes(), StandardCharsets.US_ASCII);
    }

    private static CrossSection total(Path file) {
        return SampleFiles.inspect(file).crossSection();
    }

    private static double combined(double error, double other) {
        return 1 / Math.hypot(1 / error, 1 / other);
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
