package hep.caliburn.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.beam.Beam;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.support.Cards;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every state with a photon, at random points, with all graphs, quark mixing and complex masses. */
class PhotonAmplitudeTest {
    static final double SQRT_S = 300;

    @ParameterizedTest
    @ValueSource(strings = {"massless", "exact"})
    @Tag("long")
    void aPhotonPolarizedAlongItsMomentumIsNotEmitted(String masses) {
        Random random = new Random(1);
        Settings settings = settings(masses, "* * * * a");
        // Without masses, the graphs of ve ve~ u c~ and its conjugate cancel.
        assertThat(settings.subprocesses()).hasSize(masses.equals("exact") ? 146 : 144);
        for (Subprocess process : settings.subprocesses()) {
            Kinematics kinematics = kinematics(process.state(), settings, 30, random.nextLong());
            assertThat(MatrixElement.wardRemainder(process, settings.model(), kinematics, 6)
                                    .constant()
                            / average(process, settings, kinematics))
                    .as("%s", process.state())
                    .isLessThan(1e-20);
        }
    }

    /** The next term of Low's expansion is of the order of the photon's energy over the W width. */
    @ParameterizedTest
    @ValueSource(strings = {"massless", "exact"})
    @Tag("long")
    void aSoftPhotonSeesOnlyTheChargesOfTheLegs(String masses) {
        Random random = new Random(2);
        Settings settings = settings(masses, "* * * * a");
        for (Subprocess process : settings.subprocesses()) {
            long seed = random.nextLong();
            Kinematics soft = kinematics(process.state(), settings, 1e-6, seed);
            Subprocess core = settings(masses, process.state().toString().replaceFirst(" a$", ""))
                    .subprocesses()
                    .get(0);
            double expected = 4
                    * Math.PI
                    * settings.model().alpha()
                    * eikonal(process.state(), soft)
                    * average(core, settings, kinematics(core.state(), settings, 0, seed));
            assertThat(average(process, settings, soft))
                    .as("%s", process.state())
                    .isCloseTo(expected, withinPercentage(0.01));
        }
    }

    private static Settings settings(String masses, String process) {
        return new Settings(Cards.modern(process, SQRT_S)
                .with(Key.MASSES, masses)
                .with(Key.RUNNING_ALPHA, false)
                .with(Key.HIGGS, masses.equals("exact"))
                .with(Key.W_DECAYS, masses.equals("exact") ? "corrected" : "tree")
                .with(Key.CKM, true));
    }

    private static double average(Subprocess process, Settings settings, Kinematics kinematics) {
        return new MatrixElement(process, settings.model(), kinematics, MassTerms.EXACT, Set.of())
                .average()
                .constant();
    }

    /** Minus the square of the sum of Q p / (p k), with the beams' charges reversed. */
    private static double eikonal(FinalState state, Kinematics kinematics) {
        Momentum k = kinematics.momentum(state.photons());
        Momentum current = Momentum.ZERO;
        for (int leg = 0; leg < 6; leg++) {
            Momentum p = kinematics.momentum(Legs.set(leg));
            double charge =
                    leg < 2 ? 1 - 2 * leg : state.particles().get(leg - 2).thirds() / 3.0;
            current = current.add(p.times(p.dot(k).inverse().times(charge)));
        }
        return -current.massSquared().constant();
    }

    /** Two pairs of 70 and 100 GeV, which recoil against a photon of a given energy. */
    static Kinematics kinematics(FinalState state, Settings settings, double energy, long seed) {
        Random random = new Random(seed);
        List<Double> m = state.masses(settings.massScheme().dynamic());
        double rest = Math.sqrt(SQRT_S * (SQRT_S - 2 * energy));
        double[] direction = direction(random);
        double[] photon = {energy, energy * direction[0], energy * direction[1], energy * direction[2]};
        double[][] pairs =
                decay(new double[] {SQRT_S - energy, -photon[1], -photon[2], -photon[3]}, rest, 70, 100, random);
        List<double[]> all = new ArrayList<>(List.of(decay(pairs[0], 70, m.get(2), m.get(3), random)));
        all.addAll(List.of(decay(pairs[1], 100, m.get(4), m.get(5), random)));
        all.add(photon);
        List<Momentum> outgoing = new ArrayList<>();
        for (int leg = 2; leg < m.size(); leg++) {
            double[] p = all.get(leg - 2);
            outgoing.add(Momentum.onShell(
                    Real.of(m.get(leg) * m.get(leg)), Real.of(p[0]), Real.of(p[1]), Real.of(p[2]), Real.of(p[3])));
        }
        Beam beam = Beam.of(Real.of(SQRT_S / 2));
        return new Kinematics(new Point(beam, beam, outgoing, m));
    }

    private static double[][] decay(double[] parent, double mass, double first, double second, Random random) {
        double energy = (mass * mass + first * first - second * second) / (2 * mass);
        double length = Math.sqrt(energy * energy - first * first);
        double[] n = direction(random);
        double along = length * (n[0] * parent[1] + n[1] * parent[2] + n[2] * parent[3]);
        double[] p = {(energy * parent[0] + along) / mass, 0, 0, 0};
        for (int i = 1; i < 4; i++) {
            p[i] = length * n[i - 1] + parent[i] * (energy + p[0]) / (mass + parent[0]);
        }
        return new double[][] {p, {parent[0] - p[0], parent[1] - p[1], parent[2] - p[2], parent[3] - p[3]}};
    }

    private static double[] direction(Random random) {
        double cos = 2 * random.nextDouble() - 1;
        double phi = 2 * Math.PI * random.nextDouble();
        double sin = Math.sqrt(1 - cos * cos);
        return new double[] {sin * Math.cos(phi), sin * Math.sin(phi), cos};
    }
}
