package hep.caliburn.corrections.loop;

import hep.caliburn.lanes.Backend;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A recorded calculation, run over rows of inputs. */
final class Calculation {
    private final Program program;
    private final int outputs;
    private final Machine machine = new Machine(Backend.scalar());

    Calculation(int inputs, Function<List<Real>, List<Real>> function) {
        Graph graph = new Graph();
        List<Real> results =
                function.apply(Stream.generate(graph::input).limit(inputs).toList());
        outputs = results.size();
        program = graph.compile(results);
    }

    /** A row of outputs for each row of inputs. */
    double[][] on(List<double[]> rows) {
        double[][] results = new double[rows.size()][outputs];
        double[] memory = machine.memoryFor(program);
        for (int start = 0; start < rows.size(); start += Machine.BATCH) {
            int count = Math.min(Machine.BATCH, rows.size() - start);
            for (int lane = 0; lane < count; lane++) {
                double[] row = rows.get(start + lane);
                for (int i = 0; i < row.length; i++) {
                    memory[Program.input(i) + lane] = row[i];
                }
            }
            machine.run(program, count);
            for (int lane = 0; lane < count; lane++) {
                for (int i = 0; i < outputs; i++) {
                    results[start + lane][i] = memory[program.output(i) + lane];
                }
            }
        }
        return results;
    }
}
