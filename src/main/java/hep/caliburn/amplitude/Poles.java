package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import hep.caliburn.process.Subprocess;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The masses and widths in the propagators of a subprocess. A heavy particle that goes out is stable, and gauge
 * invariance needs it to be so throughout. So its lines have no width, but for those that can resonate.
 */
public final class Poles {
    private final Model model;
    private final Model stable;
    private final Model coupled;
    private final int all;
    private final Set<List<Integer>> resonant;
    private final Set<List<Integer>> narrow;
    private final boolean isDecay;

    public Poles(Subprocess process, Model model) {
        this.model = model;
        List<Species> outgoing = Arrays.stream(Legs.of(process.produced()))
                .mapToObj(process.state()::species)
                .toList();
        coupled = model.withStable(Model.withPartners(outgoing));
        stable = model.withStable(Model.withPartners(outgoing).stream()
                .filter(one -> outgoing.stream().anyMatch(one::is)
                        || process.propagators().stream()
                                .noneMatch(line ->
                                        line.canResonate() && line.species().is(one)))
                .toList());
        all = Legs.BEAMS | process.state().outgoing();
        resonant = process.propagators().stream()
                .filter(Propagator::canResonate)
                .map(line -> key(line.legs(), line.species()))
                .collect(Collectors.toSet());
        narrow = process.diagrams().stream()
                .flatMap(diagram -> diagram.route().narrow().stream())
                .map(line -> key(line.legs(), line.species()))
                .collect(Collectors.toSet());
        isDecay = process.state().isDecay();
    }

    /** Whether a line is that of a Higgs boson which decays in a chain. */
    boolean isNarrow(int legs, Species species) {
        return !narrow.isEmpty() && narrow.contains(key(legs, species));
    }

    /** Whether a line is the very particle whose decay this is. */
    boolean isParent(int legs) {
        return isDecay && (legs == Legs.BEAMS || legs == (all & ~Legs.BEAMS));
    }

    /** The model from which the couplings follow. */
    Model coupled() {
        return coupled;
    }

    /** Of the line between these legs and the others. */
    public Model.Resonance of(int legs, Species species) {
        return (resonant.contains(key(legs, species)) ? model : stable).pole(species);
    }

    /** Whether a diagram has a charged particle both with its width and without, which a photon must not join. */
    boolean mixesWidths(Diagram diagram) {
        return diagram.resonances().stream()
                .map(Propagator::species)
                .anyMatch(
                        species -> species.thirds() != 0 && !model.pole(species).equals(stable.pole(species)));
    }

    private List<Integer> key(int legs, Species species) {
        return List.of(Legs.contains(legs, Legs.SECOND_BEAM) ? all & ~legs : legs, Math.abs(species.pdg()));
    }
}
