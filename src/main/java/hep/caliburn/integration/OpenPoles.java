package hep.caliburn.integration;

import hep.caliburn.beam.Beams;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Backend;
import hep.caliburn.model.Model;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.phasespace.Mappings;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import hep.caliburn.request.Words;
import hep.caliburn.selection.Limits;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Finds the resonances whose peaks the cuts let in. */
public final class OpenPoles {
    private static final int PROBES = 2048;

    /** The first few probes nearly always settle it. */
    private static final int AT_ONCE = 16;

    private OpenPoles() {}

    /** The lines that can reach their pole and have no width: for each, the cause and a cut that mends it. */
    static Map<String, String> of(Integrand integrand) {
        Model model = Objects.requireNonNull(integrand.model());
        Map<String, String> found = new LinkedHashMap<>();
        Set<Propagator> seen = new HashSet<>();
        for (Diagram diagram : integrand.acceptance().process().diagrams()) {
            for (Propagator line : diagram.propagators()) {
                double mass = model.mass(line.species());
                boolean parent = integrand.state().isDecay()
                        && line.legs() == integrand.state().outgoing();
                if (line.canResonate()
                        && !parent
                        && model.pole(line.species()).width() == 0
                        && seen.add(line)
                        && isReached(integrand, diagram, line, mass)) {
                    String observable = "m(" + integrand.state().names(Legs.of(line.legs())) + ")";
                    found.put(
                            "the " + line.species().label() + " has no width, and nothing keeps " + observable
                                    + " away from its pole",
                            "abs(" + observable + " - " + Words.rounded(mass, 5) + ") > 5");
                }
            }
        }
        return found;
    }

    /** Puts points of the diagram's own mappings to the cuts. */
    public static boolean isReached(Integrand integrand, Diagram diagram, Propagator line, double mass) {
        Beams beams = integrand.acceptance().beams();
        if (line.legs() == integrand.state().outgoing() && !beams.splits()) {
            Limits limits = integrand.acceptance().limits();
            double lowest = beams.spectrum().isPresent() ? 0 : 2 * beams.sqrtS() - beams.highestEnergy();
            return Math.max(lowest, Math.sqrt(integrand.region().lowestS())) <= mass
                    && mass <= Math.min(beams.highestEnergy(), limits.highestMass(line.legs()));
        }
        int[] numbers = Arrays.stream(Legs.of(line.legs())).map(leg -> leg + 1).toArray();
        double others = Arrays.stream(Legs.of(line.others() & ~Legs.BEAMS))
                .mapToDouble(integrand.acceptance()::mass)
                .sum();
        if (mass + others > beams.highestEnergy()) {
            return false;
        }
        List<Mapping> mappings =
                Mappings.everywhere(new Subprocess(integrand.state(), List.of(diagram)), integrand.region());
        Integrand peak = new Integrand(
                integrand.acceptance(),
                integrand.region(),
                mappings,
                null,
                particles -> Math.abs(particles.mass(numbers) - mass) < 0.001 * mass ? 1 : 0);
        Sampler sampler = new Sampler(peak, Channel.untuned(mappings));
        UniformRandomProvider random = new Streams(0).open();
        Workspace workspace = new Workspace(Backend.scalar());
        return IntStream.range(0, PROBES / AT_ONCE)
                .anyMatch(unused -> sampler.sum(random, AT_ONCE, 1, workspace).passed() > 0);
    }
}
