package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Flavour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Enumerates the tree diagrams of a final state, of any number of legs, by joining branches at the vertices. */
public final class Diagrams {
    private final FinalState state;
    private final Vertices vertices;
    private final Map<Integer, List<Branch>> known = new HashMap<>();

    private Diagrams(FinalState state, Vertices vertices) {
        this.state = state;
        this.vertices = vertices;
    }

    public static List<Diagram> of(FinalState state, Vertices vertices) {
        // Without QCD nothing joins a gluon, so a state with one has no diagram.
        return new Diagrams(state, vertices)
                .branches(state.outgoing() | Legs.set(Legs.ELECTRON)).stream()
                        .filter(tree -> tree.pdg() == Flavour.POSITRON.pdg())
                        .map(tree -> new Diagram(state, tree))
                        .sorted(Comparator.comparing(Diagram::topology))
                        .toList();
    }

    /** The diagrams of the paper, without quark mixing or a Higgs boson; with {@code qcd}, those with gluons too. */
    public static List<Diagram> of(FinalState state, boolean qcd) {
        return of(state, new Vertices(new Vertices.Content(qcd, false, Set.of())));
    }

    private List<Branch> branches(int legs) {
        if (Legs.size(legs) == 1) {
            return List.of(Branch.external(state, Legs.first(legs)));
        }
        List<Branch> found = known.get(legs);
        if (found != null) {
            return found;
        }
        found = new ArrayList<>();
        int movable = legs & ~Integer.highestOneBit(legs);
        for (int part = movable; part > 0; part = (part - 1) & movable) {
            for (Branch first : branches(part)) {
                for (Branch second : branches(legs & ~part)) {
                    for (int parent : vertices.parents(first.pdg(), second.pdg())) {
                        found.add(Branch.of(parent, List.of(first, second)));
                    }
                }
            }
        }
        if ((legs & state.photon()) != 0) {
            addQuartic(legs & ~state.photon(), found);
        }
        known.put(legs, found);
        return found;
    }

    /** The photon, and two bosons that end in some other legs. */
    private void addQuartic(int legs, List<Branch> found) {
        Branch photon = Branch.external(state, Legs.first(state.photon()));
        int movable = legs & ~Integer.highestOneBit(legs);
        for (int part = movable; part > 0; part = (part - 1) & movable) {
            for (Branch first : branches(part)) {
                for (Branch second : branches(legs & ~part)) {
                    for (int parent : vertices.parents(first.pdg(), second.pdg(), photon.pdg())) {
                        found.add(Branch.of(parent, List.of(first, second, photon)));
                    }
                }
            }
        }
    }
}
