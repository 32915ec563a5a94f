package hep.caliburn.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class ElementaryTest {
    @Property(seed = "1", tries = 100)
    void logarithmsAndExponentialsAreGoodToRounding(@ForAll @DoubleRange(min = -600, max = 600) double x) {
        assertThat(value(Elementary::exp, x)).isCloseTo(StrictMath.exp(x), withinPercentage(2e-11));
        assertThat(value(Elementary::log, StrictMath.exp(x))).isCloseTo(x, within(1e-15 * (1 + Math.abs(x))));
    }

    @Property(seed = "2", tries = 100)
    void anglesHaveTheirStatedAccuracy(@ForAll @DoubleRange(min = -1, max = 1) double x) {
        assertThat(value(Elementary::sin, 1.57 * x)).isCloseTo(StrictMath.sin(1.57 * x), within(1e-15));
        assertThat(value(Elementary::cos, 1.57 * x)).isCloseTo(StrictMath.cos(1.57 * x), within(1e-15));
        assertThat(value(Elementary::asin, x)).isCloseTo(StrictMath.asin(x), within(1e-9));
        assertThat(value(Elementary::atan, 30 * x * x * x)).isCloseTo(StrictMath.atan(30 * x * x * x), within(1e-9));
    }

    /** The function's value, which must have the same bits on both paths. */
    private static double value(UnaryOperator<Real> function, double x) {
        Graph graph = new Graph();
        Program program = graph.compile(List.of(function.apply(graph.input())));
        List<Double> results = Stream.of(Backend.scalar(), Backend.fastest())
                .map(backend -> {
                    Machine machine = new Machine(backend);
                    double[] memory = machine.memoryFor(program);
                    memory[Program.input(0)] = x;
                    machine.run(program, 1);
                    return memory[program.output(0)];
                })
                .toList();
        assertThat(results.get(1)).isEqualTo(results.get(0));
        return results.get(0);
    }
}
