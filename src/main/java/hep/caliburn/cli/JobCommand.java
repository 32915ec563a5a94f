package hep.caliburn.cli;

import hep.caliburn.request.Words;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** How a batch job starts Caliburn: with the Java and the jar of this very program, so that all run the same code. */
final class JobCommand {
    /**
     * Java refuses a second collector, and a heap that starts above its limit. What the site sets is known only on the
     * node, so a shell chooses there, by the rule of {@code bin/caliburn}.
     */
    private static final String START = """
            set -f
            collector="%s"
            case "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${JAVA_OPTS:-}" in
              *UseSerialGC*|*UseParallelGC*|*UseZGC*|*UseShenandoahGC*|*UseEpsilonGC*|*-UseG1GC*) collector= ;;
              *AggressiveHeap*|*@*|*-XX:Flags=*|*VMOptionsFile=*) collector= ;;
            esac
            heap="-Xms256m -Xmx768m"
            case "${_JAVA_OPTIONS:-} ${JAVA_OPTS:-}" in *-Xm[sx]*|*HeapSize=*) heap= ;; esac
            exec "$0" $heap $collector ${JAVA_OPTS:-} "$@"
            """;

    private JobCommand() {}

    static List<String> words() {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> words = new ArrayList<>(List.of(
                "/bin/sh",
                "-c",
                Words.format(START, String.join(" ", options("collector"))),
                Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(options("compiler"));
        words.addAll(List.of(
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", "-cp", classPath, Main.class.getName()));
        return words;
    }

    /** The jar has copies of the launchers' files. */
    private static List<String> options(String kind) {
        try (InputStream in = Objects.requireNonNull(JobCommand.class.getResourceAsStream(kind + ".options"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
