package hep.caliburn.unweighting;

import hep.caliburn.amplitude.History;
import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.beam.Beam;
import hep.caliburn.beam.Beams;
import hep.caliburn.event.Event;
import hep.caliburn.integration.Integrand;
import hep.caliburn.kinematics.Point;
import hep.caliburn.kinematics.Spinors;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.process.Catalogue;
import hep.caliburn.selection.Acceptance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Makes events of accepted points: draws each one's history from the partial amplitudes, and finds its other weights.
 */
final class EventMaker {
    /**
     * Outputs: the values of {@link EventLayout#particles}, the scale, the weight ratios, the running sums of
     * histories.
     */
    private static final int LAYOUT_VALUES = 20;

    private final int process;
    private final int variations;
    private final List<EventLayout> layouts = new ArrayList<>();
    private final Program program;
    private final int[] outputs;

    EventMaker(Integrand integrand, List<Model> otherModels) {
        Acceptance acceptance = integrand.acceptance();
        Beams beams = acceptance.beams();
        process = Catalogue.number(integrand.state());
        variations = otherModels.size();
        Graph graph = new Graph();
        Point point = Point.read(beams, graph::input);
        Real firstPairing = graph.input();
        Spinors spinors = new Spinors(point);
        List<Real> values = new ArrayList<>();
        integrand.written(point, firstPairing).forEach(p -> values.addAll(List.of(p.px(), p.py(), p.pz(), p.energy())));
        List<Beam> both = List.of(point.electron(), point.positron());
        both.forEach(beam -> values.add(beam.energy()));
        both.forEach(beam -> values.add(beam.energy().times(beam.radiatedFraction())));
        values.add(point.s().sqrt());
        Function<MatrixElement, Real> square = element -> acceptance.dependsOnPairing()
                ? firstPairing.ifPositive(element.pairingWeight(0, beams), element.pairingWeight(1, beams))
                : element.average(beams);
        MatrixElement element =
                new MatrixElement(acceptance.process(), Objects.requireNonNull(integrand.model()), spinors);
        for (Model other : otherModels) {
            values.add(square.apply(new MatrixElement(acceptance.process(), other, spinors))
                    .over(square.apply(element)));
        }
        Real sum = Real.ZERO;
        for (Map.Entry<History, Real> history : element.histories(beams).entrySet()) {
            Real weight = history.getValue();
            if (acceptance.dependsOnPairing()) {
                weight = history.getKey().pairing() == 0
                        ? firstPairing.ifPositive(weight, Real.ZERO)
                        : firstPairing.ifPositive(Real.ZERO, weight);
            }
            sum = sum.plus(weight).materialized();
            values.add(sum);
            layouts.add(new EventLayout(acceptance, history.getKey()));
        }
        program = graph.compile(values);
        outputs = program.outputOffsets();
    }

    /**
     * Turns the workspace's accepted rows into events.
     *
     * @param weights of the rows, in their order
     */
    void make(Workspace workspace, IntToDoubleFunction weights, UniformRandomProvider random, List<Event> events) {
        double[] memory = workspace.sampling.memoryFor(program);
        double[] values = new double[LAYOUT_VALUES];
        while (workspace.accepted.size() > 0) {
            int count = workspace.accepted.moveTo(memory);
            workspace.sampling.run(program, count);
            for (int lane = 0; lane < count; lane++) {
                for (int i = 0; i < values.length; i++) {
                    values[i] = memory[outputs[i] + lane];
                }
                double weight = weights.applyAsDouble(workspace.accepted.size() + lane);
                events.add(new Event(
                        process,
                        weight,
                        otherWeights(memory, lane, weight),
                        memory[outputs[LAYOUT_VALUES] + lane],
                        drawLayout(memory, lane, random).particles(values)));
            }
        }
    }

    private List<Double> otherWeights(double[] memory, int lane, double weight) {
        if (variations == 0) {
            return List.of();
        }
        Double[] weights = new Double[variations];
        for (int i = 0; i < variations; i++) {
            weights[i] = weight * memory[outputs[LAYOUT_VALUES + 1 + i] + lane];
            if (!Double.isFinite(weights[i])) {
                throw new ArithmeticException("the weight of parameter point " + (i + 1) + " is not finite.");
            }
        }
        return List.of(weights);
    }

    private EventLayout drawLayout(double[] memory, int lane, UniformRandomProvider random) {
        int first = outputs.length - layouts.size();
        double target = random.nextDouble() * memory[outputs[outputs.length - 1] + lane];
        int history = 0;
        while (history + 1 < layouts.size() && memory[outputs[first + history] + lane] <= target) {
            history++;
        }
        return layouts.get(history);
    }
}
