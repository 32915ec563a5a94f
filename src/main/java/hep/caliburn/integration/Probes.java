package hep.caliburn.integration;

import hep.caliburn.beam.Beams;
import hep.caliburn.beam.IncomingPhotons;
import hep.caliburn.event.Fermions;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Backend;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.parallel.Streams;
import hep.caliburn.selection.Acceptance;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Puts random points on the edges of phase space to the cuts. */
final class Probes {
    private static final int PROBES = 100_000;

    /** The angle or energy fraction that stands for 0. Its cosine still differs from 1. */
    private static final double VANISHING = 1e-7;

    private static final int NEWTON_STEPS = 8;

    private final Integrand integrand;
    private final Acceptance acceptance;
    private final double[] masses;
    private final Machine machine = new Machine(Backend.scalar());

    /**
     * An edge.
     *
     * @param collinear two legs that are parallel, or one that is parallel to the beam of {@code direction}, or none
     * @param soft the legs whose momenta vanish; if those are all, the beams have lost the energy
     */
    private record Edge(List<Integer> collinear, int soft, int direction) {}

    Probes(Integrand integrand) {
        this.integrand = integrand;
        acceptance = integrand.acceptance();
        masses = acceptance.dynamicMasses().stream()
                .skip(Legs.FIRST_OUTGOING)
                .mapToDouble(mass -> mass)
                .toArray();
    }

    boolean passAlongBeam(int leg, int direction) {
        return pass(new Edge(List.of(leg), 0, direction), acceptance::marginOfCuts);
    }

    boolean passCollinear(int first, int second) {
        return pass(new Edge(List.of(first, second), 0, 0), acceptance::marginOfCuts);
    }

    /** Two particles are soft only together, and only if the beams lose energy. */
    boolean passSoft(int legs) {
        return passSoft(legs, acceptance::marginOfCuts);
    }

    /** The same without the thresholds, which end the pole of a gluon only where its rate has long lost its meaning. */
    boolean passSoftIfAsked(int legs) {
        return passSoft(legs, acceptance::marginOfAsked);
    }

    private boolean passSoft(int legs, Function<Point, Real> margin) {
        int all = integrand.state().outgoing();
        boolean whole = legs == all || masses.length == 2;
        return (!whole
                        || (acceptance.beams().splits()
                                || acceptance.beams().photons().has(IncomingPhotons.Source.SPECTRUM)))
                && pass(new Edge(List.of(), whole ? all : legs, 0), margin);
    }

    private boolean pass(Edge edge, Function<Point, Real> margin) {
        Graph graph = new Graph();
        Point point = Point.read(Beams.plain(acceptance.beams().sqrtS()), acceptance.dynamicMasses(), graph::input);
        int columns = point.columns().size();
        Program program = graph.compile(Stream.concat(point.columns().stream(), Stream.of(margin.apply(point)))
                .toList());
        UniformRandomProvider random = new Streams(0).under("divergences").open();
        Batch batch = new Batch();
        batch.memory = machine.memoryFor(program);
        batch.written = Arrays.copyOf(program.outputOffsets(), columns);
        ToDoubleFunction<Fermions> factor = integrand.factor();
        for (int tried = 0; tried < PROBES; tried += Machine.BATCH) {
            for (int lane = 0; lane < Machine.BATCH; lane++) {
                double[][] momenta =
                        draw(edge, random, lane % 2 == 1 && acceptance.beams().loseEnergy());
                for (int column = 0; column < columns; column++) {
                    batch.memory[Program.input(column) + lane] = momenta[column / 4][column % 4];
                }
            }
            machine.run(program, Machine.BATCH);
            for (int lane = 0; lane < Machine.BATCH; lane++) {
                if (batch.memory[program.output(columns) + lane] > 0
                        && (factor == null || factor.applyAsDouble(batch.fermions(lane, acceptance)) != 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * A massless point, scaled so that its particles have the energy with their masses, and boosted as the beams say.
     */
    private double[][] draw(Edge edge, UniformRandomProvider random, boolean radiated) {
        boolean whole = edge.soft == integrand.state().outgoing();
        double[][] momenta = DegeneratePoints.draw(
                random,
                masses.length,
                edge.collinear.stream().mapToInt(leg -> leg).toArray(),
                whole ? 0 : edge.soft,
                edge.direction,
                VANISHING);
        double sqrtS = acceptance.beams().sqrtS();
        double least = Arrays.stream(masses).sum();
        double energy = radiated ? least + (sqrtS - least) * random.nextDouble() : sqrtS;
        double scale = whole ? VANISHING * sqrtS : energy;
        for (int step = 0; step < NEWTON_STEPS && !whole && least > 0; step++) {
            double sum = 0;
            double slope = 0;
            for (int i = 0; i < masses.length; i++) {
                double length = (momenta[i][0] + momenta[i][1]) / 2;
                double own = Math.sqrt(scale * scale * length * length + masses[i] * masses[i]);
                sum += own;
                slope += scale * length * length / own;
            }
            scale -= (sum - energy) / slope;
        }
        double boost = acceptance.beams().asymmetry()
                * (radiated && !whole ? Math.pow(energy / sqrtS, random.nextDouble(-1, 1)) : 1);
        for (int i = 0; i < masses.length; i++) {
            double[] p = momenta[i];
            double pz = scale * (p[0] - p[1]) / 2;
            double transverse = scale * scale * (p[2] * p[2] + p[3] * p[3]) + masses[i] * masses[i];
            double large = Math.sqrt(transverse + pz * pz) + Math.abs(pz);
            momenta[i] = new double[] {
                boost * (pz > 0 ? large : transverse / large),
                (pz > 0 ? transverse / large : large) / boost,
                scale * p[2],
                scale * p[3]
            };
        }
        return momenta;
    }
}
