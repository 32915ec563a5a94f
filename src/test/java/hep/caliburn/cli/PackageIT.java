package hep.caliburn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.Run;
import hep.caliburn.Version;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Shell;
import hep.caliburn.validation.Case;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageIT {
    @TempDir
    Path folder;

    @Test
    void neitherVectorWidthNorThreadsNorLocaleChangeAByte() throws Exception {
        Files.writeString(
                folder.resolve("card.toml"),
                Cards.rough(Case.B.card(), 5000)
                        .with(Key.SEED, 1)
                        .with(Key.ISR, true)
                        .toString());
        Run.of(Card.read(folder.resolve("card.toml"))).generate(List.of(folder.resolve("scalar.lhe.gz")), false);
        for (int lanes : new int[] {2, 4, 8}) {
            Shell.Result result = Shell.in(folder)
                    .run(
                            Shell.JAVA,
                            "-Dcaliburn.lanes=" + lanes,
                            "-Duser.language=" + (lanes == 2 ? "ar" : lanes == 4 ? "tr" : "de"),
                            "-jar",
                            Shell.JAR,
                            "generate",
                            "card.toml",
                            "--threads",
                            Integer.toString(lanes / 2),
                            "-o",
                            lanes + ".lhe.gz")
                    .succeeds();
            assertThat(result.err().lines().filter(line -> !line.contains("the parameters contradict")))
                    .noneMatch(line -> line.toLowerCase(Locale.ROOT).contains("warning"));
            assertThat(folder.resolve(lanes + ".lhe.gz")).hasSameBinaryContentAs(folder.resolve("scalar.lhe.gz"));
        }
    }

    @Test
    void theArchiveRunsAnywhereOnTheVectorPath() throws Exception {
        String name = "caliburn-" + Version.number();
        Shell shell =
                new Shell(Files.createDirectory(folder.resolve("my tools")), Map.of("JAVA_OPTS", "-Dcaliburn.lanes=4"));
        shell.run(
                        "tar",
                        "xzf",
                        Path.of("target", name + ".tar.gz").toAbsolutePath().toString())
                .succeeds();
        Shell.Result version = shell.run(name + "/bin/caliburn", "--version").succeeds();
        assertThat(version.out()).contains("vector lanes: 4");
        assertThat(version.err()).isEmpty();
        assertThat(List.of("cards/ww-200.toml", "aida-scripts/live.py", "docs/settings.md"))
                .allMatch(file -> Files.exists(shell.folder().resolve(name).resolve(file)));
        assertThat(shell.folder().resolve(name).resolve("bin/caliburn.cmd"))
                .content()
                .startsWith("@echo off\r\n")
                .contains("lib\\caliburn.jar")
                .doesNotContainPattern("[^\r]\n");
    }
}
