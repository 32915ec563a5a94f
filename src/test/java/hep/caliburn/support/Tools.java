package hep.caliburn.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;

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
            System.err.println("SKIPPED: this test needs " + name);
            Assumptions.abort("this test needs " + name);
        }
    }
}
