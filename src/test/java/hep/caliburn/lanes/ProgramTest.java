package hep.caliburn.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recording, folding, fusing and the reuse of registers must not change what a formula gives. */
class ProgramTest {
    private static final int INPUTS = 4;

    @Property(seed = "1", tries = 200)
    void aRandomFormulaHasItsPlainValueAndTheSameBitsOnBothPaths(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, Machine.BATCH + 1);
        Graph graph = new Graph();
        List<Real> recorded = new ArrayList<>();
        List<double[]> plain = new ArrayList<>();
        for (int i = 0; i < INPUTS; i++) {
            recorded.add(graph.input());
            plain.add(random.doubles(count, -1, 1).toArray());
        }
        for (int step = 0; step < 30; step++) {
            extend(recorded, plain, random);
        }
        List<Integer> wanted = random.ints(5, 0, recorded.size()).boxed().toList();
        Program program = graph.compile(wanted.stream().map(recorded::get).toList());
        double[][] scalar = run(program, Backend.scalar(), plain, wanted.size());
        assertThat(run(program, Backend.fastest(), plain, wanted.size())).isDeepEqualTo(scalar);
        for (int i = 0; i < wanted.size(); i++) {
            double[] expected = plain.get(wanted.get(i));
            assertThat(scalar[i])
                    .containsExactly(
                            expected,
                            within(1e-9
                                    * (1
                                            + Arrays.stream(expected)
                                                    .map(Math::abs)
                                                    .max()
                                                    .orElseThrow())));
        }
    }

    @Test
    void equalWorkIsDoneOnceAndUnusedWorkNotAtAll() {
        Graph graph = new Graph();
        Real x = graph.input();
        Real y = graph.input();
        x.over(y).sqrt();
        assertThat(graph.compile(List.of(x.times(y), y.times(3).times(x).times(1 / 3.0)))
                        .length())
                .isEqualTo(1);
    }

    @Test
    void aSurfaceReadsOnlyItsOwnConstantsUpToItsEdge() {
        int side = 70;
        double[] values = new double[side * side];
        Arrays.setAll(values, i -> (1 + Math.floorDiv(i, side) / (side - 1.0)) * (2 + i % side / (side - 1.0)));
        Graph graph = new Graph();
        List<Real> in = Stream.generate(graph::input).limit(INPUTS).toList();
        Real product = Surface.at(values, side, in.get(0).min(Real.of(1)), in.get(1));
        Real slope = Surface.at(new double[] {0, 0, 1, 1}, 2, in.get(2), in.get(3));
        Program program = graph.compile(List.of(product.plus(slope.times(3)).plus(7)));
        double[] x = {0, 0.3, 1};
        double[] y = {1, 0.55, 1};
        for (Backend backend : List.of(Backend.scalar(), Backend.fastest())) {
            // (1 + x) (2 + y) + 3 x + 7, which interpolation gives exactly.
            assertThat(run(program, backend, List.of(x, y, x, y), 1)[0])
                    .containsExactly(new double[] {10, 11.215, 16}, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 6, 7, 9, 10, 12})
    void aTableIsTheSumOfItsProductsOnBothPaths(int variables) {
        SplittableRandom random = new SplittableRandom(variables);
        int width = 11;
        double[] memory = new double[variables + 1];
        int[] bins = random.ints(variables, 0, Table.BINS).toArray();
        Arrays.setAll(
                memory,
                i -> i == variables
                        ? 0.5
                        : Elementary.floorInBits(Real.of(bins[i] + 0.5)).constant());
        Table table = new Table(width, variables, IntStream.range(0, variables).toArray());
        double expected = 0;
        for (int function = 0; function < width; function++) {
            double[] steps =
                    random.doubles((long) variables * Table.BINS, 0.5, 2).toArray();
            table.set(function, 3, steps);
            expected += IntStream.range(0, variables)
                    .mapToDouble(i -> steps[i * Table.BINS + bins[i]])
                    .reduce(1.5, (a, b) -> a * b);
        }
        Set<Double> found = new HashSet<>();
        for (Backend backend : List.of(Backend.scalar(), Backend.fastest())) {
            double[] parts = new double[TableKernels.PARTS];
            double[] sum = new double[1];
            backend.tables().addProducts(table, memory, 1, parts);
            TableKernels.collect(parts, 1, sum);
            found.add(sum[0]);
            backend.tables().spread(table, memory, 1, new double[] {1}, table.blank(), parts);
            TableKernels.collect(parts, 1, sum);
            found.add(sum[0]);
        }
        assertThat(found).hasSize(1);
        assertThat(found.iterator().next()).isCloseTo(expected, withinPercentage(1e-12));
    }

    private static void extend(List<Real> recorded, List<double[]> plain, SplittableRandom random) {
        int[] picks = random.ints(4, 0, recorded.size()).toArray();
        Real[] r = Arrays.stream(picks).mapToObj(recorded::get).toArray(Real[]::new);
        double[][] p = Arrays.stream(picks).mapToObj(plain::get).toArray(double[][]::new);
        double k = random.nextDouble(-1, 1);
        BiConsumer<Real, IntToDoubleFunction> add = (value, lane) -> {
            recorded.add(value);
            plain.add(IntStream.range(0, p[0].length).mapToDouble(lane).toArray());
        };
        switch (random.nextInt(7)) {
            case 0 -> add.accept(r[0].times(k).plus(r[1]), i -> k * p[0][i] + p[1][i]);
            case 1 -> add.accept(r[0].times(r[1]).minus(r[2].times(r[3])), i -> p[0][i] * p[1][i] - p[2][i] * p[3][i]);
            case 2 -> add.accept(r[0].over(r[1].squared().plus(1)), i -> p[0][i] / (p[1][i] * p[1][i] + 1));
            case 3 -> add.accept(r[0].abs().plus(1).sqrt().times(k), i -> k * Math.sqrt(Math.abs(p[0][i]) + 1));
            case 4 ->
                add.accept(r[0].min(r[1].times(k)).max(r[2]), i -> Math.max(Math.min(p[0][i], k * p[1][i]), p[2][i]));
            case 5 -> add.accept(r[0].minus(k).ifPositive(r[1], r[2].negate()), i -> p[0][i] > k ? p[1][i] : -p[2][i]);
            default -> {
                Complex product = new Complex(r[2], r[0])
                        .plusProduct(new Complex(r[0], r[1]), new Complex(r[2], r[3]).conjugate());
                add.accept(product.re(), i -> p[2][i] + p[0][i] * p[2][i] + p[1][i] * p[3][i]);
                add.accept(product.im(), i -> p[0][i] + p[1][i] * p[2][i] - p[0][i] * p[3][i]);
            }
        }
    }

    private static double[][] run(Program program, Backend backend, List<double[]> inputs, int outputs) {
        Machine machine = new Machine(backend);
        double[] memory = machine.memoryFor(program);
        int count = inputs.get(0).length;
        for (int i = 0; i < INPUTS; i++) {
            System.arraycopy(inputs.get(i), 0, memory, Program.input(i), count);
        }
        machine.run(program, count);
        return IntStream.range(0, outputs)
                .mapToObj(i -> Arrays.copyOfRange(memory, program.output(i), program.output(i) + count))
                .toArray(double[][]::new);
    }
}
