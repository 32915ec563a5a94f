package hep.caliburn.jas3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.Grid;
import hep.caliburn.Run;
import hep.caliburn.SampleFiles;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.Formats;
import hep.caliburn.io.aida.HistogramFile;
import hep.caliburn.request.Words;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Stored;
import hep.caliburn.support.Tools;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin and the bridge in the real JAS3 and JAIDA, where CALIBURN_JAS3 and CALIBURN_JAIDA name them. */
class Jas3IT {
    @TempDir
    Path folder;

    @Test
    void thePluginJarAloneMakesAndReadsEveryFormat() throws Exception {
        URL[] jar = {Shell.PLUGIN.toUri().toURL()};
        try (URLClassLoader alone = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
            Class<?> card = alone.loadClass(Card.class.getName());
            Class<?> grid = alone.loadClass(Grid.class.getName());
            Class<?> run = alone.loadClass(Run.class.getName());
            Object fresh = run.getMethod("of", card)
                    .invoke(null, card.getMethod("read", Path.class).invoke(null, Stored.CARD));
            Object tuned = run.getMethod("from", grid)
                    .invoke(fresh, grid.getMethod("read", Path.class).invoke(null, Stored.GRID));
            List<Path> files = eventFiles();
            run.getMethod("generate", List.class, boolean.class).invoke(tuned, files, false);
            Method inspect = alone.loadClass(SampleFiles.class.getName()).getMethod("inspect", Path.class);
            for (Path file : files) {
                assertThat(inspect.invoke(null, file)).asString().contains("problem=Optional.empty");
            }
        }
    }

    @Test
    void ourDeclarationsAreJas3s() throws Exception {
        Path home = Tools.installed("JAS3", "CALIBURN_JAS3");
        Path sources = Path.of("src/main/declarations");
        List<URL> jars = new ArrayList<>();
        for (Path jar : find(home, ".jar")) {
            jars.add(jar.toUri().toURL());
        }
        ClassLoader platform = ClassLoader.getPlatformClassLoader();
        try (URLClassLoader real = new URLClassLoader(jars.toArray(URL[]::new), platform);
                URLClassLoader ours = new URLClassLoader(
                        new URL[] {Path.of("target/classes").toUri().toURL()}, platform)) {
            for (Path source : find(sources, ".java")) {
                String name = sources.relativize(source)
                        .toString()
                        .replace(".java", "")
                        .replace(File.separatorChar, '.');
                assertThat(real.loadClass(name).isInterface())
                        .isEqualTo(ours.loadClass(name).isInterface());
                assertThat(signatures(real.loadClass(name))).as(name).containsAll(signatures(ours.loadClass(name)));
            }
        }
    }

    @Test
    void jas3LoopsOverACardAndEveryFormat() throws Exception {
        Path home = Tools.installed("JAS3", "CALIBURN_JAS3");
        if (System.getenv("DISPLAY") == null) {
            Tools.skip("a display");
        }
        Files.copy(
                Shell.PLUGIN,
                Files.createDirectory(folder.resolve("extensions")).resolve(Shell.PLUGIN.getFileName()));
        Card card = Cards.rough(Card.read(Path.of("cards/ww-200.toml")), 2000).with(Key.ISR, true);
        Files.writeString(folder.resolve("sample.toml"), card.toString());
        double sigma = Run.of(card)
                .generate(eventFiles(), false)
                .sample()
                .crossSection()
                .sigma();
        List<String> names = Stream.concat(
                        Stream.of("sample.toml"),
                        eventFiles().stream().map(file -> file.getFileName().toString()))
                .toList();

        List<String[]> rows = jython(
                        home.resolve("lib/*").toString(),
                        List.of("-Dapplication.home=" + home),
                        "src/test/jython/drive_jas3.py",
                        Stream.concat(
                                        Stream.of(Path.of("aida-scripts/analysis.py")
                                                .toAbsolutePath()
                                                .toString()),
                                        names.stream())
                                .toList())
                .lines()
                .filter(line -> line.startsWith("looped "))
                .map(line -> line.split(" "))
                .toList();
        assertThat(rows).extracting(row -> row[1]).isEqualTo(names);
        for (String[] row : rows) {
            assertThat(List.of(row).subList(2, 5))
                    .as("entries after 100, after a rewind, at the end")
                    .containsExactly("100", "0", "2000");
            assertThat(Double.parseDouble(row[5])).as("booked").isCloseTo(sigma, withinPercentage(1e-4));
            assertThat(Double.parseDouble(row[6])).as("the script's").isCloseTo(sigma, withinPercentage(1e-4));
            assertThat(Double.parseDouble(row[7]))
                    .as("mean")
                    .isCloseTo(Double.parseDouble(rows.get(0)[7]), within(1e-4));
        }
    }

