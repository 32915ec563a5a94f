package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.Inspection;
import hep.caliburn.SampleFiles;
import hep.caliburn.report.Report;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    @TempDir
    Path folder;

    @Property(seed = "1", tries = 300)
    void aCutOffFileIsNeverWhole(@ForAll("names") String name, @ForAll @IntRange(min = 2, max = 12_000) int lost)
            throws IOException {
        byte[] bytes = stored(name);
        assertThat(inspect(name, Arrays.copyOf(bytes, Math.max(0, bytes.length - lost))))
                .isEmpty();
    }

    @Property(seed = "2", tries = 500)
    void aChangedByteIsRefusedOrLeavesASoundSample(
            @ForAll("names") String name, @ForAll @IntRange(max = 12_000) int place, @ForAll byte value)
            throws IOException {
        byte[] bytes = stored(name);
        bytes[place % bytes.length] = value;
        inspect(name, bytes).ifPresent(found -> {
            assertThat(found.events()).isIn(0L, 6L);
            assertThat(found.meanWeight() + found.crossSection().sigma()).isFinite();
        });
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of("lhe", "hepmc", "hepmc2", "slcio", "promc", "stdhep", "parquet", "aida", "grid")
                .map(extension -> "sample." + extension);
    }

    /** Python's XML library drops the last line end, and may add a declaration. */
    @ParameterizedTest
    @ValueSource(strings = {"sample.lhe", "sample.hepmc", "sample.hepmc2"})
    void aFileIsWholeWithoutItsLastLineEnd(String name) throws IOException {
        String text = (name.endsWith("lhe") ? "<?xml version='1.0' encoding='utf-8'?>\n" : "")
                + new String(stored(name), StandardCharsets.US_ASCII).strip().replace("\"/>", "\" />");
        assertThat(inspect(name, text.getBytes(StandardCharsets.US_ASCII))
                        .orElseThrow()
                        .events())
                .isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"' 13 1 ', ' 11 1 '", "' 24 2 ', ' -24 2 '", "' 24 2 ', ' 6 2 '", "' -11 -1 ', ' -13 -1 '"})
    void aWrongParticleCodeIsRefused(String right, String wrong) throws IOException {
        String text = new String(stored("sample.lhe"), StandardCharsets.US_ASCII);
        Path file = Files.writeString(folder.resolve("x.lhe"), text.replaceFirst("\n" + right, "\n" + wrong));
        assertThat(SampleFiles.inspect(file).problem().orElseThrow()).contains("not those of its process");
    }

    @Test
    void noEntityIsLoaded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        Path file = Files.writeString(
                folder.resolve("x.aida"),
                Files.readString(Stored.FOLDER.resolve("sample.aida"))
                        .replaceFirst(
                                "<!DOCTYPE[^>]*>", "<!DOCTYPE aida [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>")
                        .replace("</aida>", "&e;</aida>"));
        assertThatThrownBy(() -> Report.of(List.of(file)))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("entity");
    }

    @Test
    void decompressionIsBounded() throws IOException {
        Path file = folder.resolve("x.lhe.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            Files.copy(Stored.FOLDER.resolve("sample.lhe"), out);
            out.write(" ".repeat(40 << 20).getBytes(StandardCharsets.US_ASCII));
        }
        assertThat(SampleFiles.inspect(file).problem().orElseThrow()).contains("200-fold");
    }

    private static byte[] stored(String name) throws IOException {
        return Files.readAllBytes(Stored.FOLDER
                .resolveSibling(
                        name.matches(".*(hepmc2|parquet)")
                                ? "format-3"
                                : name.endsWith(".slcio") ? "format-2" : "format-1")
                .resolve(name));
    }

    /** What a file holds, if it is whole. Anything thrown but a refusal fails the test. */
    private static Optional<Inspection> inspect(String name, byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("damaged", name), bytes);
        try {
            return Optional.of(SampleFiles.inspect(file)).filter(Inspection::isWhole);
        } catch (RequestException e) {
            assertThat(e.getMessage()).contains(file.toString());
            return Optional.empty();
        } finally {
            Files.delete(file);
        }
    }
}
