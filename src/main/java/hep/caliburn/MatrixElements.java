package hep.caliburn;

import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.beam.Beam;
import hep.caliburn.beam.Beams;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.Sheet;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.kinematics.Spinors;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.Advice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Squared matrix elements at given points, in GeV^-4: summed over final helicities and colours, with no factor for
 * identical particles. The e- runs along +z. Use an instance from one thread at a time.
 */
public final class MatrixElements {
    /** The columns of a table of points: the final state, the energy, then E, px, py and pz of particles 3 to 6. */
    public static final List<String> COLUMNS = Stream.concat(
                    Stream.of("final_state", "sqrt_s"),
                    Stream.of(3, 4, 5, 6)
                            .flatMap(number -> Stream.of("E", "px", "py", "pz").map(name -> name + number)))
            .toList();

    /** Momenta may miss their mass shell and their sum by this part of the energy. */
    private static final double TOLERANCE = 1e-6;

    private final Settings settings;
    private final Model model;
    private final Machine machine;
    private final List<Subprocess> processes = new ArrayList<>();
    private final Map<String, Program> programs = new HashMap<>();

    /** The average over the beams' helicities, and the values for each; LR is e- helicity -, e+ helicity +. */
    public record Values(double average, double lr, double rl, double ll, double rr) {
        /** Their names in tables. */
        public static final List<String> NAMES = List.of("me2", "me2_LR", "me2_RL", "me2_LL", "me2_RR");

        /** The values in the order of their names. */
        public List<Double> list() {
            return List.of(average, lr, rl, ll, rr);
        }
    }

    /** With the model and the diagrams of a card; its other settings play no part. */
    public MatrixElements(Card card) {
        settings = new Settings(card);
        model = settings.model();
        machine = new Machine(settings.backend());
    }

    /**
     * The values at one point.
     *
     * @param momenta E, px, py and pz, in GeV, of each of the four massless particles, in the order of the final state
     */
    public Values at(String finalState, double sqrtS, double[] momenta) {
        check(sqrtS, momenta);
        Program program = programs.computeIfAbsent(finalState, this::compile);
        double[] memory = machine.memoryFor(program);
        for (int i = 0; i < momenta.length; i++) {
            memory[Program.input(i)] = momenta[i];
        }
        memory[Program.input(momenta.length)] = sqrtS / 2;
        machine.run(program, 1);
        double[] values = Arrays.stream(program.outputOffsets())
                .mapToDouble(offset -> memory[offset])
                .toArray();
        if (!Double.isFinite(values[0])) {
            throw new RequestException(
                    "the matrix element is not finite here: the point lies on the pole of a massless propagator.");
        }
        return new Values(values[0], values[1], values[2], values[3], values[4]);
    }

    /** The values at a row of a table with these {@link #COLUMNS}. */
    public Values at(Sheet.Row row) {
        try {
            return at(
                    row.text("final_state"),
                    row.number("sqrt_s"),
                    COLUMNS.stream().skip(2).mapToDouble(row::number).toArray());
        } catch (RequestException e) {
            throw e.at(row.place());
        }
    }

    /** Warns of the settings that had no effect on any point so far. */
    public void advise(Monitor monitor) {
        new Advice(settings, processes, monitor).onModel();
    }

    private Program compile(String finalState) {
        FinalState state = ProcessPattern.single(finalState);
        Subprocess process = new Settings(settings.card().with(Key.PROCESS, state.toString()))
                .subprocesses()
                .get(0);
        processes.add(process);
        Graph graph = new Graph();
        List<Momentum> outgoing = Stream.generate(
                        () -> Spinors.offAxis(graph.input(), graph.input(), graph.input(), graph.input()))
                .limit(4)
                .toList();
        Beam beam = new Beam(graph.input(), Real.ZERO);
        MatrixElement element = new MatrixElement(process, model, new Spinors(new Point(beam, beam, outgoing)));
        return graph.compile(List.of(
                element.average(Beams.plain(0)),
                element.forHelicities(-1, 1),
                element.forHelicities(1, -1),
                element.forHelicities(-1, -1),
                element.forHelicities(1, 1)));
    }

    private static void check(double sqrtS, double[] momenta) {
        if (momenta.length != 16 || !(sqrtS > 0)) {
            throw new RequestException("a point needs a positive energy and 16 momentum components.");
        }
        double[] sum = {-sqrtS, 0, 0, 0};
        for (int i = 0; i < momenta.length; i += 4) {
            double length = Math.sqrt(momenta[i + 1] * momenta[i + 1]
                    + momenta[i + 2] * momenta[i + 2]
                    + momenta[i + 3] * momenta[i + 3]);
            if (!(momenta[i] > 0 && Math.abs(momenta[i] - length) < TOLERANCE * sqrtS)) {
                throw new RequestException("particle " + (3 + i / 4) + " has E = " + Words.number(momenta[i])
                        + " but |p| = " + Words.rounded(length, 10) + ". It must be massless.");
            }
            for (int j = 0; j < sum.length; j++) {
                sum[j] += momenta[i + j];
            }
        }
        if (!Arrays.stream(sum).allMatch(component -> Math.abs(component) < TOLERANCE * sqrtS)) {
            throw new RequestException(
                    "the four momenta do not add up to (sqrt_s, 0, 0, 0). Give them in the collision frame, to 7 digits or more.");
        }
    }
}
