package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PendingFileTest {
    private static final byte[] NEWER = "newer".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    @Test
    void theContentIsForcedToDiskUnderItsHiddenNameAndThenTheFolder() throws IOException {
        Path log = folder.resolve("log.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            PendingFile.write(folder.resolve("x.lhe"), false, NEWER);
            recording.dump(log);
        }
        String real = folder.toRealPath().toString();
        List<String> forced = RecordingFile.readAllEvents(log).stream()
                .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                .map(event -> event.getString("path"))
                .filter(path -> path != null && path.startsWith(real) && !path.endsWith(".jfr"))
                .toList();
        assertThat(forced).hasSize(2).endsWith(real);
        assertThat(forced.get(0)).contains(".x.lhe.").endsWith(".part");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-", "r--r-----", "rwxr-x---"})
    void aReplacedFileKeepsItsModeAndIsPrivateMeanwhile(String mode) throws IOException {
        Path name = Files.writeString(folder.resolve("x.lhe"), "older");
        Files.setPosixFilePermissions(name, PosixFilePermissions.fromString(mode));
        try (PendingFile file = new PendingFile(name, true);
                Stream<Path> files = Files.list(folder)) {
            Path hidden = files.filter(one -> !one.equals(name)).findFirst().orElseThrow();
            assertThat(mode(hidden)).isEqualTo("rw-------");
            file.complete(NEWER);
        }
        assertThat(name).hasContent("newer");
        assertThat(mode(name)).isEqualTo(mode);
    }

    @Test
    void aNewFileHasTheUsualMode() throws IOException {
        PendingFile.write(folder.resolve("x.lhe"), true, NEWER);
        assertThat(mode(folder.resolve("x.lhe"))).isEqualTo(mode(Files.createFile(folder.resolve("usual"))));
    }

    @Test
    void aChainOfDanglingLinksStaysAndItsTargetIsWritten() throws IOException {
        Path store = Files.createDirectory(folder.resolve("store"));
        Path inner = Files.createSymbolicLink(store.resolve("inner"), Path.of("real.lhe"));
        Path link = Files.createSymbolicLink(folder.resolve("x.lhe"), Path.of("store/inner"));
        PendingFile.write(link, true, NEWER);
        assertThat(List.of(link, inner)).allMatch(Files::isSymbolicLink);
        assertThat(store.resolve("real.lhe")).hasContent("newer");
    }

    @Test
    void aLinkThatLeadsNowhereIsRefusedAndKept() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        Path astray = Files.createSymbolicLink(folder.resolve("astray"), Path.of("absent/x.lhe"));
        assertThatThrownBy(() -> PendingFile.write(loop, true, NEWER)).hasMessageContaining("form a loop");
        assertThatThrownBy(() -> PendingFile.write(astray, true, NEWER)).hasMessageContaining("absent");
        assertThat(List.of(loop, astray)).allMatch(Files::isSymbolicLink);
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
