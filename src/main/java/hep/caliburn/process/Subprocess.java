package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A final state with the diagrams selected for it. */
public final class Subprocess {
    private final FinalState state;
    private final List<Diagram> diagrams;
    private final List<Diagram> omitted;
    private final int produced;
    private final List<Propagator> propagators;
    private @Nullable Map<Diagram, Map<Flow, Double>> factors;

    /** With the diagrams that were selected, and those that were not. */
    public Subprocess(FinalState state, List<Diagram> diagrams, List<Diagram> omitted) {
        this.state = state;
        this.diagrams = diagrams;
        this.omitted = omitted;
        produced = state.outgoing()
                & ~diagrams.stream()
                        .mapToInt(Diagram::narrowLegs)
                        .reduce((a, b) -> a & b)
                        .orElse(0);
        propagators = diagrams.stream()
                .flatMap(diagram -> diagram.propagators().stream())
                .distinct()
                .toList();
    }

    public Subprocess(FinalState state, List<Diagram> diagrams) {
        this(state, diagrams, List.of());
    }

    public FinalState state() {
        return state;
    }

    public List<Diagram> diagrams() {
        return diagrams;
    }

    public List<Diagram> omitted() {
        return omitted;
    }

    /** The outgoing particles that some diagram makes apart from the decay of a narrow Higgs boson. */
    public int produced() {
        return produced;
    }

    /** The photons among them. */
    public int photons() {
        return state.photons() & produced;
    }

    /** Whether all its diagrams come from decay chains. */
    public boolean isChain() {
        return !diagrams.isEmpty()
                && diagrams.stream()
                        .noneMatch(diagram -> diagram.route().demands().isEmpty());
    }

    /** The diagrams as they are drawn and counted. */
    public List<Diagram> drawn() {
        return diagrams.stream().filter(diagram -> !diagram.isRepeat()).toList();
    }

    /** The distinct internal lines of all diagrams. */
    public List<Propagator> propagators() {
        return propagators;
    }

    public List<Sender> senders() {
        return propagators.stream().flatMap(Sender::of).toList();
    }

    /** The flows that events can have. */
    public List<Flow> flows() {
        return factors().values().stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Those of one of its diagrams, with their colour factors. */
    public Map<Flow, Double> flows(Diagram diagram) {
        return Objects.requireNonNull(factors().get(diagram));
    }

    private synchronized Map<Diagram, Map<Flow, Double>> factors() {
        if (factors == null) {
            factors =
                    diagrams.stream().collect(Collectors.toMap(diagram -> diagram, diagram -> Flow.of(state, diagram)));
        }
        return factors;
    }

    /** Whether a sender's photon meets a conserved current: whether it attaches to all or none of each charge line. */
    public boolean isGaugeInvariant(Sender sender) {
        return omitted.isEmpty() || Collections.disjoint(chargeLines(diagrams, sender), chargeLines(omitted, sender));
    }

    /** What is left of each diagram without the photon, and for a neutral line the side on which the photon was. */
    private Set<Set<List<Integer>>> chargeLines(List<Diagram> some, Sender sender) {
        int ignored = sender.legs() | photons();
        Set<Set<List<Integer>>> found = new HashSet<>();
        for (Diagram diagram : some) {
            if (diagram.propagators().contains(sender.photon())) {
                Set<List<Integer>> remains = new HashSet<>();
                for (Propagator line : diagram.propagators()) {
                    int near = ((line.legs() & sender.legs()) != 0 ? line.legs() : line.others()) & ~ignored;
                    int far = (line.legs() | line.others()) & ~ignored & ~near;
                    if (Legs.size(near) > 1 && Legs.size(far) > 1) {
                        remains.add(List.of(
                                line.species().thirds() != 0 ? Math.min(near, far) : near,
                                Math.abs(line.species().pdg())));
                    }
                }
                found.add(remains);
            }
        }
        return found;
    }
}
