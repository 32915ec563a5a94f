package hep.caliburn.run;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.integration.Channel;
import hep.caliburn.integration.Integrand;
import hep.caliburn.integration.Sampler;
import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Backend;
import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import hep.caliburn.model.Model;
import hep.caliburn.parallel.Streams;
import hep.caliburn.parallel.Workspace;
import hep.caliburn.phasespace.Mapping;
import hep.caliburn.phasespace.Mappings;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.DiagramSelection;
import hep.caliburn.process.DiagramSet;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.process.Subprocess;
import hep.caliburn.process.Vertices;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Finds a Higgs peak that a run leaves out although its cuts would let it in. */
final class HiggsPeak {
    /** The decays that give a peak worth a note. */
    private static final Set<Flavour> DECAYS = Set.of(new Flavour(5), new Flavour(4), new Flavour(15), new Flavour(13));

    private static final int PROBES = 2048;

    /** The first few probes nearly always settle it. */
    private static final int AT_ONCE = 16;

    private HiggsPeak() {}

    /** The first state that has one. */
    static Optional<FinalState> missing(Settings settings, List<Integrand> integrands) {
        Model model = settings.model();
        DiagramSelection selection = settings.diagrams();
        if (settings.flag(Key.HIGGS)
                || selection.namesHiggs()
                || settings.beams().highestEnergy() < model.higgs().mass()) {
            return Optional.empty();
        }
        Map<List<Integer>, NamedState> named = settings.named().stream()
                .collect(Collectors.toMap(one -> one.state().content(), one -> one));
        Vertices vertices = new Vertices(settings.vertices().content().withYukawa(DECAYS));
        return integrands.stream()
                .filter(integrand -> DECAYS.stream()
                        .anyMatch(one -> integrand.state().particles().containsAll(List.of(one, one.anti()))))
                .filter(integrand ->
                        selection
                                .select(
                                        Objects.requireNonNull(
                                                named.get(integrand.state().content())),
                                        vertices)
                                .diagrams()
                                .stream()
                                .filter(diagram ->
                                        DiagramSet.containing(integrand.state(), diagram) == DiagramSet.HIGGS)
                                .anyMatch(diagram ->
                                        passes(integrand, diagram, model.higgs().mass())))
                .map(Integrand::state)
                .findFirst();
    }

    /** Puts points of the diagram's own mappings to the cuts. */
    private static boolean passes(Integrand integrand, Diagram diagram, double mass) {
        int[] pair = diagram.resonances().stream()
                .filter(line -> line.boson() == Boson.HIGGS)
                .flatMapToInt(line -> Arrays.stream(Legs.of(line.legs())))
                .map(leg -> leg + 1)
                .toArray();
        List<Mapping> mappings = Mappings.of(new Subprocess(integrand.state(), List.of(diagram)), integrand.region());
        Integrand peak = new Integrand(
                integrand.acceptance(),
                integrand.region(),
                mappings,
                null,
                fermions -> Math.abs(fermions.mass(pair) - mass) < 0.001 * mass ? 1 : 0);
        Sampler sampler = new Sampler(peak, Channel.untuned(mappings));
        UniformRandomProvider random = new Streams(0).open();
        Workspace workspace = new Workspace(Backend.scalar());
        return IntStream.range(0, PROBES / AT_ONCE)
                .anyMatch(unused -> sampler.sum(random, AT_ONCE, 1, workspace).passed() > 0);
    }
}
