package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A final state with the diagrams selected for it.
 *
 * @param omitted the diagrams that were not selected
 */
public record Subprocess(FinalState state, List<Diagram> diagrams, List<Diagram> omitted) {
    public Subprocess(FinalState state, List<Diagram> diagrams) {
        this(state, diagrams, List.of());
    }

    /** The four fermions without the photon, with each diagram that it attaches to. */
    public Subprocess core() {
        return state.photon() == 0 ? this : new Subprocess(state.core(), cores(diagrams), cores(omitted));
    }

    private static List<Diagram> cores(List<Diagram> diagrams) {
        Map<Branch, Diagram> cores = new LinkedHashMap<>();
        diagrams.forEach(diagram -> cores.putIfAbsent(diagram.core().tree(), diagram.core()));
        return List.copyOf(cores.values());
    }

    /** The indices of the {@link FinalState#pairing}s that events can have. */
    public List<Integer> pairings() {
        if (state.hasGluons()) {
            return List.of(0, 1);
        }
        return diagrams.stream()
                .flatMap(diagram -> diagram.exchanges(Boson.GLUON) ? Stream.of(0, 1) : Stream.of(diagram.pairing()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The distinct internal lines of all diagrams. */
    public List<Propagator> propagators() {
        return diagrams.stream()
                .flatMap(diagram -> diagram.propagators().stream())
                .distinct()
                .toList();
    }

    /**
     * Whether a space-like photon meets a conserved current: whether it attaches to all or none of each charge line.
     */
    public boolean isGaugeInvariant(Propagator photon) {
        return Collections.disjoint(chargeLines(diagrams, photon), chargeLines(omitted, photon));
    }

    /** What is left of each diagram without the photon, and for a neutral boson the side on which the photon was. */
    private static Set<Set<List<Integer>>> chargeLines(List<Diagram> diagrams, Propagator photon) {
        int sender = photon.sender();
        Set<Set<List<Integer>>> found = new HashSet<>();
        for (Diagram diagram : diagrams) {
            if (diagram.propagators().contains(photon)) {
                Set<List<Integer>> remains = new HashSet<>();
                for (Propagator line : diagram.propagators()) {
                    int near = ((line.legs() & sender) != 0 ? line.legs() : line.others()) & ~sender;
                    int far = (line.legs() | line.others()) & ~sender & ~near;
                    if (Legs.size(near) > 1 && Legs.size(far) > 1) {
                        remains.add(
                                List.of(line.boson() == Boson.W ? Math.min(near, far) : near, Math.abs(line.pdg())));
                    }
                }
                found.add(remains);
            }
        }
        return found;
    }
}
