package hep.caliburn.corrections.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegralsTest {
    private static final double PHOTON = 0.03;
    private static final double ELECTRON = 1e-6;
    private static final Regulators REGULATORS = new Regulators(2, PHOTON, ELECTRON);
    private static final double PI2 = Math.PI * Math.PI;

    private static double coefficient(Ring ring, int name) {
        return new Integrals(REGULATORS).of(ring).coefficient(name);
    }

    private static void assertScalar(Ring ring, double expected, double tolerance) {
        assertThat(coefficient(ring, 0)).isCloseTo(expected, withinPercentage(100 * tolerance));
    }

    private static double[] masses(double... squares) {
        return squares;
    }

    @Test
    void theDilogarithmHasItsKnownValuesAndItsJumpBetweenSheets() {
        assertThat(Dilogarithm.ofOneMinus(2)).isCloseTo(-PI2 / 12, within(1e-15));
        assertThat(Dilogarithm.ofOneMinus(0.5)).isCloseTo(PI2 / 12 - Math.pow(Math.log(2), 2) / 2, within(1e-15));
        Complex z = new Complex(1, -1);
        Complex ofI = Dilogarithm.ofOneMinus(z, z.log());
        assertThat(ofI.subtract(new Complex(-PI2 / 48, 0.915965594177219)).abs())
                .isLessThan(1e-15);
        Complex turn = new Complex(0, 2 * Math.PI);
        Complex jump = Dilogarithm.ofOneMinus(z, z.log().add(turn)).subtract(ofI);
        assertThat(jump.add(turn.multiply(Complex.I.log())).abs()).isLessThan(1e-14);
    }

    @Test
    void bubblesHaveTheirClosedForms() {
        assertScalar(Simplex.ring(0, masses(0, 0), 9), 2 - Math.log(9.0 / 4), 1e-14);
        assertScalar(Simplex.ring(1, masses(0, 9), 9), 2 - Math.log(9.0 / 4), 1e-14);
        assertScalar(Simplex.ring(0, masses(9, 0), 0), 1 - Math.log(9.0 / 4), 1e-14);
        assertScalar(Simplex.ring(2, masses(0, 0), 0), 2 - 2 * Math.log(ELECTRON / 2), 1e-14);
        double beta = Math.sqrt(1 - 4.0 / 7);
        assertScalar(
                Simplex.ring(0, masses(1, 1), 7), 2 + Math.log(4) + beta * Math.log((1 - beta) / (1 + beta)), 1e-14);
        for (int photon = 0; photon < 2; photon++) {
            Ring onShell = Simplex.ring(1 << photon, masses(9 * photon, 9 - 9 * photon), 9);
            assertThat(new Bubbles(REGULATORS).slopes(onShell, new Gauss(8))[0])
                    .isCloseTo(-(Math.log(PHOTON / 3) + 1) / 9, within(1e-13));
        }
    }

    @Test
    void trianglesAboveTheirThresholdHaveTheirClosedForms() {
        double beta = Math.sqrt(1 - 4.0 / 7);
        double log = Math.log((1 + beta) / (1 - beta));
        assertScalar(Simplex.ring(0, masses(1, 1, 1), 0, 0, 7), (log * log - PI2) / 14, 1e-13);
        // Two massless lines and a heavy one between them: (Li2(1) - Li2(1 + s/M^2))/s.
        assertScalar(Simplex.ring(0, masses(3, 0, 0), 0, 0, 3), (PI2 / 6 - PI2 / 4) / 3, 1e-13);
    }

    @Test
    void divergentIntegralsHaveTheirClosedForms() {
        double s = 7;
        double t = -2;
        double collinear = Math.log(s / (ELECTRON * ELECTRON));
        double soft = Math.log(s / (PHOTON * PHOTON));
        assertScalar(
                Simplex.ring(1, masses(0, 0, 0), 0, 0, s),
                (collinear * soft - collinear * collinear / 2 - 2 * PI2 / 3) / s,
                1e-11);
        assertScalar(Simplex.ring(6, masses(0, 0, 0), 0, 0, s), (collinear * collinear / 2 + PI2 / 6) / s, 1e-11);
        // The box of two photons between two electrons.
        assertScalar(
                Simplex.ring(5, masses(0, 0, 0, 0), 0, s, 0, 0, t, 0),
                2 * Math.log(-t / (ELECTRON * ELECTRON)) * soft / (s * t),
                1e-11);
    }

    @Test
    void randomTrianglesAndTheirTensorsAgreeWithQuadrature() {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            double[] p = random.doubles(3, -3, 1).toArray();
            Ring ring = Simplex.ring(0, random.doubles(3, 1, 3).toArray(), p);
            Tensor tensor = new Integrals(REGULATORS).of(ring);
            int one = Tensor.index(1);
            int two = Tensor.index(2);
            Map<Integer, ToDoubleBiFunction<double[], Double>> integrands = Map.of(
                    0,
                    (x, f) -> -1 / f,
                    two,
                    (x, f) -> x[2] / f,
                    one + two,
                    (x, f) -> -x[1] * x[2] / f,
                    2 * one + two,
                    (x, f) -> x[1] * x[1] * x[2] / f,
                    3 * two,
                    (x, f) -> x[2] * x[2] * x[2] / f,
                    Tensor.METRIC,
                    (x, f) -> -Math.log(f / 4) / 2,
                    Tensor.METRIC + one,
                    (x, f) -> x[1] * Math.log(f / 4) / 2);
            integrands.forEach((name, integrand) -> assertThat(tensor.coefficient(name))
                    .as("coefficient %s in trial %s", name, Arrays.toString(p))
                    .isCloseTo(Simplex.integral(ring, 20, integrand), within(1e-8)));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.5, 0.3", "0, -0.6"})
    void boxesAndTheirTensorsAgreeWithQuadrature(double thirdMass, double invariant) {
        Ring ring = Simplex.ring(0, masses(0, 1, thirdMass, 2), 0, -2, invariant, 0, -1, -0.8);
        Tensor tensor = new Integrals(REGULATORS).of(ring);
        int[] i = {0, Tensor.index(1), Tensor.index(2), Tensor.index(3)};
        Map<Integer, ToDoubleBiFunction<double[], Double>> integrands = Map.of(
                0,
                (x, f) -> 1 / (f * f),
                i[1] + i[3],
                (x, f) -> x[1] * x[3] / (f * f),
                i[1] + 2 * i[2],
                (x, f) -> -x[1] * x[2] * x[2] / (f * f),
                Tensor.METRIC + i[3],
                (x, f) -> x[3] / (2 * f));
        integrands.forEach((name, integrand) -> assertThat(tensor.coefficient(name))
                .as("coefficient %s", name)
                .isCloseTo(Simplex.integral(ring, 24, integrand), withinPercentage(0.01)));
    }

    @Test
    void softPhotonsAgreeWithQuadrature() {
        // Two momenta of energy 5 are joined by a Feynman parameter, which leaves the integral of a single one.
        double product = 25 - 4 * 3 * 0.3;
        Gauss gauss = new Gauss(32);
        double sum = 0;
        for (int i = 0; i < gauss.nodes.length; i++) {
            double x = gauss.nodes[i];
            double square = 9 * x * x + 16 * (1 - x) * (1 - x) + 2 * x * (1 - x) * product;
            double velocity = Math.sqrt(1 - square / 25);
            sum += gauss.weights[i] * product / square * (1.7 + Math.log((1 - velocity) / (1 + velocity)) / velocity);
        }
        assertThat(SoftPhotons.pair(5, 3, 4, product, 1.7)).isCloseTo(sum, within(1e-12));
        assertThat(SoftPhotons.self(5, 3, 1.7)).isCloseTo(1.7 + Math.log(1.0 / 9) / 0.8, within(1e-14));
    }
}
