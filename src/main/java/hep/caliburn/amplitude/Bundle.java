package hep.caliburn.amplitude;

import hep.caliburn.model.Boson;
import hep.caliburn.process.Diagram;
import hep.caliburn.process.Propagator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Diagrams that differ only by photon against Z, so that their propagators add up before the spinors multiply them.
 *
 * @param diagram one of them
 * @param first the bosons of the first propagator; each occurs with each of {@code second}
 */
record Bundle(Diagram diagram, Set<Boson> first, Set<Boson> second) {
    static List<Bundle> of(List<Diagram> diagrams) {
        Map<List<Object>, Bundle> bySecond = new LinkedHashMap<>();
        for (Diagram diagram : diagrams) {
            Boson first = Objects.requireNonNull(diagram.propagators().get(0).boson());
            Set<Boson> second = diagram instanceof Diagram.Abelian abelian
                    ? EnumSet.of(abelian.secondBoson())
                    : EnumSet.noneOf(Boson.class);
            bySecond.merge(
                    List.of(skeleton(diagram), first), new Bundle(diagram, EnumSet.of(first), second), Bundle::join);
        }
        Map<List<Object>, Bundle> byBoth = new LinkedHashMap<>();
        for (Bundle bundle : bySecond.values()) {
            byBoth.merge(List.of(skeleton(bundle.diagram), bundle.second), bundle, Bundle::join);
        }
        return List.copyOf(byBoth.values());
    }

    private static List<Object> skeleton(Diagram diagram) {
        return List.of(
                diagram.lines(),
                diagram.propagators().stream().map(Propagator::legs).toList(),
                diagram.exchanges(Boson.GLUON));
    }

    private Bundle join(Bundle other) {
        first.addAll(other.first);
        second.addAll(other.second);
        return this;
    }
}
