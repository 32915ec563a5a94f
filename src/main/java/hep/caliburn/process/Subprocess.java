package hep.caliburn.process;

import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A final state with the diagrams selected for it. */
public record Subprocess(FinalState state, List<Diagram> diagrams) {
    /** The indices of the {@link FinalState#pairing}s that events can have. */
    public List<Integer> pairings() {
        if (state.hasGluons()) {
            return List.of(0, 1);
        }
        return diagrams.stream()
                .flatMap(
                        diagram -> diagram.exchanges(Boson.GLUON) ? Stream.of(0, 1) : Stream.of(diagram.pairing(state)))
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

    /** A value that is equal for two subprocesses with the same matrix element, leg by leg. */
    public List<Object> matrixElementKey(boolean massiveTop) {
        List<Object> key = new ArrayList<>();
        state.particles()
                .forEach(flavour -> key.add(List.of(flavour.thirds(), flavour.isAntifermion(), flavour.isGluon())));
        for (Diagram diagram : diagrams) {
            key.add(List.of(
                    diagram.lines(),
                    diagram.propagators(),
                    massiveTop
                            && diagram instanceof Diagram.Abelian abelian
                            && abelian.inner().equals(Flavour.TOP)));
        }
        return key;
    }
}
