package hep.caliburn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.support.Shell;
import hep.caliburn.support.Statistics;
import hep.caliburn.support.Stored;
import hep.caliburn.validation.Case;
import hep.caliburn.validation.References;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    private static final String CARD = Stored.CARD.toString();
    private static final String GRID = Stored.GRID.toString();

    @TempDir
    Path folder;

    @Test
    void generatePrintsOneObjectAndReplacesOnlyWithForce() throws IOException {
        String file = Files.writeString(folder.resolve("x.lhe"), "older").toString();
        assertThat(run("generate", "--grid", GRID, "-o", file).err()).contains("--force");
        assertThat(Path.of(file)).hasContent("older");
        Shell.Result result = run(
                        "generate", "--grid", GRID, "-n", "12", "--seed", "3", "-o", file, "--force", "--json")
                .succeeds();
        assertThat(result.out().strip())
                .startsWith("{")
                .endsWith("}")
                .contains(
                        "\"seed\" : 3",
                        "\"events\" : 12",
                        "\"sigma_pb\"",
                        "\"error_pb\"",
                        "\"points\"",
                        "\"relative_variance\"",
                        "\"final_state\" : \"mu- vm~ c s~\"",
                        "\"unweighting_efficiency\"",
                        "\"overweight_fraction\"");
        assertThat(Path.of(file))
                .hasContent(run("generate", "--grid", GRID, "-n", "12", "--seed", "3", "-o", "-")
                        .succeeds()
                        .out());
        assertThat(run("inspect", file).succeeds().out()).contains("12 of 12", "is whole");
        Files.writeString(Path.of(file), Files.readString(Path.of(file)).replace("</LesHouchesEvents>", ""));
        assertThat(run("inspect", file).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xsec,--process,mu- vm~ u d~                | sqrt_s
            xsec,--sqrt-s,200,--process,mu- mu+ u d~   | charge
            xsec,CARD,--set,model.mww=80               | model.mw
            xsec,CARD,--set,run.events=5               | no effect
            xsec,CARD,--set,output.hepsim=true         | no effect
            xsec,CARD,--set,output.stdhep_extended=true | no effect
            xsec,CARD,--precison,0.1                   | --precision
            xsec,absent.toml                           | absent.toml
            generate,CARD,-o,x.root                    | .lhe
            generate,CARD,-o,absent/x.lhe              | absent
            generate,CARD,-o,-,--shard,2/2             | shard
            """)
    void aWrongRequestGetsOneMessageBeforeAnyTuning(String arguments, String cause) {
        Shell.Result result = run(arguments.replace("CARD", CARD).split(","));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err().replaceAll("(?m)^(note|warning): .*\n", ""))
                .startsWith("error: ")
                .contains(cause)
                .hasLineCount(1);
    }

    @Test
    void meReadsASpreadsheetsCopyOfTheReference() throws IOException {
        List<String> lines = Files.readAllLines(
                        Path.of("src/main/resources/hep/caliburn/validation/matrix-elements.tsv"))
                .subList(0, 4);
        Path file = Files.writeString(
                folder.resolve("points.tsv"),
                String.join("\r\n\r\n", lines).replace("\t-", "\t\u2212").toUpperCase(Locale.ROOT),
                StandardCharsets.UTF_16);
        List<String> printed = run("me", file.toString(), "--model", "excalibur")
                .succeeds()
                .out()
                .lines()
                .toList();
        assertThat(printed).hasSize(3).first().isEqualTo("me2\tme2_LR\tme2_RL\tme2_LL\tme2_RR");
        assertThat(Double.parseDouble(printed.get(2).split("\t")[1]))
                .isCloseTo(
                        References.rows("matrix-elements.tsv", "final_state")
                                .get(1)
                                .number("me2_LR"),
                        withinPercentage(1e-8));
    }

    @Test
    void processesAndDiagramsGiveThePapersCounts() {
        assertThat(run("processes", "e- ve~ u d~", "--json").succeeds().out())
                .contains("\"abelian\" : 16", "\"non_abelian\" : 4");
        assertThat(run("diagrams", "e- e+ ve ve~", "-o", folder + "/x.svg", "-o", folder + "/x.pdf")
                        .succeeds()
                        .out())
                .contains("56 diagrams");
        assertThat(folder.resolve("x.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("<svg", "</svg>")
                .matches(svg -> svg.split("<path").length > 56 * 9, "nine lines for each diagram");
        assertThat(folder.resolve("x.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF")
                .contains("%%EOF");
    }

    @Test
    void aScanGivesATableACsvFileAndAPlot() throws IOException {
        run(
                        "xsec",
                        CARD,
                        "--sqrt-s",
                        "190:200:10",
                        "--precision",
                        "0.01",
                        "-o",
                        folder + "/x.csv",
                        "-o",
                        folder + "/x.png")
                .succeeds();
        List<String> lines = Files.readAllLines(folder.resolve("x.csv"));
        double[] last = Arrays.stream(lines.get(2).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(lines.get(0)).isEqualTo("sqrt_s,sigma_pb,error_pb,heavy_sigma_pb,heavy_error_pb");
        Statistics.assertAgree(
                last[1] / 2,
                last[2] / 2,
                Case.A.reference().value(),
                Case.A.reference().error());
        assertThat(ImageIO.read(folder.resolve("x.png").toFile()).getWidth()).isGreaterThan(500);
    }

    @Test
    void severalFilesOverlayWithARatio() {
        String aida = Stored.FOLDER.resolve("sample.aida").toString();
        run("report", aida, aida, "--label", "first", "--label", "<b>", "-o", folder + "/x.html")
                .succeeds();
        assertThat(folder.resolve("x.html"))
                .content(StandardCharsets.UTF_8)
                .contains("ratio", "first", "&lt;b&gt;", "mu- vm~ c s~", "excalibur")
                .doesNotContain("<b>", "NaN");
    }

    private static Shell.Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(arguments, out, new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Shell.Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void verboseAndInspectShowWhatEachCutMeans() {
        String verbose = run(
                        "xsec",
                        "--process",
                        "mu- vm~ u d~",
                        "--process",
                        "vm mu+ d u~",
                        "--sqrt-s",
                        "240",
                        "--cut",
                        "E(mu-) > 90 or E(mu+) > 90",
                        "--precision",
                        "0.1",
                        "--verbose")
                .succeeds()
                .out();
        assertThat(verbose).contains("in mu- vm~ u d~: E(mu-) > 90\n", "in vm mu+ d u~: E(mu+) > 90\n");
        assertThat(run("inspect", GRID).succeeds().out()).contains("in mu- vm~ c s~: m(c, s~) > 10\n");
    }
}