    @Test
    void theBridgeAndTheScriptsRunOnPlainJaida() throws Exception {
        String classPath = Tools.installed("JAIDA", "CALIBURN_JAIDA").resolve("lib/*") + File.pathSeparator + Shell.JAR;
        List<String> headless = List.of("-Djava.awt.headless=true");
        Card card = Cards.rough(Card.read(Path.of("cards/ww-200.toml")), 2000).with(Key.SPLIT, true);
        Files.writeString(folder.resolve("card.toml"), card.toString());
        double sigma = Run.of(card)
                .generate(List.of(folder.resolve("ww-200.aida"), folder.resolve("x.stdhep")), false)
                .sample()
                .crossSection()
                .sigma();
        Histogram.Bin peak = HistogramFile.read(folder.resolve("ww-200.aida"))
                .histograms()
                .get(0)
                .bins()
                .get(31);

        assertThat(jython(classPath, headless, "src/test/jython/bridge.py", List.of("card.toml"))
                        .lines())
                .satisfiesExactly(
                        label -> assertThat(label).isEqualTo("m(u, d~) [GeV]"),
                        numbers -> assertThat(Stream.of(numbers.split(" "))
                                        .mapToDouble(Double::parseDouble)
                                        .toArray())
                                .containsExactly(
                                        new double[] {peak.height(), peak.error(), peak.height(), 2000, sigma, 13, -1},
                                        within(1e-9)));
        assertThat(jython(classPath, headless, "aida-scripts/live.py", List.of("card.toml")))
                .startsWith("2000 events")
                .contains(Words.format("histogram %.5g pb", sigma));
        assertThat(folder.resolve("live.aida")).content().isNotEmpty();
        assertThat(jython(classPath, headless, "aida-scripts/overlay.py", List.of("ww-200.aida", "x.stdhep")))
                .contains("w_mass", "w_angle", "muon_energy");
        // With the signal as its own background, the best window is the whole range.
        assertThat(jython(
                        classPath,
                        headless,
                        "aida-scripts/search.py",
                        List.of("ww-200.aida", "ww-200.aida", "w_angle", "1")))
                .startsWith("best window -1 to 1");
        // The default model has 80.342 and 2.079 GeV.
        assertThat(jython(classPath, headless, "aida-scripts/fit_w.py", List.of()))
                .containsPattern("mass = 80\\.3[34]")
                .containsPattern("width = 2\\.0[78]");
    }

    private List<Path> eventFiles() {
        return Formats.all().stream()
                .flatMap(format -> format.extensions().stream())
                .map(extension -> folder.resolve("sample" + extension))
                .toList();
    }

    private String jython(String classPath, List<String> options, String script, List<String> arguments)
            throws Exception {
        List<String> command =
                new ArrayList<>(List.of(Shell.JAVA, "-Duser.home=" + folder, "-Dpython.cachedir.skip=true"));
        command.addAll(options);
        command.addAll(List.of(
                "-cp",
                Tools.jython() + File.pathSeparator + classPath,
                "org.python.util.jython",
                "-S",
                Path.of(script).toAbsolutePath().toString()));
        command.addAll(arguments);
        return Shell.in(folder).run(command.toArray(String[]::new)).succeeds().out();
    }

    private static List<Path> find(Path root, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static List<String> signatures(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .map(method ->
                        Modifier.toString(method.getModifiers() & (Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL))
                                + " " + method.getReturnType() + " " + method.getName()
                                + Arrays.toString(method.getParameterTypes()))
                .toList();
    }
}
