package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.support.Shell;
import hep.caliburn.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** HepMC3's own readers of LHE and HepMC3 files. */
class HepMc3IT {
    @TempDir
    static Path tools;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRealReadersFindTheEvents(boolean weighted) throws Exception {
        Tools.require(
                "HepMC3 (libhepmc3-dev and g++)",
                Files.exists(Path.of("/usr/include/HepMC3/LHEF.h")) && Tools.has("g++"));
        if (!Files.exists(tools.resolve("dump"))) {
            Shell.in(tools)
                    .run("g++", Path.of("src/test/cpp/dump.cc").toAbsolutePath().toString(), "-o", "dump", "-lHepMC3")
                    .succeeds();
        }
        Written written = Written.of(Written.card(weighted), folder, "x.lhe", "x.hepmc", "x.lhe.gz", "x.hepmc.gz");
        for (String name : List.of("x.lhe", "x.hepmc")) {
            Shell.Result dump =
                    Shell.in(folder).run(tools.resolve("dump").toString(), name).succeeds();
            assertThat(dump.err()).isEmpty();
            written.assertIn(parse(dump.out()), 1e-9, true);
            assertThat(folder.resolve(name))
                    .hasContent(Shell.in(folder)
                            .run("gzip", "-dc", name + ".gz")
                            .succeeds()
                            .out());
        }
    }

    private static Decoded parse(String dump) {
        List<Decoded.Collision> events = new ArrayList<>();
        double sigma = 0;
        for (String line : dump.lines().toList()) {
            double[] x = Arrays.stream(line.split(" "))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (line.startsWith("E")) {
                sigma = x[0];
                events.add(new Decoded.Collision(
                        (int) x[1], x[2], Arrays.stream(x).skip(3).boxed().toList(), new ArrayList<>()));
            } else {
                events.get(events.size() - 1)
                        .rows()
                        .add(new Decoded.Row((int) x[0], x[1] == 1, (int) x[2], x[3], x[4], x[5], x[6]));
            }
        }
        return new Decoded(sigma, events);
    }
}
