package hep.caliburn.integration;

import hep.caliburn.beam.Beams;
import hep.caliburn.event.Fermions;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.kinematics.Point;
import hep.caliburn.lanes.Backend;
import hep.caliburn.lanes.Graph;
import hep.caliburn.lanes.Machine;
import hep.caliburn.lanes.Program;
import hep.caliburn.lanes.Real;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.parallel.Streams;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Limits;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Finds infinite cross sections before any sampling. Each massless propagator has configurations in which it diverges;
 * if the plain limits of the cuts do not exclude one, random points in it are put to the cuts themselves.
 */
public final class Divergences {
    private static final int PROBES = 100_000;

    /** The angle or energy fraction that stands for 0. Its cosine still differs from 1. */
    private static final double VANISHING = 1e-7;

    private final Integrand integrand;
    private final Acceptance acceptance;
    private final FinalState state;
    private final Machine machine = new Machine(Backend.scalar());

    private Divergences(Integrand integrand) {
        this.integrand = integrand;
        acceptance = integrand.acceptance();
        state = integrand.state();
    }

    /** Why an integral is infinite, if it is. */
    public static Optional<Flaw> find(Integrand integrand) {
        Divergences divergences = new Divergences(integrand);
        Map<String, String> found = new LinkedHashMap<>();
        for (Propagator line : integrand.acceptance().process().core().propagators()) {
            divergences.examine(line, found);
        }
        boolean soft = integrand.state().photon() != 0 && divergences.examinePhoton(found);
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(new Flaw(
                        integrand.state(),
                        "is infinite"
                                + (divergences.acceptance.scheme().shifts() ? " with massless amplitudes: " : ": ")
                                + String.join("; ", found.keySet()),
                        List.copyOf(found.values()),
                        soft
                                ? ""
                                : divergences.otherRemedy(
                                        found.values().stream().anyMatch(cut -> cut.startsWith("abs")))));
    }

    /** Whether the cuts let the electron that sends a space-like photon go along its beam. */
    public static boolean reachesBeam(Integrand integrand, Propagator photon) {
        int direction = photon.senderDirection();
        int leg = Legs.first(photon.side(direction));
        return !integrand.acceptance().limits().keepsFromBeam(leg, direction)
                && new Divergences(integrand).passes(new int[] {leg}, 0, direction);
    }

    /**
     * A photon diverges when it is soft, and along each charged particle that has no mass. Says whether it can be soft.
     */
    private boolean examinePhoton(Map<String, String> found) {
        int photon = Legs.first(state.photon());
        Limits limits = acceptance.limits();
        List<Double> masses = acceptance.dynamicMasses();
        boolean soft = limits.energy(photon) == 0 && passes(new int[0], state.photon(), 0);
        if (soft) {
            found.put("nothing keeps the photon from being soft", "E(a) > 1");
        }
        for (int direction : new int[] {1, -1}) {
            if (masses.get(Legs.ELECTRON) == 0
                    && !limits.keepsFromBeam(photon, direction)
                    && passes(new int[] {photon}, 0, direction)) {
                found.put("nothing keeps the photon away from the beams", "abs(costheta(a)) < 0.99");
            }
        }
        for (int leg : Legs.of(state.legs(flavour -> flavour.thirds() != 0))) {
            int pair = Legs.set(leg, photon);
            if (masses.get(leg) == 0
                    && limits.lowestMass(pair) == 0
                    && limits.openingCosine(pair) == 1
                    && passes(new int[] {leg, photon}, 0, 0)) {
                found.put(
                        "nothing keeps the photon away from the " + state.flavour(leg),
                        "cosangle(a, " + state.flavour(leg) + ") < 0.99");
            }
        }
        return soft;
    }

    private String otherRemedy(boolean forward) {
        if (acceptance.scheme().isExact()) {
            return "Or give the massless fermions a mass, with the keys model.mass_*.";
        }
        return "Or set model.masses to exact, which makes that finite."
                + (forward ? " To keep untagged electrons without it, set forward_electrons." : "");
    }

    private void examine(Propagator line, Map<String, String> found) {
        Boson boson = line.boson();
        List<Double> masses = acceptance.dynamicMasses();
        if (line.isPair() && line.isLight()) {
            int[] pair = Legs.of(line.legs());
            double mass = masses.get(pair[0]) + masses.get(pair[1]);
            // A quark's mass shields it from a collinear gluon, but not from a soft one.
            boolean open = acceptance.limits().lowestMass(line.legs()) <= mass && (mass == 0 || boson == null);
            if (open && ((mass == 0 && passes(pair, 0, 0)) || passes(new int[0], softLegs(line), 0))) {
                String names =
                        state.flavour(pair[0]).pdg() > state.flavour(pair[1]).pdg()
                                ? state.names(pair)
                                : state.names(pair[1], pair[0]);
                found.put(
                        "nothing keeps m(" + names + ") away from the "
                                + (boson == null ? "quark" : boson.name().toLowerCase(Locale.ROOT)) + " pole at "
                                + Words.number(mass),
                        "m(" + names + ") > 10");
            }
        } else if (line.isSpacelikePhoton() && masses.get(Legs.ELECTRON) == 0) {
            int leg = Legs.first(line.side(line.senderDirection()));
            if (!acceptance.isForward(leg) && reachesBeam(integrand, line)) {
                found.put(
                        "nothing keeps the " + state.flavour(leg) + " away from the beam",
                        "abs(costheta(" + state.flavour(leg) + ")) < 0.99");
            }
        }
    }

    /** A soft gluon diverges on its own; fermions do so as a soft pair. */
    private int softLegs(Propagator line) {
        int gluons = line.legs() & state.legs(Flavour::isGluon);
        return gluons != 0 ? gluons : line.legs();
    }

    /** Whether a point passes that has two legs collinear, or one along a beam, or some legs soft. */
    private boolean passes(int[] collinear, int soft, int direction) {
        Graph graph = new Graph();
        Point point =
                onShell(Point.read(Beams.plain(acceptance.beams().sqrtS()), acceptance.dynamicMasses(), graph::input));
        int columns = point.columns().size();
        Program program =
                graph.compile(Stream.concat(point.columns().stream(), Stream.of(acceptance.marginOfCuts(point)))
                        .toList());
        UniformRandomProvider random = new Streams(0).under("divergences").open();
        Batch batch = new Batch();
        batch.memory = machine.memoryFor(program);
        batch.written = Arrays.copyOf(program.outputOffsets(), columns);
        ToDoubleFunction<Fermions> factor = integrand.factor();
        for (int tried = 0; tried < PROBES; tried += Machine.BATCH) {
            for (int lane = 0; lane < Machine.BATCH; lane++) {
                double[][] momenta = DegeneratePoints.draw(random, columns / 4, collinear, soft, direction, VANISHING);
                for (int column = 0; column < columns; column++) {
                    batch.memory[Program.input(column) + lane] =
                            momenta[column / 4][column % 4] * acceptance.beams().sqrtS();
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

    /** The particles of a massless point with their masses, and their momenta as they were. */
    private static Point onShell(Point point) {
        return !point.isMassive()
                ? point
                : point.withOutgoing(Arrays.stream(Legs.of(point.outgoingLegs()))
                        .mapToObj(leg -> {
                            Momentum p = point.momentum(leg);
                            Real mass2 = Real.of(point.massSquared(leg));
                            return Momentum.onShell(
                                    mass2, p.energy().squared().plus(mass2).sqrt(), p.px(), p.py(), p.pz());
                        })
                        .toList());
    }
}
