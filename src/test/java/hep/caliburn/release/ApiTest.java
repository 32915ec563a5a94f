package hep.caliburn.release;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.support.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class ApiTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void everySignatureOfAReleaseRemains(String version) throws Exception {
        List<String> release = Files.readAllLines(Stored.release(version).resolve("api.txt"));
        assertThat(release).contains("card.Key has static card.Key SQRT_S", "request.Monitor is open");
        assertThat(Signatures.breaks(release, Signatures.ofApi().lines)).isEmpty();
    }

    @Test
    void theCheckFindsEachKindOfBreakAndAllowsAdditions() {
        assertThat(Signatures.breaks(listing(Before.class), listing(After.class)))
                .containsExactlyInAnyOrder(
                        "gone: Api has void removed()",
                        "gone: Api has java.util.List<String> retyped()",
                        "gone: Api has void widened(int)",
                        "gone: Api has static void unbound()",
                        "gone: Api has void throwing()",
                        "gone: Api$Kind has static Api$Kind DROPPED",
                        "gone: Api$Pair has new(int)",
                        "new: Api demands void hardened()",
                        "new: Api demands void required()");
    }

    @Test
    void theManualListsTheClassesThatAreChecked() throws IOException {
        String table = Files.readString(Path.of("docs/library.md"))
                .split("## The public API")[1]
                .split("\n## ")[0];
        List<String> named = table.lines()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split("\\|"))
                .flatMap(cells -> cells[1].contains("event.*")
                        ? found("`(\\w+)`", cells[2]).map(name -> "event." + name)
                        : found("`([\\w.]+)`", cells[1]))
                .map(name -> "hep.caliburn." + name)
                .toList();
        assertThat(named).containsExactlyInAnyOrderElementsOf(Signatures.LISTED);
    }

    @Test
    void theJavadocCoversTheApiAndNothingElse() throws Exception {
        assertThat(found("<sourceFileInclude>(.*)\\.java<", Files.readString(Path.of("pom.xml")))
                        .filter(file -> !file.endsWith("package-info")))
                .hasSameElementsAs(Signatures.ofApi().types.stream()
                        .map(type -> type.getNestHost().getName().replace('.', '/'))
                        .toList());
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static List<String> listing(Class<?> type) {
        return new Signatures(List.of(type))
                .lines.stream()
                        .map(line -> line.replace("release.ApiTest$" + type.getSimpleName(), "Api"))
                        .toList();
    }

    public interface Before {
        enum Kind {
            KEPT,
            DROPPED
        }

        record Pair(int first) {}

        default void removed() {}

        default List<String> retyped() {
            return List.of();
        }

        default void widened(int number) {}

        static void unbound() {}

        default void throwing() {}

        default void hardened() {}
    }

    public interface After {
        enum Kind {
            KEPT,
            ADDED
        }

        record Pair(int first, int second) {}

        default List<Integer> retyped() {
            return List.of();
        }

        default void widened(long number) {}

        default void unbound() {}

        default void throwing() throws IOException {}

        void hardened();

        void required();

        default void optional() {}
    }
}
