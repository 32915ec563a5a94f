package hep.caliburn;

import hep.caliburn.advice.Advice;
import hep.caliburn.amplitude.MassTerms;
import hep.caliburn.amplitude.MatrixElement;
import hep.caliburn.beam.Beam;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.Sheet;
import hep.caliburn.kinematics.Kinematics;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Model;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import hep.caliburn.run.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Squared matrix elements at given points, in GeV^(4 - 2n) for n particles: summed over final helicities and colours,
 * with no factor for identical particles. The first beam runs along +z. Use an instance from one thread at a time.
 */
public final class MatrixElements {
    /**
     * The columns that every table of points has: the final state, the energy, and the momenta of particles 3 and 4.
     */
    public static final List<String> LEAST_COLUMNS =
            Stream.concat(Stream.of("final_state", "sqrt_s"), momenta(2)).toList();

    /** The columns for four particles. A table may also have {@code beams}. */
    public static final List<String> COLUMNS =
            Stream.concat(Stream.of("final_state", "sqrt_s"), momenta(4)).toList();

    /** Momenta may miss their mass shell and their sum by this part of the energy. */
    private static final double TOLERANCE = 1e-6;

    /** Gives a particle exactly along a beam an azimuth, and is lost in rounding for any other. */
    private static final double NUDGE = 1e-100;

    private final Settings settings;
    private final boolean asksForRunning;
    private final List<Key> asksForCorrections;
    private final Model model;
    private final Machine machine;
    private final List<Subprocess> processes = new ArrayList<>();
    private final Map<List<String>, Compiled> programs = new HashMap<>();

    private record Compiled(Program program, List<Double> masses) {}

    /**
     * The average over the beams' helicities, and the values for each; LR has helicity - for the first and + for the
     * second.
     */
    public record Values(double average, double lr, double rl, double ll, double rr) {
        /** Their names in tables. */
        public static final List<String> NAMES = List.of("me2", "me2_LR", "me2_RL", "me2_LL", "me2_RR");

        /** The values in the order of their names. */
        public List<Double> list() {
            return List.of(average, lr, rl, ll, rr);
        }
    }

    /**
     * With the model and the diagrams of a card; its other settings play no part. Couplings are fixed, and the fermions
     * massless unless the card itself sets {@code model.masses = "exact"}.
     */
    public MatrixElements(Card card) {
        boolean exact = card.get(Key.MASSES).equals(Optional.of("exact"));
        asksForRunning = card.get(Key.RUNNING_ALPHA).equals(Optional.of(true));
        asksForCorrections = Stream.of(Key.CORRECTIONS, Key.W_DECAYS)
                .filter(key -> !card.get(key).equals(Card.empty().get(key)))
                .toList();
        settings = new Settings((exact ? card : card.with(Key.MASSES, "massless"))
                .with(Key.RUNNING_ALPHA, false)
                .without(Key.CORRECTIONS)
                .without(Key.W_DECAYS));
        model = settings.model();
        machine = new Machine(settings.backend());
    }

    /**
     * The values at one point.
     *
     * @param finalState with its beams, as in "mu- mu+ > b b~", if they are not those of the card
     * @param momenta E, px, py and pz, in GeV, of each particle, in the order of the final state; a photon beside four
     *     fermions is last. With exact masses the three-momenta count, and the energies are computed again from them
     */
    public Values at(String finalState, double sqrtS, double[] momenta) {
        return at(compiled("", finalState), sqrtS, momenta);
    }

