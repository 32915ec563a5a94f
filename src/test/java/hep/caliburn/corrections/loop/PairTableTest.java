package hep.caliburn.corrections.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PairTableTest {
    @Test
    void betweenItsNodesTheTableFollowsTheCalculation() {
        Electroweak model = new Electroweak(1 / 132.0, 80.4, 91.2, 125, 173);
        double[] table = PairTable.compute(model);
        Random random = new Random(1);
        // Some lie beside the cusps at 182.4, 216.2 and 346 GeV. The last is rounded over one row, which is 4 GeV.
        List<PairPoint> points = DoubleStream.of(163, 175, 181.5, 183.5, 200, 215, 218, 260, 338, 354, 420)
                .mapToObj(sqrtS -> new PairPoint(80.4, sqrtS / 2, random.nextDouble(-0.8, 0.99)))
                .toList();
        Matching matching = new Matching(new OneLoop(model), new Regulators(10, 1e-3, 1e-5), 0.5);
        double[][] soft = matching.virtualAndSoft(points);
        double[][] hard = matching.hard(points, 1);
        double[][] found = new Calculation(
                        2,
                        in -> List.of(
                                PairTable.at(table, true, in.get(0), in.get(1)),
                                PairTable.at(table, false, in.get(0), in.get(1))))
                .on(points.stream()
                        .map(point -> new double[] {point.velocity(), point.cos()})
                        .toList());
        for (int i = 0; i < found.length; i++) {
            for (int side = 0; side < 2; side++) {
                assertThat(found[i][side])
                        .as("%s", points.get(i))
                        .isCloseTo(soft[i][side] + hard[i][side], within(1.5e-3));
            }
        }
    }
}
