package hep.caliburn.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.MatrixElements;
import hep.caliburn.validation.MatrixElementTables;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * At the smallest angle, gauge cancellations cost a factor of about E / me = 2e5 in precision for each forward
 * electron. The bounds are a hundred times the rounding error that this leaves.
 */
class ForwardPrecisionTest {
    private static final double ELECTRON_MASS = 0.000511;

    private final MatrixElements elements = new MatrixElements(MatrixElementTables.scheme("paper"));
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"11 -12 2 -1, false, 1e-8", "11 -11 13 -13, false, 1e-8", "11 -11 13 -13, true, 1e-3"})
    void amplitudesAtTheSmallestAngleAgreeWithFiftyDigits(String state, boolean both, double bound) {
        int[] codes =
                Arrays.stream(state.split(" ")).mapToInt(Integer::parseInt).toArray();
        for (double energy : new double[] {3, 50, 90, 96}) {
            List<WideVector> p = point(forward(energy, 1), both ? forward(70, -1) : WideVector.massless(6, -9, -23));
            double[] rounded = p.stream()
                    .flatMap(v -> Stream.of(v.t(), v.x(), v.y(), v.z()))
                    .mapToDouble(c -> c.re().doubleValue())
                    .toArray();
            assertThat(elements.at(state, 200, rounded).average() / WideAmplitude.average(codes, 200, p))
                    .as("electron of %s GeV", energy)
                    .isCloseTo(1, within(bound));
        }
    }

    private WideVector forward(double energy, int direction) {
        double pt = ELECTRON_MASS * (100 - energy) / 100;
        double azimuth = 2 * Math.PI * random.nextDouble();
        return WideVector.massless(pt * Math.cos(azimuth), pt * Math.sin(azimuth), direction * energy);
    }

    /** The rest goes to two massless particles, one in a random direction. */
    private List<WideVector> point(WideVector third, WideVector fourth) {
        WideVector rest = WideVector.of(200, 0, 0, 0).minus(third).minus(fourth);
        WideVector direction = WideVector.massless(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        WideVector fifth =
                direction.times(rest.dot(rest).over(rest.dot(direction).times(2)));
        return List.of(third, fourth, fifth, rest.minus(fifth));
    }
}
