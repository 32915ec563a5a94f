package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.card.Key;
import hep.caliburn.support.Shell;
import hep.caliburn.support.Tools;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LCIO's own readers of LCIO and StdHep files. */
class LcioIT {
    @TempDir
    static Path tools;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRealReadersFindTheEvents(boolean weighted) throws Exception {
        String program = Tools.compile("lcio", tools, Tools.installed("LCIO", "CALIBURN_LCIO"), "-llcio");
        Written written =
                Written.of(Written.card(weighted).with(Key.STDHEP_EXTENDED, true), folder, "x.slcio", "x.stdhep");
        List<String> expected = written.events().stream()
                .flatMap(event -> event.particles().stream())
                .map(p -> Arrays.toString(new double[] {p.pdg(), p.helicity(), p.colour(), p.anticolour()}))
                .sorted()
                .toList();

        String lcio = Shell.in(folder).run(program, "x.slcio").succeeds().out();
        assertThat(lcio).startsWith("N 1 250\n");
        written.assertIn(Decoded.parse(lcio), 2e-5, true);
        // LCIO passes on no cross section from StdHep.
        String stdHep = Shell.in(folder).run(program, "x.stdhep").succeeds().out();
        written.assertIn(new Decoded(written.sigma(), Decoded.parse(stdHep).events()), 2e-5, false);

        for (String dump : List.of(lcio, stdHep)) {
            assertThat(Decoded.lines(dump, "S").stream()
                            .map(x -> Arrays.toString(Arrays.copyOf(x, 4)))
                            .sorted())
                    .isEqualTo(expected);
        }
        // The charges of the StdHep file come from LCIO's own table.
        Map<Double, Double> charges = new HashMap<>();
        Decoded.lines(stdHep, "S").forEach(x -> charges.put(x[0], x[4]));
        assertThat(Decoded.lines(lcio, "S"))
                .allSatisfy(x -> assertThat(x[4]).isCloseTo(charges.get(x[0]), within(1e-6)));
    }
}