    private Values at(Compiled compiled, double sqrtS, double[] momenta) {
        check(sqrtS, momenta, compiled.masses);
        Program program = compiled.program;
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

    /** The values at a row of a table, which has the columns E3, px3, py3 and pz3, and so on for each particle. */
    public Values at(Sheet.Row row) {
        try {
            String beams = row.columns().containsKey("beams") ? row.text("beams") : "";
            Compiled compiled = compiled(beams, row.text("final_state"));
            List<String> columns =
                    momenta(compiled.masses.size() - Legs.FIRST_OUTGOING).toList();
            List<String> missing = columns.stream()
                    .filter(name -> !row.columns().containsKey(name.toLowerCase(Locale.ROOT)))
                    .toList();
            if (!missing.isEmpty()) {
                throw new RequestException("this state needs the columns " + String.join(", ", missing) + " too.");
            }
            return at(
                    compiled,
                    row.number("sqrt_s"),
                    columns.stream().mapToDouble(row::number).toArray());
        } catch (RequestException e) {
            throw e.at(row.place());
        }
    }

    private static Stream<String> momenta(int particles) {
        return IntStream.range(3, 3 + particles)
                .boxed()
                .flatMap(number -> Stream.of("E", "px", "py", "pz").map(name -> name + number));
    }

    /** Warns of the settings that had no effect on any point so far. */
    public void advise(Monitor monitor) {
        new Advice(settings, processes, monitor).onModel();
        if (asksForRunning) {
            monitor.warning("model.running_alpha has no effect: matrix elements are given with fixed couplings.");
        }
        asksForCorrections.forEach(
                key -> monitor.warning(key + " has no effect: matrix elements are given at tree level."));
    }

    private Compiled compiled(String beams, String finalState) {
        return programs.computeIfAbsent(
                List.of(beams, finalState),
                unused -> compile(
                        (beams.isBlank() ? settings.card() : settings.card().with(Key.PARTICLES, beams))
                                .with(Key.PROCESS, finalState)));
    }

    private Compiled compile(Card card) {
        Settings own = new Settings(card);
        Subprocess process = own.single();
        FinalState state = process.state();
        Support.require(process, own);
        processes.add(process);
        Graph graph = new Graph();
        List<Double> masses = state.masses(settings.massScheme().dynamic());
        List<Momentum> outgoing = masses.stream()
                .skip(Legs.FIRST_OUTGOING)
                .map(mass -> read(graph, mass))
                .toList();
        Real energy = graph.input();
        Beam beam = Beam.of(
                settings.massScheme().isExact()
                        ? Momentum.sum(outgoing, state.outgoing()).energy().times(0.5)
                        : energy);
        MatrixElement element = new MatrixElement(
                process, model, new Kinematics(new Point(beam, beam, outgoing, masses)), MassTerms.EXACT, Set.of());
        return new Compiled(
                graph.compile(List.of(
                        element.average(),
                        element.forHelicities(-1, 1),
                        element.forHelicities(1, -1),
                        element.forHelicities(-1, -1),
                        element.forHelicities(1, 1))),
                masses);
    }

    private Momentum read(Graph graph, double mass) {
        Real energy = graph.input();
        Real px = graph.input().plus(NUDGE);
        Real py = graph.input();
        Real pz = graph.input();
        Real mass2 = Real.of(mass * mass);
        Real onShell =
                px.squared().plus(py.squared()).plus(pz.squared()).plus(mass2).sqrt();
        return Momentum.onShell(mass2, settings.massScheme().isExact() ? onShell : energy, px, py, pz);
    }

    private static void check(double sqrtS, double[] momenta, List<Double> masses) {
        int components = 4 * (masses.size() - Legs.FIRST_OUTGOING);
        if (momenta.length != components || !(sqrtS > 0)) {
            throw new RequestException("a point needs a positive energy and " + components + " momentum components.");
        }
        double[] sum = {-sqrtS, 0, 0, 0};
        for (int i = 0; i < momenta.length; i += 4) {
            double length = Math.sqrt(momenta[i + 1] * momenta[i + 1]
                    + momenta[i + 2] * momenta[i + 2]
                    + momenta[i + 3] * momenta[i + 3]);
            double mass = masses.get(Legs.FIRST_OUTGOING + i / 4);
            if (!(momenta[i] > 0 && Math.abs(momenta[i] - Math.hypot(length, mass)) < TOLERANCE * sqrtS)) {
                throw new RequestException("particle " + (3 + i / 4) + " has E = " + Words.number(momenta[i])
                        + " but |p| = " + Words.rounded(length, 10)
                        + (mass == 0
                                ? ". It must be massless, unless model.masses is exact and gives it a mass."
                                : ". It must have the mass " + Words.number(mass) + "."));
            }
            for (int j = 0; j < sum.length; j++) {
                sum[j] += momenta[i + j];
            }
        }
        if (!Arrays.stream(sum).allMatch(component -> Math.abs(component) < TOLERANCE * sqrtS)) {
            throw new RequestException(
                    "the momenta do not add up to (sqrt_s, 0, 0, 0). Give them in the collision frame, to 7 digits or more.");
        }
    }
}
