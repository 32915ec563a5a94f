package hep.caliburn.integration;

import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.phasespace.Measure;
import hep.caliburn.process.Mirror;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The compiled form of an integrand with some of its mappings: their points, and the integrand and all densities at
 * those that pass.
 */
final class Programs {
    final Integrand integrand;
    final Set<Integer> mappings;

    final Generator generator;

    /**
     * Inputs: a point, then a random number. Outputs: the integrand unless it is {@link #apart}, then as the offsets
     * below say.
     */
    final Program evaluator;

    /** Whether the integrand has a program of its own. It has none where the written momenta depend on it. */
    final boolean apart;
    /** Inputs: a point. Output: the integrand. Each is recorded once, when the first point has passed the cuts. */
    private final Map<MassTerms, Program> values;

    /** Whether the evaluator needs its random number, for a pairing or for the order of identical particles. */
    final boolean drawsOrder;

    final int columns;
    final int[] written;

    /** The offsets of a point's columns followed by the test for its pairing. */
    final int[] record;

    /** By mapping: the offset of its density, then those of the bins of its variables. */
    final int[][] measures;

    /** Whether every grid is flat, so that the bins are not needed. */
    final boolean flat;

    Programs(Integrand integrand, Set<Integer> mappings, boolean flat, @Nullable Programs earlier) {
        this.integrand = integrand;
        this.flat = flat;
        this.mappings = mappings;
        generator = earlier != null ? earlier.generator : new Generator(integrand);

        Graph graph = new Graph();
        Point point = integrand.acceptance().read(graph::input);
        Real random = graph.input();
        Kinematics kinematics = new Kinematics(point);
        apart = !integrand.acceptance().dependsOnPairing();
        Point shown = integrand.isFolded() ? integrand.acceptance().folding().shuffled(point, random) : point;
        drawsOrder = !apart || integrand.isFolded();
        Integrand.Value value = apart
                ? new Integrand.Value(Real.ZERO, Real.ONE, integrand.written(shown, Real.ONE))
                : integrand.at(kinematics, integrand.plainTerms(), random);
        columns = point.columns().size();
        List<Real> outputs = new ArrayList<>(apart ? List.of() : List.of(value.value()));
        values = earlier != null ? earlier.values : new ConcurrentHashMap<>();
        int[] writtenAt = append(outputs, value.written().columns());
        int[] recordAt = append(
                outputs,
                Stream.concat(shown.columns().stream(), Stream.of(value.firstPairing()))
                        .toList());
        int[][] measuresAt = new int[integrand.mappings().size()][0];
        for (int index : mappings) {
            Measure measure = new Measure(integrand.mappings().get(index), integrand.region(), point, kinematics);
            Stream<Real> bins = measure.coordinates().stream()
                    .filter(unused -> !flat)
                    .map(u -> Elementary.floorInBits(u.times(Channel.BINS)));
            measuresAt[index] = append(
                    outputs, Stream.concat(Stream.of(measure.density()), bins).toList());
        }
        Program program = graph.compile(outputs);
        UnaryOperator<int[]> offsets =
                indices -> Arrays.stream(indices).map(program::output).toArray();
        evaluator = program;
        written = offsets.apply(writtenAt);
        record = offsets.apply(recordAt);
        measures = Arrays.stream(measuresAt).map(offsets).toArray(int[][]::new);
    }

    /** The offsets of the mirror images of the written momenta, whose light-cone components change places. */
    int[] writtenIn(Mirror mirror) {
        int particles = integrand.state().particles().size();
        List<Integer> order =
                mirror.ordered(IntStream.range(0, particles).boxed().toList());
        return IntStream.concat(
                        order.stream().flatMapToInt(i -> IntStream.of(4 * i + 1, 4 * i, 4 * i + 2, 4 * i + 3)),
                        order.stream().mapToInt(i -> 4 * particles + i))
                .limit(written.length)
                .map(column -> written[column])
                .toArray();
    }

    /** The steps that a point takes, if every other one gets mass terms. */
    double length() {
        return evaluator.length()
                + (apart ? value(false).length() : 0)
                + (integrand.hasMassTerms() ? value(true).length() / 2.0 : 0);
    }

    /** The program of the integrand, for points that were picked for mass terms or for the others. */
    Program value(boolean picked) {
        return picked || apart
                ? values.computeIfAbsent(
                        picked ? MassTerms.SAMPLED : integrand.plainTerms(), terms -> value(integrand, terms))
                : evaluator;
    }

    private static Program value(Integrand integrand, MassTerms terms) {
        Graph graph = new Graph();
        Kinematics kinematics = new Kinematics(integrand.acceptance().read(graph::input));
        return graph.compile(List.of(integrand.at(kinematics, terms, Real.ZERO).value()));
    }

    private static int[] append(List<Real> outputs, List<Real> more) {
        outputs.addAll(more);
        return IntStream.range(outputs.size() - more.size(), outputs.size()).toArray();
    }
}
