package hep.caliburn.downstream;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.SampleFiles;
import hep.caliburn.event.Event;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFile;
import hep.caliburn.output.Merge;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder that looks like a checkout, with a shell that can activate the environments of the manual. */
record Bench(Path folder) {
    private static final Path MANUAL = Path.of("event-formats/README.md");

    static Bench in(Path folder) throws IOException {
        for (String name : List.of("cards", "event-formats")) {
            Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
        }
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("caliburn"),
                Path.of("bin/caliburn").toAbsolutePath());
        return new Bench(folder);
    }

    /** Runs the first block of commands under a heading of the manual, word for word. */
    String follow(String heading) throws IOException, InterruptedException {
        return follow(MANUAL, heading);
    }

    String follow(Path page, String heading) throws IOException, InterruptedException {
        Matcher block = Pattern.compile("(?s)# " + Pattern.quote(heading) + "\n.*?```sh\n(.*?)```")
                .matcher(Files.readString(page));
        assertThat(block.find()).as(heading).isTrue();
        return run(block.group(1));
    }

    String run(String commands) throws IOException, InterruptedException {
        return new Shell(folder, Map.of("MAMBA_ROOT_PREFIX", Tools.downstream().toString()))
                .run("bash", "-c", "eval \"$(micromamba shell hook -s bash)\"\nset -e -o pipefail\n" + commands)
                .succeeds()
                .out();
    }

    /** Builds ./pythia, which knows nothing but the command file. */
    void buildPlainPythia() throws IOException, InterruptedException {
        Tools.compile("pythia", folder, Tools.downstream().resolve("envs/rivet"), "-lpythia8", "-lHepMC3");
    }

    Showered shower(String program, String commands, String... settings) throws IOException, InterruptedException {
        run("micromamba activate rivet\n./" + program + " " + commands + " out.hepmc3"
                + Stream.of(settings).map(one -> " '" + one + "'").collect(Collectors.joining()));
        return Showered.read(folder.resolve("out.hepmc3"));
    }

    /** The lines that src/test/cpp/delphes.C prints. */
    List<double[]> delphes(String file) throws IOException, InterruptedException {
        return run("micromamba activate delphes\nroot -l -b -q '"
                        + Path.of("src/test/cpp/delphes.C").toAbsolutePath() + "(\"" + file + "\")'")
                .lines()
                .filter(line -> line.startsWith("E "))
                .map(line -> Stream.of(line.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** The first number of an object in one of Rivet's files. */
    double yoda(String file, String path) throws IOException {
        Matcher object = Pattern.compile("(?ms)^BEGIN \\S+ " + Pattern.quote(path) + "$.*?^(-?\\d\\S*)")
                .matcher(Files.readString(folder.resolve(file)));
        assertThat(object.find()).as(path).isTrue();
        return Double.parseDouble(object.group(1));
    }

    Sample sample(String file) {
        return SampleFiles.inspect(folder.resolve(file)).sample().orElseThrow();
    }

    List<Event> events(String file) {
        try (EventFile events = Merge.open(folder.resolve(file))) {
            return Stream.generate(events::next).takeWhile(Objects::nonNull).toList();
        }
    }
}
