package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.card.Settings;
import hep.caliburn.histogram.Axis;
import hep.caliburn.output.Outputs;
import hep.caliburn.request.Monitor;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
    @TempDir
    Path folder;

    @Test
    void aFaultInAHistogramLeavesTheEvents() {
        Heard heard = new Heard();
        Run run = shard().monitor(heard).histogram("own", Axis.of("x", 2, 0, 1), fermions -> {
            throw new IllegalStateException("my mistake");
        });
        assertThatThrownBy(() -> run.generate(paths("x.aida", "x.lhe"), false)).hasMessageContaining("my mistake");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("x.lhe", "x.cmnd");
        assertThat(SampleFiles.inspect(folder.resolve("x.lhe")).events()).isEqualTo(3);
        assertThat(heard.warnings).anyMatch(warning -> warning.contains("Written whole: " + folder.resolve("x.lhe")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.html", "x.aida"})
    void aSecondaryFileThatFailsCostsNoOther(String blocked) throws IOException {
        Settings settings = new Settings(shard().card());
        try (EventSource source = shard().events();
                Outputs outputs =
                        new Outputs(paths("x.html", "x.aida", "x.lhe"), null, false, settings, Monitor.SILENT)) {
            Files.writeString(folder.resolve(blocked), "another program's");
            assertThatThrownBy(() -> source.write(outputs))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContainingAll("meanwhile", "Not written: " + folder.resolve(blocked) + ".");
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("x.html", "x.aida", "x.lhe", "x.cmnd");
        assertThat(folder.resolve(blocked)).hasContent("another program's");
        assertThat(SampleFiles.inspect(folder.resolve("x.lhe")).events()).isEqualTo(3);
    }

    @Test
    void twoNamesOfOneFileAreRefused() throws IOException {
        Files.createSymbolicLink(folder.resolve("x.aida"), Path.of("x.lhe"));
        assertThatThrownBy(() -> shard().generate(paths("x.lhe", "x.aida"), true))
                .hasMessageContaining("are one file");
        assertThat(folder.toFile().list()).containsExactly("x.aida");
    }

    /** One of many shards fills its histograms from few points. */
    private static Run shard() {
        return Stored.run(300).with("run.shard", "0/100");
    }

    private List<Path> paths(String... names) {
        return Stream.of(names).map(folder::resolve).toList();
    }

    @Test
    void aCommandFileThatAUserWroteOrEditedStaysAndStopsNothing() throws IOException {
        Path commands = folder.resolve("x.cmnd");
        Stored.run(3).generate(paths("x.lhe"), false);
        Stored.run(4).generate(paths("x.lhe"), true);
        assertThat(commands)
                .content()
                .contains(
                        "Beams:LHEF = " + folder.resolve("x.lhe") + "\n",
                        "Main:numberOfEvents = 4\n",
                        "allowBeamRecoil = off");

        String edited = Files.readString(commands) + "Random:setSeed = on\n";
        Files.writeString(commands, edited);
        assertThat(Stored.run(5).generate(paths("x.lhe"), true).files()).isEqualTo(paths("x.lhe", "x.lhe.cmnd"));
        assertThat(folder.resolve("x.lhe.cmnd")).content().contains("Main:numberOfEvents = 5\n");

        Files.writeString(folder.resolve("x.lhe.cmnd"), "mine");
        Heard heard = new Heard();
        assertThat(Stored.run(6).monitor(heard).generate(paths("x.lhe"), true).files())
                .isEqualTo(paths("x.lhe"));
        assertThat(heard.warnings)
                .anyMatch(warning ->
                        warning.contains("x.lhe; Main:numberOfEvents = 6; TimeShower:allowBeamRecoil = off"));
        assertThat(commands).hasContent(edited);
        assertThat(folder.resolve("x.lhe.cmnd")).hasContent("mine");
    }

    @Test
    void twinsGetACommandFileEachAndOneOfTheFirstReleaseIsReplaced() throws IOException {
        Files.writeString(folder.resolve("x.cmnd"), """
                ! Pythia 8 settings for the Caliburn sample of the same name. Read them with Pythia::readFile.
                ! Decay each tau with the helicity in the file; by default Pythia ignores it for tau pairs.
                TauDecays:externalMode = 0
                """);
        Stored.run(3).generate(paths("x.lhe.gz", "x.lhe"), false);
        assertThat(folder.resolve("x.cmnd")).content().contains("x.lhe\n");
        assertThat(folder.resolve("x.lhe.gz.cmnd")).content().contains("x.lhe.gz\n");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeHasItsCommandFileBeforeItHasAReader() throws Exception {
        Shell.in(folder).run("mkfifo", "x.lhe").succeeds();
        CompletableFuture<Summary> run =
                CompletableFuture.supplyAsync(() -> Stored.run(3).generate(paths("x.lhe"), false));
        Shell.await("the command file", () -> run.isDone() || Files.exists(folder.resolve("x.cmnd")));
        assertThat(folder.resolve("x.cmnd")).content().contains("Main:numberOfEvents = 3\n");
        assertThat(Shell.in(folder).run("grep", "-c", "<event>", "x.lhe").out()).isEqualTo("3\n");
        assertThat(run.get().events()).isEqualTo(3);
    }

    @Test
    void shardsLeaveHepSimsDescriptionOfAll() throws IOException {
        Run run = Stored.run(9).with("output.hepsim", true);
        run.with("run.shard", "2/3").generate(paths("2.promc"), false);
        double sigma = run.with("run.shard", "0/3")
                .generate(paths("0.promc"), false)
                .sample()
                .crossSection()
                .sigma();
        Properties metadata = new Properties();
        metadata.load(new StringReader(Files.readString(folder.resolve("metadata.txt"))));
        assertThat(metadata)
                .containsEntry("n-promc-files", "2")
                .containsEntry("events", "3")
                .containsEntry("total_events", "6")
                .containsEntry("missing_shards", "1")
                .containsKeys("process", "energy_gev");
        assertThat(Double.valueOf(metadata.getProperty("sigma_pb"))).isEqualTo(sigma);
        assertThat(Double.valueOf(metadata.getProperty("total_lumi_pb_inv"))).isEqualTo(6 / sigma);
        assertThat(folder.resolve("logfile.txt")).content().contains("hepsim = true", "events = 6");
        try (ZipFile zip = new ZipFile(folder.resolve("files.zip").toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("files")))
                    .hasContent("# promc_files\n" + Files.size(folder.resolve("0.promc")) + " 0.promc\n"
                            + Files.size(folder.resolve("2.promc")) + " 2.promc\n");
        }

        assertThatThrownBy(() -> run.with("run.shard", "0/3").generate(paths("again.promc"), false))
                .hasMessageContainingAll("must make one sample", "both hold shard 0/3");
        Files.writeString(folder.resolve("metadata.txt"), "mine");
        assertThatThrownBy(() -> run.with("run.shard", "1/3").generate(paths("1.promc"), false))
                .hasMessageContaining("exists");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "0.promc", "2.promc", "metadata.txt", "files.zip", "dirs.idx", "logfile.txt");
    }
}
