package hep.caliburn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.support.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java's own --version, given last among its options, ends each start before the program loads. */
class JobCommandTest {
    @TempDir
    Path folder;

    @Test
    void jobsAndTheLauncherTakeTheCollectorOfTheSiteAndOtherwiseG1() throws Exception {
        Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("caliburn");
        Files.copy(Path.of("bin/caliburn"), launcher);
        for (String options : List.of("compiler.options", "collector.options")) {
            Files.copy(Path.of("bin", options), launcher.resolveSibling(options));
        }
        Path jar = Files.createDirectory(folder.resolve("lib")).resolve("caliburn.jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
        Files.writeString(folder.resolve("options"), "-XX:+UseSerialGC\n");
        List<Map<String, String>> sites = List.of(
                Map.of("JAVA_TOOL_OPTIONS", "-Xms800m -XX:+UseSerialGC"),
                Map.of("JDK_JAVA_OPTIONS", "-XX:+UseParallelGC"),
                Map.of("JDK_JAVA_OPTIONS", "@options"),
                Map.of("_JAVA_OPTIONS", "-XX:+UseParallelGC -Xms800m"),
                Map.of("JAVA_OPTS", "-XX:+UseSerialGC -Xms800m"),
                Map.of("JAVA_TOOL_OPTIONS", "-XX:ActiveProcessorCount=1"));
        for (List<String> program : List.of(JobCommand.words(), List.of("sh", launcher.toString()))) {
            for (Map<String, String> site : sites) {
                List<String> command = new ArrayList<>(List.of(
                        "env",
                        "JAVA_HOME=" + System.getProperty("java.home"),
                        "JAVA_OPTS=" + site.getOrDefault("JAVA_OPTS", "") + " -XX:+PrintCommandLineFlags --version"));
                command.addAll(program);
                String flags = new Shell(folder, site)
                        .run(command.toArray(String[]::new))
                        .succeeds()
                        .out();
                assertThat(flags.contains("+UseG1GC"))
                        .as(site + flags)
                        .isEqualTo(site.containsValue("-XX:ActiveProcessorCount=1"));
            }
        }
    }
}
