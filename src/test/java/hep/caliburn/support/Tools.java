package hep.caliburn.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.python.util.PythonInterpreter;

/** Programs that some tests need. */
public final class Tools {
    private Tools() {}

    public static boolean has(String program) {
        return Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(":"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Skips the test, and says so, if a tool is absent. In CI that is a failure. */
    public static void require(String name, boolean present) {
        if (!present) {
            assertThat(System.getenv("CI")).as("CI, with %s absent", name).isNotEqualTo("true");
            skip(name);
        }
    }

    /** The folder in which a program is installed that CI cannot build. Skips the test, and says so, without it. */
    public static Path installed(String program, String variable) {
        String folder = System.getenv(variable);
        if (folder == null) {
            skip(program + ", in the folder that " + variable + " names");
        }
        return Path.of(folder).toAbsolutePath();
    }

    /** The folder into which .ci/install-downstream put its programs. */
    public static Path downstream() {
        String folder = System.getenv("CALIBURN_DOWNSTREAM");
        require("the programs that .ci/install-downstream installs", folder != null);
        return Path.of(folder).toAbsolutePath();
    }

    /** Builds a program of src/test/cpp against an installed library. */
    public static String compile(String name, Path into, Path prefix, String... libraries)
            throws IOException, InterruptedException {
        Path program = into.resolve(name);
        if (!Files.exists(program)) {
            Stream<String> start = Stream.of(
                    "g++",
                    "-std=c++17",
                    Path.of("src/test/cpp", name + ".cc").toAbsolutePath().toString(),
                    "-o",
                    name,
                    "-I" + prefix.resolve("include"));
            Stream<String> paths = Stream.of("lib", "lib64")
                    .map(prefix::resolve)
                    .flatMap(lib -> Stream.of("-L" + lib, "-Wl,-rpath," + lib));
            Shell.in(into)
                    .run(Stream.of(start, paths, Stream.of(libraries))
                            .flatMap(words -> words)
                            .toArray(String[]::new))
                    .succeeds();
        }
        return program.toString();
    }

    public static Path jython() throws URISyntaxException {
        return Path.of(PythonInterpreter.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    public static void skip(String need) {
        System.err.println("SKIPPED: this test needs " + need);
        Assumptions.abort("this test needs " + need);
    }
}
