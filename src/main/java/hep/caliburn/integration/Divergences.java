package hep.caliburn.integration;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.phasespace.Mappings;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Sender;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Acceptance;
import hep.caliburn.selection.Limits;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Finds infinite cross sections before any sampling. Each line with no width has configurations in which it diverges;
 * if the plain limits of the cuts do not exclude one, random points in it are put to the cuts themselves.
 */
public final class Divergences {
    private final Integrand integrand;
    private final Acceptance acceptance;
    private final FinalState state;
    private final Limits limits;
    private final List<Double> masses;
    private final Probes probes;

    /** Each cause, with the cut that mends it. */
    private final Map<String, String> found = new LinkedHashMap<>();

    private String otherRemedy;

    private Divergences(Integrand integrand) {
        this.integrand = integrand;
        acceptance = integrand.acceptance();
        state = integrand.state();
        limits = acceptance.limits();
        masses = acceptance.dynamicMasses();
        probes = new Probes(integrand);
        otherRemedy = acceptance.scheme().isExact()
                ? "Or give the massless fermions a mass, with the keys model.mass_*."
                : "Or set model.masses to exact, which makes that finite.";
    }

    /** Why an integral is infinite, if it is. */
    public static Optional<Flaw> find(Integrand integrand) {
        return new Divergences(integrand).flaw();
    }

    /** Whether the cuts let a sender go along its beam. */
    public static boolean reachesBeam(Integrand integrand, Sender sender) {
        return new Divergences(integrand).reachesBeam(sender.leg(), sender.direction());
    }

    /** Whether the cuts let the beams lose all but a vanishing part of their energy. */
    public static boolean reachesRest(Integrand integrand) {
        return new Probes(integrand).passSoft(integrand.state().outgoing());
    }

    private Optional<Flaw> flaw() {
        Set<List<Integer>> seen = new HashSet<>();
        for (Propagator line : new Subprocess(
                        state, Mappings.peaking(acceptance.process(), Objects.requireNonNull(integrand.model())))
                .propagators()) {
            if (line.isLight()
                    && seen.add(List.of(line.legs(), Math.abs(line.species().pdg())))) {
                if (line.isSpacelike()) {
                    examineExchange(line);
                } else if (Legs.size(line.legs()) == 2 && (line.legs() & state.photons()) == 0) {
                    examinePair(line);
                }
            }
        }
        for (int boson : Legs.of(
                state.legs(Species::isMasslessBoson) & acceptance.process().produced())) {
            examineEmission(boson);
        }
        OpenPoles.of(integrand).forEach((cause, cut) -> refuse(cause, cut, "Or give it a width."));
        return Optional.of(new Flaw(
                        state,
                        "is infinite" + (acceptance.scheme().shifts() ? " with massless amplitudes: " : ": ")
                                + String.join("; ", found.keySet()),
                        List.copyOf(found.values()),
                        otherRemedy))
                .filter(unused -> !found.isEmpty());
    }

    /** A cause that no mass of a fermion would mend. */
    private void refuse(String cause, String cut, String remedy) {
        otherRemedy = found.isEmpty() ? remedy : "";
        found.put(cause, cut);
    }

    private boolean reachesBeam(int leg, int direction) {
        return !limits.keepsFromBeam(leg, direction) && probes.passAlongBeam(leg, direction);
    }

    /** A massless line from a massless beam diverges along that beam, and in elastic scattering whatever the masses. */
    private void examineExchange(Propagator line) {
        for (int direction : new int[] {1, -1}) {
            int side = line.side(direction);
            int leg = Legs.first(side);
            boolean elastic = state.particles().size() == 2 && line.species().isBoson();
            if (Legs.size(side) == 1
                    && (elastic
                            || (masses.get(direction > 0 ? 0 : 1) + masses.get(leg) == 0 && !acceptance.isForward(leg)))
                    && reachesBeam(leg, direction)) {
                Species species = state.species(leg);
                String cause = "nothing keeps the "
                        + (species.isPhoton() ? "photon away from the beams" : species + " away from the beam");
                String cut = "abs(costheta(" + species + ")) < 0.99";
                if (elastic) {
                    refuse(cause, cut, "");
                } else {
                    found.put(cause, cut);
                    boolean untagged = species.is(Species.ELECTRON) && otherRemedy.endsWith("finite.");
                    otherRemedy += untagged ? " To keep untagged electrons without it, set forward_electrons." : "";
                }
            }
        }
    }

    private void examinePair(Propagator line) {
        int[] pair = Legs.of(line.legs());
        double mass = masses.get(pair[0]) + masses.get(pair[1]);
        int gluons = line.legs() & state.legs(Species::isGluon);
        // A quark's mass shields it from a collinear gluon, but not from a soft one. Fermions are soft only as a pair.
        boolean open = limits.lowestMass(line.legs()) <= mass
                && (mass == 0 || gluons != 0)
                && (line.legs() & state.legs(Species::isHeavy)) == 0;
        if (open
                && ((mass == 0 && line.legs() != state.outgoing() && probes.passCollinear(pair[0], pair[1]))
                        || probes.passSoft(gluons != 0 ? gluons : line.legs()))) {
            String names = state.species(pair[0]).pdg() > state.species(pair[1]).pdg()
                    ? state.names(pair)
                    : state.names(pair[1], pair[0]);
            found.put(
                    "nothing keeps m(" + names + ") away from the "
                            + (line.species().isGluon()
                                    ? "gluon"
                                    : line.species().isBoson() ? "photon" : "quark") + " pole at " + Words.number(mass),
                    "m(" + names + ") > 10");
        }
    }

    /** A photon or gluon diverges when it is soft, and a photon along each charged particle that has no mass. */
    private void examineEmission(int boson) {
        Species species = state.species(boson);
        // Two photons alone are soft only where the collision is, and there the beams' masses end their pole.
        boolean alone = state.photons() == state.outgoing() && state.particles().size() == 2 && masses.get(0) > 0;
        if (!alone && limits.energy(boson) == 0 && probes.passSoftIfAsked(Legs.set(boson))) {
            refuse(
                    "nothing keeps the " + (species.isPhoton() ? "photon" : "gluon") + " from being soft",
                    "E(" + species + ") > " + (species.isPhoton() ? 1 : 10),
                    "");
        }
        for (int leg : Legs.of(species.isPhoton() ? state.legs(one -> one.thirds() != 0) : 0)) {
            int pair = Legs.set(leg, boson);
            if (masses.get(leg) == 0
                    && limits.lowestMass(pair) == 0
                    && limits.openingCosine(pair) == 1
                    && probes.passCollinear(leg, boson)) {
                found.put(
                        "nothing keeps the photon away from the " + state.species(leg),
                        "cosangle(a, " + state.species(leg) + ") < 0.99");
            }
        }
    }
}
