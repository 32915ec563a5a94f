package hep.caliburn.process;

import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The table of vertices, from which all diagrams follow. Each lists the PDG codes of three outgoing particles. */
public final class Vertices {
    private static final int PHOTON = Boson.PHOTON.pdg();
    private static final int Z = Boson.Z.pdg();
    private static final int W = Boson.W.pdg();
    private static final int HIGGS = Boson.HIGGS.pdg();
    private static final int GLUON = Boson.GLUON.pdg();

    private final Content content;

    /** For two particles, those that can split into them. */
    private final Map<Integer, List<Integer>> parents = new HashMap<>();

    /**
     * What a theory has beyond photons, Z and W bosons that keep to one family.
     *
     * @param yukawa the fermions to which the Higgs boson couples
     */
    public record Content(boolean qcd, boolean mixing, Set<Flavour> yukawa) {
        public static final Content ELECTROWEAK = new Content(false, false, Set.of());

        public Content withYukawa(Set<Flavour> fermions) {
            return new Content(qcd, mixing, fermions);
        }
    }

    public Vertices(Content content) {
        this.content = content;
        List<Flavour> fermions =
                Stream.concat(Flavour.FERMIONS.stream(), Stream.of(Flavour.TOP)).toList();
        for (Flavour fermion : fermions) {
            int f = fermion.pdg();
            add(fermion.thirds() != 0, f, -f, PHOTON);
            add(true, f, -f, Z);
            add(content.qcd && fermion.isQuark(), f, -f, GLUON);
            add(content.yukawa.contains(fermion), f, -f, HIGGS);
            for (Flavour down : fermion.isUpType() ? fermions : List.<Flavour>of()) {
                boolean coupled = down.equals(fermion.partner())
                        || (content.mixing && fermion.isQuark() && down.isQuark() && !down.isUpType());
                add(coupled, f, -down.pdg(), -W);
                add(coupled, down.pdg(), -f, W);
            }
        }
        add(true, W, -W, PHOTON);
        add(true, W, -W, Z);
        add(content.qcd, GLUON, GLUON, GLUON);
        add(!content.yukawa.isEmpty(), W, -W, HIGGS);
        add(!content.yukawa.isEmpty(), Z, Z, HIGGS);
        add(!content.yukawa.isEmpty(), HIGGS, HIGGS, HIGGS);
    }

    public Content content() {
        return content;
    }

    /** The particles that can split into these two. */
    List<Integer> parents(int first, int second) {
        return parents.getOrDefault(key(first, second), List.of());
    }

    private void add(boolean present, int... particles) {
        for (int i = 0; present && i < particles.length; i++) {
            int parent = Branch.anti(particles[i]);
            List<Integer> known = parents.computeIfAbsent(
                    key(particles[(i + 1) % 3], particles[(i + 2) % 3]), unused -> new ArrayList<>());
            if (!known.contains(parent)) {
                known.add(parent);
            }
        }
    }

    private static int key(int first, int second) {
        return 100 * Math.min(first, second) + Math.max(first, second);
    }
}
