package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of a diagram with all that lies beyond it.
 *
 * @param legs the external legs in which it ends
 * @param pdg the particle that runs towards those legs
 * @param parts what it splits into at its far vertex, sorted by their legs; nothing for an external leg
 */
public record Branch(int legs, int pdg, List<Branch> parts) {
    static Branch external(FinalState state, int leg) {
        return new Branch(Legs.set(leg), state.flavour(leg).pdg(), List.of());
    }

    static Branch of(int pdg, List<Branch> parts) {
        List<Branch> sorted = new ArrayList<>(parts);
        sorted.sort(Comparator.comparingInt(Branch::legs));
        int legs = 0;
        for (Branch part : parts) {
            legs |= part.legs;
        }
        return new Branch(legs, pdg, List.copyOf(sorted));
    }

    /** The branch without the photon of an external leg, and without its vertex. */
    Branch without(int photon) {
        if ((legs & photon) == 0) {
            return this;
        }
        List<Branch> rest = parts.stream()
                .filter(part -> part.legs != photon)
                .map(part -> part.without(photon))
                .toList();
        return rest.size() == 1 ? rest.get(0) : of(pdg, rest);
    }

    /** The code of the antiparticle. */
    public static int anti(int pdg) {
        Boson boson = Boson.of(pdg);
        return boson == null || boson == Boson.W ? -pdg : pdg;
    }

    public boolean isExternal() {
        return parts.isEmpty();
    }

    /** What runs along it, or null for a fermion. */
    public @Nullable Boson boson() {
        return Boson.of(pdg);
    }

    /** This branch and all beyond it. */
    public List<Branch> all() {
        List<Branch> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).parts);
        }
        return all;
    }
}
