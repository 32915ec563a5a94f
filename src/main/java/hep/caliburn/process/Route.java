package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a written process fits a state: the lines that its decays demand, and those that a / forbids.
 *
 * @param without what the production must not exchange
 */
public record Route(List<Demand> demands, Set<Species> without) {
    /** All graphs. */
    public static final Route ANY = new Route(List.of(), Set.of());

    /**
     * A line that decays to some legs.
     *
     * @param without what its decay must not exchange
     * @param inclusive whether it is one of all decays of a Higgs boson
     */
    public record Demand(int legs, Species species, Set<Species> without, boolean inclusive) {
        /** Whether its decay follows from a branching fraction. */
        public boolean isNarrow() {
            return species.is(Species.HIGGS);
        }
    }

    /** Whether a line with these legs would take some products of a decay, and leave others. */
    boolean cuts(int legs) {
        for (Demand demand : demands) {
            int shared = legs & demand.legs;
            if (shared != 0 && shared != legs && shared != demand.legs) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    Demand at(int legs) {
        for (Demand demand : demands) {
            if (demand.legs == legs) {
                return demand;
            }
        }
        return null;
    }

    /** Whether a line that no decay demands may be of a species. */
    boolean allows(int legs, Species species) {
        return !demands.stream()
                .filter(demand -> (legs & ~demand.legs) == 0)
                .min(Comparator.comparingInt(demand -> Legs.size(demand.legs)))
                .map(Demand::without)
                .orElse(without)
                .contains(species.particle());
    }

    public List<Demand> narrow() {
        return demands.stream().filter(Demand::isNarrow).toList();
    }

    /** With each leg replaced by its entry. */
    Route renumbered(int[] legs) {
        return new Route(
                demands.stream()
                        .map(demand -> new Demand(
                                Legs.set(Arrays.stream(Legs.of(demand.legs))
                                        .map(leg -> legs[leg])
                                        .toArray()),
                                demand.species,
                                demand.without,
                                demand.inclusive))
                        .sorted(Comparator.comparingInt(Demand::legs))
                        .toList(),
                without);
    }

    /** The diagrams of some routes, each once. Where a Higgs boson is narrow in one, it is so in all. */
    public static List<Diagram> diagrams(FinalState state, Vertices vertices, List<Route> routes) {
        if (routes.size() == 1) {
            return Diagrams.of(state, vertices, routes.get(0));
        }
        Set<Integer> narrow = routes.stream()
                .flatMap(route -> route.narrow().stream())
                .map(Demand::legs)
                .collect(Collectors.toSet());
        Set<Branch> seen = new HashSet<>();
        return routes.stream()
                .flatMap(route -> Diagrams.of(state, vertices, route).stream())
                .filter(diagram -> diagram.propagators().stream()
                        .noneMatch(line -> line.species().is(Species.HIGGS)
                                && narrow.contains(line.legs())
                                && diagram.route().at(line.legs()) == null))
                .filter(diagram -> seen.add(diagram.tree()))
                .toList();
    }

    /** The route of all graphs that have the same decays of Higgs bosons. */
    Route loosened() {
        int narrow = narrow().stream().mapToInt(Demand::legs).sum();
        return new Route(
                demands.stream().filter(demand -> (demand.legs & ~narrow) == 0).toList(), Set.of());
    }
}
