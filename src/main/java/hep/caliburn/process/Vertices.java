package hep.caliburn.process;

import hep.caliburn.model.Boson;
import hep.caliburn.model.Flavour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The table of vertices, from which all diagrams follow. Each lists the PDG codes of its outgoing particles. Of the
 * quartic ones, four fermions and a photon need only those with a photon.
 */
public final class Vertices {
    private static final int PHOTON = Boson.PHOTON.pdg();
    private static final int Z = Boson.Z.pdg();
    private static final int W = Boson.W.pdg();
    private static final int HIGGS = Boson.HIGGS.pdg();
    private static final int GLUON = Boson.GLUON.pdg();

    private final Content content;

    /** For some particles, those that can split into them. */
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
        add(true, W, -W, PHOTON, PHOTON);
        add(true, W, -W, PHOTON, Z);
        add(content.qcd, GLUON, GLUON, GLUON);
        add(!content.yukawa.isEmpty(), W, -W, HIGGS);
        add(!content.yukawa.isEmpty(), Z, Z, HIGGS);
        add(!content.yukawa.isEmpty(), HIGGS, HIGGS, HIGGS);
    }

    public Content content() {
        return content;
    }

    /** The particles that can split into these. */
    List<Integer> parents(int... particles) {
        return parents.getOrDefault(key(particles), List.of());
    }

    private void add(boolean present, int... particles) {
        for (int i = 0; present && i < particles.length; i++) {
            int parent = Branch.anti(particles[i]);
            int[] others = Arrays.copyOfRange(particles, 1, particles.length);
            if (i > 0) {
                others[i - 1] = particles[0];
            }
            List<Integer> known = parents.computeIfAbsent(key(others), unused -> new ArrayList<>());
            if (!known.contains(parent)) {
                known.add(parent);
            }
        }
    }

    private static int key(int... particles) {
        int[] sorted = particles.clone();
        Arrays.sort(sorted);
        int key = 0;
        for (int particle : sorted) {
            key = 100 * key + 50 + particle;
        }
        return key;
    }
}
