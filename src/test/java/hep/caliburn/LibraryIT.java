package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.support.Shell;
import hep.caliburn.support.Stored;
import hep.caliburn.support.Tools;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that use the library in a JVM of their own, which lacks the vector module. */
class LibraryIT {
    @TempDir
    Path folder;

    @Test
    void theManualsExamplesCompileAndRun() throws Exception {
        Matcher blocks = Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```")
                .matcher(Files.readString(Path.of("docs/library.md")));
        while (blocks.find()) {
            Path source = Files.writeString(folder.resolve(blocks.group(2) + ".java"), blocks.group(1));
            assertThat(ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-proc:none", "-cp", Shell.JAR, source.toString()))
                    .isZero();
        }
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve("hep.caliburn.io.EventFormat"),
                "Masses\n");
        String classPath = Shell.JAR + File.pathSeparator + ".";

        Shell.Result example =
                Shell.in(folder).run(Shell.JAVA, "-cp", classPath, "Example").succeeds();
        assertThat(example.err()).isEmpty();
        assertThat(example.out()).hasLineCount(2).contains(" pb", "softest muon: 25.");
        assertThat(SampleFiles.inspect(folder.resolve("example.lhe")).events()).isEqualTo(1000);
        assertThat(SampleFiles.inspect(folder.resolve("example.aida")).histograms())
                .containsExactly("/quarks");

        Shell.in(folder)
                .run(
                        Shell.JAVA,
                        "-cp",
                        classPath,
                        "hep.caliburn.cli.Main",
                        "generate",
                        Stored.CARD.toString(),
                        "--grid",
                        Stored.GRID.toString(),
                        "-o",
                        "x.masses")
                .succeeds();
        try (EventSource source = Stored.run(6).events()) {
            assertThat(Files.readAllLines(folder.resolve("x.masses")))
                    .isEqualTo(source.stream()
                            .map(event -> Double.toString(event.fermions().mass(5, 6)))
                            .toList());
        }
    }

    @Test
    void jythonDrivesTheEventSource() throws Exception {
        Files.writeString(folder.resolve("script.py"), """
                from hep.caliburn import Run
                from hep.caliburn.card import Card
                card = Card.empty().with("process", "mu- vm~ u d~").with("beams.sqrt_s", 200).with("run.events", 50)
                card = card.with("run.precision", 0.05).with("run.overweight", 0.1).with("run.seed", 1)
                source = Run.of(card).where(lambda fermions: fermions.get(3).energy() > 60).events()
                energies = [event.fermions().get(3).energy() for event in source]
                source.close()
                print("%d %s" % (len(energies), min(energies) > 60))
                """);
        assertThat(Shell.in(folder)
                        .run(
                                Shell.JAVA,
                                "-Dpython.cachedir.skip=true",
                                "-cp",
                                Shell.JAR + File.pathSeparator + Tools.jython(),
                                "org.python.util.jython",
                                "-S",
                                "script.py")
                        .succeeds()
                        .out())
                .isEqualToIgnoringNewLines("50 True");
    }
}
