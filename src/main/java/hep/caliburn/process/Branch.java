package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line of a diagram with all that lies beyond it. Diagrams share their branches. */
public final class Branch {
    private final int legs;
    private final Species species;
    private final @Nullable Vertex vertex;
    private final List<Branch> parts;
    private final int hash;

    private Branch(int legs, Species species, @Nullable Vertex vertex, List<Branch> parts) {
        this.legs = legs;
        this.species = species;
        this.vertex = vertex;
        this.parts = parts;
        hash = (31 * (1021 * legs + species.pdg()) + parts.hashCode()) * 0x9E3779B1;
    }

    static Branch external(FinalState state, int leg) {
        return new Branch(Legs.set(leg), state.species(leg), null, List.of());
    }

    public static Branch of(Species species, Vertex vertex, List<Branch> parts) {
        List<Branch> sorted = new ArrayList<>(parts);
        sorted.sort(Comparator.comparingInt(Branch::legs));
        int legs = 0;
        for (Branch part : parts) {
            legs |= part.legs;
        }
        return new Branch(legs, species, vertex, List.copyOf(sorted));
    }

    /** The external legs in which it ends. */
    public int legs() {
        return legs;
    }

    /** The particle that runs towards those legs. */
    public Species species() {
        return species;
    }

    /** The vertex at its far end, which an external leg lacks. */
    public Vertex vertex() {
        return Objects.requireNonNull(vertex);
    }

    /** What it splits into at that vertex, sorted by their legs. */
    public List<Branch> parts() {
        return parts;
    }

    public boolean isExternal() {
        return parts.isEmpty();
    }

    /**
     * For each leg of the vertex, the index of the part that leaves there, or -1 for this line. Identical particles are
     * in the order of their first external legs, which is the same from whichever side the vertex is seen.
     */
    public int[] slots() {
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(-1, parts.size()).boxed().toList());
        waiting.sort(Comparator.comparingInt(part -> Legs.first(part < 0 ? ~legs : parts.get(part).legs)));
        int[] slots = new int[waiting.size()];
        for (int slot = 0; slot < slots.length; slot++) {
            Species wanted = vertex().legs().get(slot);
            Integer found = waiting.stream()
                    .filter(part -> wanted.equals(part < 0 ? species.anti() : parts.get(part).species))
                    .findFirst()
                    .orElseThrow();
            waiting.remove(found);
            slots[slot] = found;
        }
        return slots;
    }

    /** The place of this line itself among the {@link #slots}. */
    public static int openSlot(int[] slots) {
        return IntStream.range(0, slots.length)
                .filter(slot -> slots[slot] < 0)
                .findFirst()
                .orElseThrow();
    }

    /** This branch and all beyond it. */
    public List<Branch> all() {
        List<Branch> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).parts);
        }
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Branch branch
                        && hash == branch.hash
                        && legs == branch.legs
                        && species.equals(branch.species)
                        && Objects.equals(vertex, branch.vertex)
                        && parts.equals(branch.parts));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
