package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.integration.Estimate;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Integrator;
import hep.caliburn.integration.Target;
import hep.caliburn.lanes.Backend;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import hep.caliburn.model.Vertices;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workers;
import hep.caliburn.phasespace.Mappings;
import hep.caliburn.phasespace.Region;
import hep.caliburn.process.Diagrams;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Radiator;
import hep.caliburn.support.Statistics;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A heavy Z' needs a row in the table of species, a row for each of its vertices, and nothing else. */
class NewBosonTest {
    private static final Species Z_PRIME = new Species(32, "zp", "zp", Species.Spin.VECTOR, 1, 0, true);
    private static final double MASS = 800;
    private static final double WIDTH = 12;

    /** Left-handed and right-handed. */
    private static final double[] TO_ELECTRONS = {0.3, -0.1};

    private static final double[] TO_MUONS = {0.15, 0.25};

    @ParameterizedTest
    @CsvSource({"500, false", "800, false", "1200, true"})
    void itsMuonPairsHaveTheirClosedForm(double sqrtS, boolean radiation) {
        Settings settings = new Settings(
                Cards.paper("mu- mu+", sqrtS).with(Key.ISR, radiation).with(Key.CUTS, "m(3, 4) > 300"));
        Model model = settings.model().with(Z_PRIME, new Model.Resonance(MASS, WIDTH));
        Vertices vertices = new Vertices(
                new Vertices.Content(false, false, false, Set.of(), Masses.HEAVY.with(Z_PRIME, MASS)),
                List.of(current(Species.ELECTRON, TO_ELECTRONS), current(Species.of(13), TO_MUONS)));
        FinalState state = ProcessPattern.single("mu- mu+");
        Subprocess process = new Subprocess(state, Diagrams.of(state, vertices));
        Acceptance acceptance = settings.acceptance(process, settings.cuts());
        Region region = new Region(acceptance, model, 1);
        Integrand integrand = new Integrand(acceptance, region, Mappings.of(process, region), model, null);
        assertThat(integrand.mappings().stream()
                        .anyMatch(mapping -> mapping.toString().startsWith("ZP_RETURN")))
                .isEqualTo(radiation);
        try (Workers workers = new Workers(1, Backend.fastest())) {
            Estimate found = Integrator.run(
                            List.of(new Integrator.Request(integrand, 1, new Streams(1))),
                            Target.of(1e-3),
                            workers,
                            Monitor.SILENT)
                    .get(0)
                    .estimate();
            double expected =
                    radiation ? new Radiator(sqrtS, 0.00051099895).convolve(NewBosonTest::sigma) : sigma(sqrtS * sqrtS);
            Statistics.assertAgree(found.sigma(), found.error(), expected, 1e-4 * expected);
        }
    }

    private static Vertex current(Species lepton, double[] couplings) {
        return new Vertex(
                List.of(lepton, lepton.anti(), Z_PRIME),
                Vertex.Lorentz.CURRENT,
                unused -> List.of(
                        hep.caliburn.lanes.Complex.of(couplings[0], 0),
                        hep.caliburn.lanes.Complex.of(couplings[1], 0)));
    }

    /**
     * In pb, with the paper's parameters: each pair of chiralities has s / (48 pi) times the square of its propagators.
     */
    private static double sigma(double s) {
        double charge = 4 * Math.PI / 129;
        double[] toZ = {0.23 - 0.5, 0.23};
        double sum = 0;
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                Complex z = new Complex(s - 91.19 * 91.19, 91.19 * 2.5)
                        .reciprocal()
                        .multiply(charge * toZ[i] * toZ[j] / (0.23 * 0.77));
                sum += Math.pow(
                        new Complex(s - MASS * MASS, MASS * WIDTH)
                                .reciprocal()
                                .multiply(TO_ELECTRONS[i] * TO_MUONS[j])
                                .add(z)
                                .add(charge / s)
                                .abs(),
                        2);
            }
        }
        return s < 300 * 300 ? 0 : 0.3893793721e9 * s * sum / (48 * Math.PI);
    }
}
