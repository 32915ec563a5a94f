package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Particle;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Downstream;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** HepMC3's own readers of LHE, HepMC3 and HepMC2 files. */
@Downstream
class HepMc3IT {
    @TempDir
    static Path tools;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRealReadersFindTheEvents(boolean weighted) throws Exception {
        String program = program();
        Written written = Written.of(
                Written.card(weighted),
                folder,
                "x.lhe",
                "x.hepmc",
                "x.hepmc2",
                "x.lhe.gz",
                "x.hepmc.gz",
                "x.hepmc2.gz");
        for (String name : List.of("x.lhe", "x.hepmc", "x.hepmc2")) {
            Shell.Result dump = Shell.in(folder).run(program, name).succeeds();
            assertThat(dump.err()).isEmpty();
            written.assertIn(Decoded.parse(dump.out()), 1e-9, true);
            assertThat(folder.resolve(name))
                    .hasContent(Shell.in(folder)
                            .run("gzip", "-dc", name + ".gz")
                            .succeeds()
                            .out());
        }
    }

    @Test
    void convertersFindSteadyBeamsSpinsAndTheElectronMass() throws Exception {
        String program = program();
        Card card = Cards.rough(Cards.modern("e- ve~ u d~", 365), 200)
                .with(Key.CUTS, "pt(e-) > 10")
                .with(Key.ENERGY_SPREAD, 0.002)
                .with(Key.POLARIZATION, List.of(-0.8, 0.3))
                .with(Key.SEED, 7);
        Written written = Written.of(card, folder, "x.hepmc3");
        String dump = Shell.in(folder).run(program, "x.hepmc3").succeeds().out();
        written.assertIn(Decoded.parse(dump), 1e-9, true);
        // Two beams, their energy, the status of what enters the signal vertex, and the run's attributes.
        assertThat(Decoded.lines(dump, "B"))
                .hasSize(200)
                .allSatisfy(
                        x -> assertThat(x).containsExactly(new double[] {2, 365, 3, 365, -0.8, 0.3, 7}, within(1e-9)));
        List<double[]> rows = Decoded.lines(dump, "S");
        List<Particle> particles = written.events().stream()
                .flatMap(event -> event.particles().stream())
                .toList();
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            assertThat(rows.get(i)).startsWith(particle.helicity(), particle.helicity());
            assertThat(rows.get(i)[2])
                    .isCloseTo(particle.mass(), within(particle.mass() > 0 ? 1e-3 * particle.mass() : 1e-3));
        }
    }

    private static String program() throws Exception {
        Tools.require(
                "HepMC3 (libhepmc3-dev and g++)",
                Files.exists(Path.of("/usr/include/HepMC3/LHEF.h")) && Tools.has("g++"));
        return Tools.compile("dump", tools, Path.of("/usr"), "-lHepMC3");
    }
}
