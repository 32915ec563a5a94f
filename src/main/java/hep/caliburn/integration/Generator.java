package hep.caliburn.integration;

import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.beam.Beam;
import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.lanes.Table;
import hep.caliburn.lanes.TableKernels;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Draw;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.selection.Acceptance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Builds the points of an integrand and puts them to its cuts. Each mapping has a program, recorded when it first gets
 * a point; their points meet in one program for the cuts, which so runs on full batches.
 */
final class Generator {
    /** With a larger share of points alive, it is cheaper to carry the others along. */
    private static final double WORTH_SORTING = 0.8;

    private final Integrand integrand;

    /**
     * Inputs: the adapted variables, two more random numbers, what the beams draw. Outputs: a point, with random
     * numbers in place of the directions of its photons, its margin and its density, and the bins of the variables.
     */
    private final Map<Integer, Program> builders = new ConcurrentHashMap<>();

    /**
     * Inputs: those outputs without the bins, and a random number. Outputs: the whole point, the factor on its weight,
     * which is 0 outside the cuts, its density, and the probability that it gets mass terms.
     */
    private final Program cuts;

    private final int columns;
    private final boolean kicked;

    Generator(Integrand integrand) {
        this.integrand = integrand;
        Graph graph = new Graph();
        Point built = integrand.acceptance().read(graph::input);
        Complex first = built.first().tilt();
        Complex second = built.second().tilt();
        Acceptance acceptance = integrand.acceptance();
        List<Real> directions = List.of(first.re(), first.im(), second.re(), second.im());
        Real margin = graph.input();
        Real density = graph.input();
        kicked = Kicks.matter(acceptance);
        Kicks kicks = kicked
                ? Kicks.tried(integrand, built, directions, graph.input())
                : Kicks.once(integrand, built, directions, 1);
        Point point = kicks.point();
        List<Real> outputs = new ArrayList<>(point.columns());
        columns = outputs.size();
        outputs.add(margin.ifPositive(kicks.share(), Real.ZERO));
        outputs.add(density);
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

    /**
     * Builds points from the inputs, and lines them up for the cuts. Where many have failed already, those end here.
     *
     * @param own the channels of the mapping, if the points are to have their density
     */
    void build(Program builder, int count, @Nullable Mixture own, Workspace workspace) {
        workspace.sampling.run(builder, count);
        double[] memory = workspace.sampling.memoryFor(builder);
        int[] offsets = builder.outputOffsets();
        if (own != null) {
            Table table =
                    own.table().at(offsets[columns + 1], Arrays.copyOfRange(offsets, columns + 2, offsets.length));
            workspace.tables.addProducts(table, memory, count, workspace.partial);
            TableKernels.collect(workspace.partial, count, workspace.densities);
            // Unlike the density's own register, that of a bin holds no other output.
            offsets[columns + 1] = offsets[columns + 2];
            System.arraycopy(workspace.densities, 0, memory, offsets[columns + 1], count);
        }
        int alive = positive(memory, builder.output(columns), count, workspace.lanes);
        if (alive > WORTH_SORTING * count) {
            workspace.built.append(memory, offsets, count);
        } else {
            workspace.built.append(memory, offsets, workspace.lanes, alive);
        }
    }

    /** Puts a batch of the built points to the cuts, and moves those that pass to the workspace's buffers. */
    void cut(UniformRandomProvider random, Workspace workspace) {
        double[] memory = workspace.sampling.memoryFor(cuts);
        int count = workspace.built.moveTo(memory);
        for (int i = 0; kicked && i < count; i++) {
            memory[Program.input(columns + 2) + i] = random.nextDouble();
        }
        workspace.sampling.run(cuts, count);
        int[] lanes = workspace.lanes;
        int passed = positive(memory, cuts.output(columns), count, lanes);
        int picked = 0;
        if (integrand.hasMassTerms()) {
            int probability = cuts.output(columns + 2);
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

    /** Lists the lanes in which a register is positive, and says how many. */
    private static int positive(double[] memory, int offset, int count, int[] lanes) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            lanes[found] = i;
            // Without a branch.
            found += (int) (Double.doubleToRawLongBits(0 - memory[offset + i]) >>> 63
                    & (Double.isNaN(memory[offset + i]) ? 0 : 1));
        }
        return found;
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
        outputs.add(draw.margin().min(integrand.acceptance().marginOfMasses(draw.point(), integrand.isFolded())));
        outputs.add(draw.density());
        adapted.forEach(u -> outputs.add(Elementary.floorInBits(u.times(Channel.BINS))));
        return graph.compile(outputs);
    }
}
