package hep.caliburn.unweighting;

import hep.caliburn.amplitude.HistoryDraw;
import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.event.Event;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.kinematics.Recoil;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.parallel.PointBuffer;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.Mirror;
import hep.caliburn.selection.Acceptance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Makes events of accepted points: draws each one's history from the partial amplitudes, and finds its other weights.
 */
final class EventMaker {
    private static final int RANDOM_NUMBERS = 3;

    private final int process;
    private final int variations;
    private final List<EventLayout> layouts = new ArrayList<>();
    private final int columns;
    private final int layoutValues;

    /**
     * Inputs: an accepted row, then the random numbers. Outputs: the values of {@link EventLayout#particles}, the
     * scale, the weight ratios, the helicities and the layout.
     */
    private final Program program;

    private final int[] outputs;

    /** For the points of a sampler, which may be those of the integrand's charge conjugate. */
    EventMaker(Integrand integrand, Sampler sampler, List<Model> otherModels, MassTerms terms) {
        Acceptance acceptance = integrand.acceptance();

        process = Catalogue.number(integrand.state());
        variations = otherModels.size();
        Graph graph = new Graph();
        Optional<Mirror> mirror = sampler.mirror();
        Integrand source = mirror.isPresent() ? sampler.integrand() : integrand;
        Point drawn = source.acceptance().read(graph::input);
        Point point = mirror.map(one -> one.of(drawn)).orElse(drawn);
        Real firstPairing = graph.input();
        columns = point.columns().size() + 1;
        List<Real> random = Stream.generate(graph::input).limit(RANDOM_NUMBERS).toList();
        Kinematics kinematics = new Kinematics(point);
        List<Real> values = new ArrayList<>();
        // The recoil is not quite symmetric, and it is the source's that has passed the cuts.
        List<Momentum> written = source.written(drawn, firstPairing).outgoing();
        Stream.concat(mirror.map(one -> one.of(written)).orElse(written).stream(), new Recoil(point).photons().stream())
                .forEach(p -> values.addAll(List.of(p.px(), p.py(), p.pz(), p.energy())));
        values.addAll(List.of(point.first().energy(), point.second().energy()));
        layoutValues = values.size();
        values.add(point.s().sqrt());
        Function<MatrixElement, Real> square = element -> acceptance.dependsOnPairing()
                ? firstPairing.ifPositive(element.pairingWeight(0), element.pairingWeight(1))
                : element.average();
        Model model = Objects.requireNonNull(integrand.model());
        MatrixElement element = integrand.element(model, kinematics, terms);
        for (Model other : otherModels) {
            values.add(square.apply(integrand.element(other, kinematics, terms)).over(square.apply(element)));
        }
        HistoryDraw draw = new HistoryDraw(
                acceptance.process(),
                model,
                kinematics,
                element,
                random,
                acceptance.dependsOnPairing() ? firstPairing : null);
        values.add(draw.helicities());
        values.add(draw.history());
        draw.histories().forEach(history -> layouts.add(new EventLayout(acceptance, model, history)));
        program = graph.compile(values);
        outputs = program.outputOffsets();
    }

    /**
     * Turns accepted rows into events.
     *
     * @param weights of the rows, in their order
     */
    void make(
            PointBuffer accepted,
            Machine machine,
            IntToDoubleFunction weights,
            UniformRandomProvider random,
            List<Event> events) {
        double[] memory = machine.memoryFor(program);

        while (accepted.size() > 0) {
            int count = accepted.moveTo(memory);
            for (int input = columns; input < columns + RANDOM_NUMBERS; input++) {
                for (int lane = 0; lane < count; lane++) {
                    memory[Program.input(input) + lane] = random.nextDouble();
                }
            }
            machine.run(program, count);
            for (int lane = 0; lane < count; lane++) {
                double[] values = new double[layoutValues];
                for (int i = 0; i < values.length; i++) {
                    values[i] = memory[outputs[i] + lane];
                }
                double weight = weights.applyAsDouble(accepted.size() + lane);
                events.add(new Event(
                        process,
                        weight,
                        otherWeights(memory, lane, weight),
                        memory[outputs[layoutValues] + lane],
                        layouts.get((int) memory[outputs[outputs.length - 1] + lane])
                                .particles(values, (int) memory[outputs[outputs.length - 2] + lane])));
            }
        }
    }

    private List<Double> otherWeights(double[] memory, int lane, double weight) {
        if (variations == 0) {
            return List.of();
        }
        Double[] weights = new Double[variations];
        for (int i = 0; i < variations; i++) {
            weights[i] = weight * memory[outputs[layoutValues + 1 + i] + lane];
            if (!Double.isFinite(weights[i])) {
                throw new ArithmeticException("the weight of parameter point " + (i + 1) + " is not finite.");
            }
        }
        return List.of(weights);
    }
}
