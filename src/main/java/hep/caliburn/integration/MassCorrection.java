package hep.caliburn.integration;

import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.parallel.Workspace;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Adds the mass terms to an integrand that was evaluated without them. They cost many times the rest, and at most points
 * they are tiny. So each point gets them with a probability that follows their size, and then divided by it. That leaves
 * the mean of every weight exact, which is all that cross sections and unweighting ask.
 */
final class MassCorrection {
    private static final double LEAST_PROBABILITY = 1.0 / 64;

    /** The probability over the estimated relative size of the terms. A weight stays positive up to that many times it. */
    private static final double CAUTION = 30;

    private final Program exact;
    private final int columns;

    MassCorrection(Integrand integrand) {
        Graph graph = new Graph();
        Point point = integrand.acceptance().read(graph::input);
        columns = point.columns().size();
        exact = graph.compile(List.of(integrand.exact(new Kinematics(point))));
    }

    /** The probability with which a point gets the terms; 1 or more for a certainty. */
    static Real probability(Integrand integrand, Kinematics kinematics) {
        return MatrixElement.massEffect(
                        integrand.acceptance().process(), Objects.requireNonNull(integrand.model()), kinematics)
                .times(CAUTION)
                .plus(LEAST_PROBABILITY);
    }

    /**
     * Corrects the values of a batch, whose points are still the inputs of its memory.
     *
     * @param probabilities where that memory has them
     */
    void apply(Batch batch, double[] values, int probabilities, UniformRandomProvider random, Workspace workspace) {
        int[] lanes = workspace.lanes;
        int count = 0;
        for (int i = 0; i < batch.size; i++) {
            lanes[count] = i;
            count += random.nextDouble() >= batch.memory[probabilities + i] ? 0 : 1;
        }
        if (count == 0) {
            return;
        }
        double[] memory = workspace.correction.memoryFor(exact);
        for (int column = 0; column < columns; column++) {
            int offset = Program.input(column);
            for (int i = 0; i < count; i++) {
                memory[offset + i] = batch.memory[offset + lanes[i]];
            }
        }
        workspace.correction.run(exact, count);
        for (int i = 0; i < count; i++) {
            double value = memory[exact.output(0) + i];
            double probability = batch.memory[probabilities + lanes[i]];
            values[lanes[i]] = probability < 1 ? values[lanes[i]] + (value - values[lanes[i]]) / probability : value;
        }
    }
}
