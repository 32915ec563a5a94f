package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.histogram.Axis;
import hep.caliburn.request.Monitor;
import hep.caliburn.run.Outputs;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Heard;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
        assertThat(folder.toFile().list()).containsExactly("x.lhe");
        assertThat(SampleFiles.inspect(folder.resolve("x.lhe")).events()).isEqualTo(3);
        assertThat(heard.warnings).anyMatch(warning -> warning.contains("Written whole: " + folder.resolve("x.lhe")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.html", "x.aida", "x.cmnd"})
    void aSecondaryFileThatFailsCostsNoOther(String blocked) throws IOException {
        Settings needsCommands = new Settings(Cards.paper("ta- ta+ u u~", 200).with(Key.EVENTS, 3));
        try (EventSource source = shard().events();
                Outputs outputs =
                        new Outputs(paths("x.html", "x.aida", "x.lhe"), null, false, needsCommands, Monitor.SILENT)) {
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
}
