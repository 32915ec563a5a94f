package hep.caliburn.integration;

import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.beam.Beam;
import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Draw;
import hep.caliburn.phasespace.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Builds the points of an integrand and puts them to its cuts. Each mapping has a program, recorded when it first gets
 * a point; their points meet in one program for the cuts, which so runs on full batches.
 */
final class Generator {
    private final Integrand integrand;

    /**
     * Inputs: the adapted variables, two more random numbers, what the beams draw. Outputs: a point, with random
     * numbers in place of the directions of its photons, and its margin.
     */
    private final Map<Integer, Program> builders = new ConcurrentHashMap<>();

    /**
     * Inputs: those outputs. Outputs: the whole point, its margin within the cuts, and the probability that it gets
     * mass terms.
     */
    private final Program cuts;

    private final int columns;

    Generator(Integrand integrand) {
        this.integrand = integrand;
        Graph graph = new Graph();
        Point built = integrand.acceptance().read(graph::input);
        Complex first = built.first().tilt();
        Complex second = built.second().tilt();
        Point point = integrand.acceptance().tilted(built, List.of(first.re(), first.im(), second.re(), second.im()));
        List<Real> outputs = new ArrayList<>(point.columns());
        columns = outputs.size();
        outputs.add(graph.input().ifPositive(integrand.acceptance().margin(point), Real.ZERO));
        if (integrand.hasMassTerms()) {
            outputs.add(MassTerms.probability(
                    integrand.acceptance().process(),
                    Objects.requireNonNull(integrand.model()),
                    new Kinematics(point)));
        }
        cuts = graph.compile(outputs);
    }

    Program builder(int mapping) {
        return builders.computeIfAbsent(
                mapping, index -> record(integrand.mappings().get(index)));
    }

    /** Forgets the programs of mappings that were dropped. */
    void keep(Set<Integer> mappings) {
        builders.keySet().retainAll(mappings);
    }

    /** Puts what the beams draw into some lanes of a builder's inputs. */
    void drawBeams(int index, UniformRandomProvider random, double[] memory, int from, int to) {
        Mapping mapping = integrand.mappings().get(index);
        Beams beams = integrand.acceptance().beams();
        int first = mapping.dimensions() + 2;
        boolean tail = mapping.radiation().isTail();
        double[] numbers = new double[Beams.MOST_DRAWN];
        for (int i = from; i < to && (beams.varies() || beams.resolved()); i++) {
            int count = beams.draw(random, tail, numbers);
            for (int column = 0; column < count; column++) {
                memory[Program.input(first + column) + i] = numbers[column];
            }
        }
    }

    /** Builds points from the inputs, and lines them up behind those that wait for the cuts. */
    void build(Program builder, int count, int waiting, Workspace workspace) {
        workspace.sampling.run(builder, count);
        double[] from = workspace.sampling.memoryFor(builder);
        double[] to = workspace.cutting.memoryFor(cuts);
        for (int column = 0; column <= columns; column++) {
            System.arraycopy(from, builder.output(column), to, Program.input(column) + waiting, count);
        }
    }

    /** Moves the waiting points that pass the cuts to the workspace's buffers. */
    void cut(int waiting, UniformRandomProvider random, Workspace workspace) {
        Machine machine = workspace.cutting;
        machine.run(cuts, waiting);
        double[] memory = machine.memoryFor(cuts);
        int margin = cuts.output(columns);
        int[] lanes = workspace.lanes;
        int passed = 0;
        for (int i = 0; i < waiting; i++) {
            lanes[passed] = i;
            // 1 for a positive number, without a branch.
            passed += (int) (Double.doubleToRawLongBits(0 - memory[margin + i]) >>> 63
                    & (Double.isNaN(memory[margin + i]) ? 0 : 1));
        }
        int picked = 0;
        if (integrand.hasMassTerms()) {
            int probability = cuts.output(columns + 1);
            for (int i = 0; i < passed; i++) {
                if (random.nextDouble() >= memory[probability + lanes[i]]) {
                    lanes[i - picked] = lanes[i];
                } else {
                    workspace.pickedLanes[picked++] = lanes[i];
                }
            }
        }
        int[] offsets = cuts.outputOffsets();
        workspace.passed.get(0).append(memory, offsets, lanes, passed - picked);
        workspace.passed.get(1).append(memory, offsets, workspace.pickedLanes, picked);
    }

    private Program record(Mapping mapping) {
        Graph graph = new Graph();
        Beams beams = integrand.acceptance().beams();
        List<Real> adapted = Stream.generate(() -> graph.input().times(1.0 / Channel.BINS))
                .limit(mapping.dimensions())
                .toList();
        Real turn = graph.input();
        Real reflection = graph.input();
        List<Beam> incoming =
                List.of(beams.incoming(Legs.FIRST_BEAM, graph::input), beams.incoming(Legs.SECOND_BEAM, graph::input));
        if (beams.resolved()) {
            incoming = incoming.stream()
                    .map(beam -> beam.withTilt(new Complex(graph.input(), graph.input())))
                    .toList();
        }
        Draw draw = new Draw(mapping, integrand.region(), adapted, turn, reflection, incoming);
        List<Real> outputs = new ArrayList<>(draw.point().columns());
        outputs.add(draw.margin());
        return graph.compile(outputs);
    }
}
