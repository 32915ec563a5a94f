package hep.caliburn.corrections.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.caliburn.card.Settings;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.support.Cards;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PairTableTest {
    /** After a change to the loops or the defaults, target/pairs.bin takes the place of the stored file. */
    @Test
    void theStoredTableIsTheCalculatedOne() throws IOException {
        Model model = new Settings(Cards.modern("mu- vm~ u d~", 200)).model();
        Electroweak defaults = new Electroweak(
                model.alpha(), model.w().mass(), model.z().mass(), model.mass(Species.HIGGS), model.mass(Species.TOP));
        double[] table = PairTable.compute(defaults);
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (5 + table.length));
        bytes.asDoubleBuffer()
                .put(new double[] {defaults.alpha(), defaults.mw(), defaults.mz(), defaults.mh(), defaults.mt()})
                .put(table);
        Path fresh = Files.write(Path.of("target/pairs.bin"), bytes.array());

        assertThat(Path.of("src/main/resources/hep/caliburn/corrections/loop/pairs.bin"))
                .hasSameBinaryContentAs(fresh);
        assertThat(StoredTable.of(defaults)).isEqualTo(table);
        assertThat(StoredTable.of(new Electroweak(defaults.alpha(), defaults.mw(), defaults.mz(), 130, defaults.mt())))
                .isNotEqualTo(table);
    }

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
