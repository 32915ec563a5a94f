package hep.caliburn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.caliburn.support.Shell;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsIT {
    private static final String GRID = Stored.GRID.toString();

    @TempDir
    Path folder;

    @BeforeEach
    void writeAnOlderFile() throws IOException {
        Files.writeString(folder.resolve("x.lhe"), "older");
    }

    @ParameterizedTest
    @ValueSource(strings = {"KILL", "INT"})
    void aSignalLeavesNoPartialFile(String signal) throws Exception {
        // A background job inherits an ignored SIGINT, unlike one at a terminal; SIGTERM takes the same path in Java.
        boolean ignored = Shell.in(folder).run("sh", "-c", "kill -INT $$").status() == 0;
        Process process = Shell.in(folder)
                .builder(endless("-o", "x.hepmc.gz"))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Shell.await(
                    "events",
                    () -> Arrays.stream(folder.toFile().listFiles()).anyMatch(file -> file.length() > 100_000));
            Shell.in(folder)
                    .run(
                            "sh",
                            "-c",
                            "kill -" + (ignored && signal.equals("INT") ? "TERM" : signal) + " " + process.pid())
                    .succeeds();
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).isNotZero();
        assertNothingLost(signal.equals("KILL"));
    }

    /** A limit on the size of files fails a write as a full disk does. */
    @Test
    void aFullDiskFailsTheRun() throws Exception {
        Shell.Result result = Shell.in(folder)
                .run(Stream.concat(Stream.of("sh", "-c", "ulimit -f 2000; exec \"$@\"", "sh"), Stream.of(endless()))
                        .toArray(String[]::new));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("error: cannot write x.lhe").doesNotContain("Exception");
        assertNothingLost(false);
    }

    @Test
    void aClosedPipeFailsTheRun() throws Exception {
        Process process = Shell.in(folder).builder(endless("-o", "-")).start();
        try {
            assertThat(process.getInputStream().readNBytes(10_000))
                    .startsWith("<LesHouches".getBytes(StandardCharsets.US_ASCII));
            process.getInputStream().close();
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).isEqualTo(1);
            assertThat(process.getErrorStream())
                    .asString(StandardCharsets.UTF_8)
                    .contains("error: cannot write standard output");
        } finally {
            process.destroyForcibly();
        }
        assertNothingLost(false);
    }

    /** All but the last two would run for minutes or hours, if they started. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "generate CARD --precision 0.00002 -o y.lhe -o y.png",
                "xsec CARD --precision 0.00002 -o y.csv -o y.pdf",
                "validate -o y.svg",
                "diagrams mu- vm~ u d~ -o y.html -o y.svg",
                "report AIDA -o y.html -o y.png"
            })
    void withoutFontsAPictureIsRefusedBeforeAnyWork(String line, @TempDir Path home) throws Exception {
        Shell.Result result = withoutFonts(home, line);
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err().replaceAll("(?m)^(note|warning): .*\n", ""))
                .startsWith("error: cannot draw y.")
                .contains("fonts", ".html")
                .hasLineCount(1);
        assertNothingLost(false);
    }

    @Test
    void aPageNeedsNoFonts(@TempDir Path home) throws Exception {
        withoutFonts(home, "report AIDA -o y.html").succeeds();
        assertThat(folder.resolve("y.html")).content(StandardCharsets.UTF_8).contains("<svg", "</html>");
    }

    /** Java keeps a list of the fonts that it once found in the home folder. */
    private Shell.Result withoutFonts(Path home, String line) throws Exception {
        assumeTrue(OS.LINUX.isCurrentOs(), "only on Linux does Java take its fonts from fontconfig");
        Path empty = Files.writeString(home.resolve("fonts.conf"), "<fontconfig/>");
        Map<String, String> files = Map.of(
                "CARD",
                Stored.CARD.toString(),
                "AIDA",
                Stored.FOLDER.resolve("sample.aida").toString());
        return new Shell(folder, Map.of("FONTCONFIG_FILE", empty.toString()))
                .run(Stream.concat(
                                Stream.of(
                                        Shell.JAVA,
                                        "-XX:TieredStopAtLevel=1",
                                        "-Duser.home=" + home,
                                        "-jar",
                                        Shell.JAR),
                                Stream.of(line.split(" ")).map(word -> files.getOrDefault(word, word)))
                        .toArray(String[]::new));
    }

    private static String[] endless(String... more) {
        return Shell.caliburn(Stream.concat(
                        Stream.of(
                                "generate",
                                "--grid",
                                GRID,
                                "-n",
                                "1000000000",
                                "--seed",
                                "1",
                                "--force",
                                "-o",
                                "x.lhe"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private void assertNothingLost(boolean hiddenFilesRemain) {
        assertThat(folder.resolve("x.lhe")).hasContent("older");
        assertThat(Stream.of(folder.toFile().list()).filter(name -> !(hiddenFilesRemain && name.startsWith("."))))
                .containsExactly("x.lhe");
    }
}
