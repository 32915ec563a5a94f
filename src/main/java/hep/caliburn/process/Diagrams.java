package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Enumerates the tree diagrams of a final state, of any number of legs, by joining branches at the vertices. */
public final class Diagrams {
    private final FinalState state;
    private final Vertices vertices;
    private final Route route;
    private final Map<Integer, List<Branch>> known = new HashMap<>();

    private Diagrams(FinalState state, Vertices vertices, Route route) {
        this.state = state;
        this.vertices = vertices;
        this.route = route;
    }

    public static List<Diagram> of(FinalState state, Vertices vertices) {
        return of(state, vertices, Route.ANY);
    }

    /** Those that have the lines of a route, and none that it forbids. */
    public static List<Diagram> of(FinalState state, Vertices vertices, Route route) {
        return new Diagrams(state, vertices, route)
                .trees()
                .filter(tree -> route.demands().isEmpty()
                        || tree.all().stream()
                                        .filter(line -> route.at(line.legs()) != null)
                                        .count()
                                == route.demands().size())
                .map(tree -> new Diagram(state, tree, vertices.content().heavy(), route))
                .sorted(Comparator.comparing(Diagram::topology))
                .toList();
    }

    private Stream<Branch> trees() {
        Species parent = state.beams().get(Legs.FIRST_BEAM);
        return state.isDecay()
                ? branches(state.outgoing()).stream()
                        .filter(line -> line.species().equals(parent))
                        .map(line -> Branch.of(
                                Species.NOTHING,
                                Vertices.entrance(parent),
                                List.of(Branch.external(state, Legs.FIRST_BEAM), line)))
                : branches(state.outgoing() | Legs.set(Legs.FIRST_BEAM)).stream()
                        .filter(tree -> tree.species().equals(state.beams().get(Legs.SECOND_BEAM)));
    }

    /** The diagrams of the paper, without quark mixing or a Higgs boson; with {@code qcd}, those with gluons too. */
    public static List<Diagram> of(FinalState state, boolean qcd) {
        return of(state, new Vertices(new Vertices.Content(qcd, false, Set.of())));
    }

    private List<Branch> branches(int legs) {
        List<Branch> found = known.get(legs);
        if (found != null) {
            return found;
        }
        found = new ArrayList<>(Legs.size(legs) == 1 ? List.of(Branch.external(state, Legs.first(legs))) : List.of());
        for (int part : route.cuts(legs) ? new int[0] : smallerParts(legs)) {
            for (Branch first : branches(part)) {
                for (Branch second : branches(legs & ~part)) {
                    join(found, first, second);
                }
                if (first.species().isBoson()) {
                    joinThree(found, first, legs & ~part);
                }
            }
        }
        known.put(legs, found);
        return found;
    }

    /** Only bosons meet in fours. Each set of three comes once, since the first must have the lowest legs. */
    private void joinThree(List<Branch> found, Branch first, int legs) {
        for (int part : smallerParts(legs)) {
            for (Branch second : part > first.legs() ? branches(part) : List.<Branch>of()) {
                for (Branch third : second.species().isBoson() ? branches(legs & ~part) : List.<Branch>of()) {
                    join(found, first, second, third);
                }
            }
        }
    }

    private void join(List<Branch> found, Branch... parts) {
        Species[] species = new Species[parts.length];
        int legs = 0;
        for (int i = 0; i < parts.length; i++) {
            species[i] = parts[i].species();
            legs |= parts[i].legs();
        }
        Route.Demand demand = route.at(legs);
        // The line of the second beam is not exchanged.
        boolean beam = legs == (state.isDecay() ? state.outgoing() : state.outgoing() | Legs.set(Legs.FIRST_BEAM));
        for (Vertices.Split split :
                (demand != null && demand.isNarrow() ? Vertices.HIGGS_DECAYS : vertices).into(species)) {
            if (demand != null ? demand.species().equals(split.parent()) : beam || route.allows(legs, split.parent())) {
                found.add(Branch.of(split.parent(), split.vertex(), List.of(parts)));
            }
        }
    }

    /** The subsets without the highest leg. */
    static int[] smallerParts(int legs) {
        int movable = legs & ~Integer.highestOneBit(legs);
        int[] parts = new int[(1 << Legs.size(movable)) - 1];
        for (int i = 0, part = movable; part > 0; part = (part - 1) & movable) {
            parts[i++] = part;
        }
        return parts;
    }
}
