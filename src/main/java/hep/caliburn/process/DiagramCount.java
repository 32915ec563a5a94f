package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import java.util.HashMap;
import java.util.Map;

/** Counts the diagrams of a state without building them, so that too large a request can be refused at once. */
public final class DiagramCount {
    private final FinalState state;
    private final Vertices vertices;
    private final Map<Integer, Map<Species, Long>> known = new HashMap<>();

    private DiagramCount(FinalState state, Vertices vertices) {
        this.state = state;
        this.vertices = vertices;
    }

    public static long of(FinalState state, Vertices vertices) {
        int root = state.isDecay() ? Legs.FIRST_BEAM : Legs.SECOND_BEAM;
        return new DiagramCount(state, vertices)
                .lines(state.outgoing() | (state.isDecay() ? 0 : Legs.set(Legs.FIRST_BEAM)))
                .getOrDefault(state.beams().get(root), 0L);
    }

    private Map<Species, Long> lines(int legs) {
        Map<Species, Long> earlier = known.get(legs);
        if (earlier != null) {
            return earlier;
        }
        Map<Species, Long> counts =
                new HashMap<>(Legs.size(legs) == 1 ? Map.of(state.species(Legs.first(legs)), 1L) : Map.of());
        for (int part : Diagrams.smallerParts(legs)) {
            int rest = legs & ~part;
            lines(part).forEach((first, a) -> {
                lines(rest).forEach((second, b) -> add(counts, a * b, first, second));
                for (int middle : first.isBoson() ? Diagrams.smallerParts(rest) : new int[0]) {
                    if (middle > part) {
                        lines(middle)
                                .forEach((second, b) -> lines(rest & ~middle)
                                        .forEach((third, c) -> add(counts, a * b * c, first, second, third)));
                    }
                }
            });
        }
        known.put(legs, counts);
        return counts;
    }

    private void add(Map<Species, Long> counts, long count, Species... parts) {
        vertices.into(parts).forEach(split -> counts.merge(split.parent(), count, Long::sum));
    }
}
