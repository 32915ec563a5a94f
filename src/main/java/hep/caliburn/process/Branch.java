package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import java.util.ArrayList;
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

    static Branch of(int pdg, Branch first, Branch second) {
        return new Branch(
                first.legs | second.legs,
                pdg,
                first.legs < second.legs ? List.of(first, second) : List.of(second, first));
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
