package hep.caliburn.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.caliburn.MatrixElements;
import hep.caliburn.card.Card;
import hep.caliburn.card.Sheet;
import hep.caliburn.request.RequestException;
import hep.caliburn.validation.MatrixElementTables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixElementTest {
    private static final List<Sheet.Row> ROWS = MatrixElementTables.rows();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyPointAndBeamHelicityMatchesMadGraph(boolean vector) {
        Map<String, MatrixElementTables.Agreement> worst = MatrixElementTables.compare(vector);
        assertThat(worst)
                .containsOnlyKeys(
                        "paper",
                        "cms",
                        "paper+qcd",
                        "paper+higgs",
                        "massive",
                        "massive-nohiggs",
                        "massive-forward",
                        "massive+ckm",
                        "cms photon",
                        "massive-nohiggs photon",
                        "general massive",
                        "general massive+qcd",
                        "general stable",
                        "general stable+qcd",
                        "general stable-h");
        assertThat(worst.values()).allMatch(MatrixElementTables.Agreement::passes);
    }

    @Test
    void theOrderOfTheParticlesDoesNotMatter() {
        Map<String, MatrixElements> schemes = new HashMap<>();
        for (Sheet.Row row : ROWS) {
            String[] names = row.text("final_state").split(" ");
            // Each order is recorded anew, so the rows of one state share theirs.
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, names.length).boxed().toList());
            boolean photonLast = names.length == 5 && names[4].equals("a");
            Collections.shuffle(
                    order.subList(0, photonLast ? 4 : names.length),
                    new Random(row.text("final_state").hashCode()));
            double[] given = IntStream.range(3, 3 + names.length)
                    .boxed()
                    .flatMap(number -> Stream.of("E", "px", "py", "pz").map(name -> name + number))
                    .mapToDouble(row::number)
                    .toArray();
            double[] shuffled = IntStream.range(0, given.length)
                    .mapToDouble(i -> given[4 * order.get(i / 4) + i % 4])
                    .toArray();
            String state = (row.columns().containsKey("beams") ? row.text("beams") + " > " : "")
                    + order.stream().map(i -> names[i]).collect(Collectors.joining(" "));
            MatrixElements.Values values = schemes.computeIfAbsent(
                            MatrixElementTables.schemeOf(row),
                            name -> new MatrixElements(MatrixElementTables.scheme(name)))
                    .at(state, row.number("sqrt_s"), shuffled);
            assertThat(MatrixElementTables.compare(row, values).excess())
                    .as(state)
                    .isLessThan(1);
        }
    }

    @Test
    void aParticleAlongTheBeamHasTheLimitOfItsNeighbours() {
        MatrixElements elements = new MatrixElements(MatrixElementTables.scheme("paper"));
        for (double direction : new double[] {1, -1}) {
            assertThat(elements.at("mu- vm~ u d~", 200, backToBack(0, direction))
                            .average())
                    .isCloseTo(
                            elements.at("mu- vm~ u d~", 200, backToBack(1e-8, direction))
                                    .average(),
                            withinPercentage(1e-4));
        }
    }

    @Test
    void momentaThatDoNotAddUpAreRefused() {
        assertThatThrownBy(() -> new MatrixElements(Card.empty()).at("mu- vm~ u d~", 210, backToBack(0.3, 1)))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining("do not add up");
    }

    private static double[] backToBack(double angle, double direction) {
        double x = 60 * Math.sin(angle);
        double z = 60 * Math.cos(angle) * direction;
        return new double[] {60, x, 0, z, 40, 0, 32, 24, 60, -x, 0, -z, 40, 0, -32, -24};
    }
}
