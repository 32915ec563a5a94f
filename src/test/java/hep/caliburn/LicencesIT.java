package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.support.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the jars and the archive hold of other people's work. */
class LicencesIT {
    private static final String RENAMED = "hep/caliburn/shaded/";

    @TempDir
    Path folder;

    @Test
    void everyBundledLibraryHasItsLicenceAndItsOwnNotices() throws Exception {
        String name = "caliburn-" + Version.number();
        Shell.in(folder)
                .run(
                        "tar",
                        "xzf",
                        Path.of("target", name + ".tar.gz").toAbsolutePath().toString())
                .succeeds();
        Map<String, String> archived = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(name).resolve("licenses"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                archived.merge(
                        file.getFileName().toString(),
                        Files.readString(file, StandardCharsets.ISO_8859_1),
                        String::concat);
            }
        }
        for (String jar : List.of("lib/caliburn.jar", "jas3/" + Shell.PLUGIN.getFileName())) {
            Path file = folder.resolve(name).resolve(jar);
            Set<String> unclaimed = new HashSet<>(classes(file).stream()
                    .map(entry -> entry.replace(RENAMED, ""))
                    .toList());
            unclaimed.removeIf(entry -> entry.startsWith("hep/caliburn/"));
            assertThat(unclaimed).isNotEmpty();
            Map<String, String> carried = texts(file);
            for (String library : System.getProperty("java.class.path").split(File.pathSeparator)) {
                if (library.endsWith(".jar") && unclaimed.removeAll(Set.copyOf(classes(Path.of(library))))) {
                    check(Path.of(library), carried);
                    check(Path.of(library), archived);
                }
            }
            assertThat(unclaimed)
                    .as("classes of no library, such as our declarations of JAS3's")
                    .isEmpty();
        }
    }

    @Test
    void neitherTheLibraryNorThePluginHasAClassThatJas3CouldHaveToo() throws IOException {
        for (Path jar : List.of(Path.of("target/caliburn-" + Version.number() + ".jar"), Shell.PLUGIN)) {
            assertThat(classes(jar)).isNotEmpty().allMatch(entry -> entry.startsWith("hep/caliburn/"));
        }
    }

    private static void check(Path library, Map<String, String> texts) throws IOException {
        // A Maven repository keeps a jar in <artifact>/<version>.
        String artifact = library.getParent().getParent().getFileName().toString();
        List<String> licences = Pattern.compile(" " + artifact + "(?: .*)?\\R  Licence: (.*)\\R  Copyright ")
                .matcher(texts.get("THIRD-PARTY.txt"))
                .results()
                .flatMap(entry -> Stream.of(entry.group(1).split(" ")))
                .toList();
        assertThat(licences)
                .as("the licences of %s in THIRD-PARTY.txt", artifact)
                .isNotEmpty()
                .allMatch(licence -> texts.containsKey(licence + ".txt"));
        texts(library)
                .forEach((file, text) -> assertThat(texts.get(file))
                        .as("%s of %s", file, artifact)
                        .contains(text));
    }

    private static List<String> classes(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> entry.endsWith(".class"))
                    .toList();
        }
    }

    /** A jar's licences and notices, by the names of their files. */
    private static Map<String, String> texts(Path jar) throws IOException {
        Map<String, String> texts = new HashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("(?i).*(licen[cs]e|notice|copying).*(?<!/|\\.class)")) {
                    texts.merge(
                            Path.of(entry.getName()).getFileName().toString(),
                            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1),
                            String::concat);
                }
            }
        }
        return texts;
    }
}
