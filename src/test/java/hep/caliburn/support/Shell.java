package hep.caliburn.support;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs in a folder. */
public record Shell(Path folder, Map<String, String> environment) {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final String JAR =
            Path.of("target/caliburn.jar").toAbsolutePath().toString();
    public static final Path PLUGIN =
            Path.of("target/caliburn-jas3-" + Version.number() + ".jar").toAbsolutePath();

    private static final List<String> QUICK_START =
            List.of("-XX:+UseSerialGC", "@" + Path.of("bin/compiler.options").toAbsolutePath());

    private static final Duration PATIENCE = Duration.ofMinutes(Boolean.getBoolean("caliburn.downstream") ? 20 : 3);

    public record Result(int status, String out, String err) {
        public Result succeeds() {
            assertThat(status).as(out + err).isZero();
            return this;
        }
    }

    public static Shell in(Path folder) {
        return new Shell(folder, Map.of());
    }

    /** The packaged command with these arguments. */
    public static String[] caliburn(String... arguments) {
        return Stream.of(
                        Stream.of(JAVA, "-Xmx256m"), QUICK_START.stream(), Stream.of("-jar", JAR), Stream.of(arguments))
                .flatMap(words -> words)
                .toArray(String[]::new);
    }

    public static void await(String what, java.util.concurrent.Callable<Boolean> condition) throws Exception {
        for (Instant end = Instant.now().plus(PATIENCE); !condition.call(); Thread.sleep(100)) {
            assertThat(Instant.now()).as("waiting for " + what).isBefore(end);
        }
    }

    public ProcessBuilder builder(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(environment);
        return builder;
    }

    public Result run(String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", "");
        Path err = Files.createTempFile("err", "");
        Process process = builder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("the end of %s", List.of(command))
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
