package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A particle with all that it decays to. The root of a whole process is {@link Species#NOTHING}.
 *
 * @param without what its decay must not exchange
 * @param inclusive whether it is one of all decays of a Higgs boson
 */
record Cascade(Species species, List<Cascade> products, Set<Species> without, boolean inclusive) {
    static Cascade stable(Species species) {
        return new Cascade(species, List.of(), Set.of(), false);
    }

    /** The last particles, each in the place of its ancestor. */
    List<Species> leaves() {
        return products.isEmpty()
                ? List.of(species)
                : products.stream()
                        .flatMap(product -> product.leaves().stream())
                        .toList();
    }

    /** The ways in which it fits a state of its leaves. Identical particles give several. */
    Set<Route> routes(FinalState state) {
        Set<Route> routes = new LinkedHashSet<>();
        place(state, leaves(), List.of(), routes);
        return routes;
    }

    private void place(FinalState state, List<Species> leaves, List<Integer> legs, Set<Route> routes) {
        if (legs.size() == leaves.size()) {
            List<Route.Demand> demands = new ArrayList<>();
            gather(legs.iterator(), demands);
            demands.sort(Comparator.comparingInt(Route.Demand::legs));
            routes.add(species.equals(Species.NOTHING) ? new Route(demands, without) : new Route(demands, Set.of()));
            return;
        }
        for (int leg : Legs.of(state.legs(leaves.get(legs.size())::equals))) {
            if (!legs.contains(leg)) {
                place(
                        state,
                        leaves,
                        Stream.concat(legs.stream(), Stream.of(leg)).toList(),
                        routes);
            }
        }
    }

    private int gather(Iterator<Integer> legs, List<Route.Demand> demands) {
        if (products.isEmpty()) {
            return Legs.set(legs.next());
        }
        int all = 0;
        for (Cascade product : products) {
            all |= product.gather(legs, demands);
        }
        if (!species.equals(Species.NOTHING)) {
            demands.add(new Route.Demand(all, species, without, inclusive));
        }
        return all;
    }
}
