package hep.caliburn.model;

import hep.caliburn.lanes.Complex;
import hep.caliburn.model.Vertex.Colour;
import hep.caliburn.model.Vertex.Lorentz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The table of vertices, from which all diagrams and amplitudes follow: the Standard Model in the unitary gauge. */
public final class Vertices {
    private static final Species A = Species.PHOTON;
    private static final Species Z = Species.Z;
    private static final Species W = Species.W;
    private static final Species H = Species.HIGGS;
    private static final Species G = Species.GLUON;

    /** The vertices at which a narrow Higgs boson decays, each with the coupling that gives its partial width. */
    public static final Vertices HIGGS_DECAYS = new Vertices();

    private final Content content;
    private final List<Vertex> rows = new ArrayList<>();
    private final Map<Long, List<Split>> splits = new HashMap<>();

    /** A way in which a particle turns into some others. */
    public record Split(Species parent, Vertex vertex) {}

    /**
     * What a theory has beyond photons, Z and W bosons that keep to one family.
     *
     * @param yukawa the fermions to which the Higgs boson couples, if there is one
     * @param heavy the masses that decide which lines can resonate
     */
    public record Content(boolean qcd, boolean mixing, boolean higgs, Set<Species> yukawa, Masses heavy) {
        public static final Content ELECTROWEAK = new Content(false, false, Set.of());

        /** With the usual masses, and a Higgs boson if it couples to a fermion. */
        public Content(boolean qcd, boolean mixing, Set<Species> yukawa) {
            this(qcd, mixing, !yukawa.isEmpty(), yukawa, Masses.HEAVY);
        }

        public Content withYukawa(Set<Species> fermions) {
            return new Content(qcd, mixing, true, fermions, heavy);
        }
    }

    public Vertices(Content content) {
        this(content, List.of());
    }

    /** With some rows beyond the Standard Model. */
    public Vertices(Content content, List<Vertex> further) {
        this.content = content;
        List<Species> fermions = Species.ALL.stream().filter(Species::isFermion).toList();
        fermions.forEach(fermion -> addCurrents(fermion, fermions));
        addGaugeBosons();
        if (content.qcd) {
            addGluons();
        }
        if (content.higgs) {
            addHiggs();
        }
        rows.addAll(further);
        rows.forEach(this::index);
    }

    private Vertices() {
        content = Content.ELECTROWEAK;
        HiggsWidths.EVERY_CHANNEL.forEach(channel -> index(new Vertex(
                List.of(channel.first(), channel.second(), H),
                channel.isBosonPair()
                        ? Lorentz.CONTACT
                        : channel.first().isBoson() ? Lorentz.FIELD_STRENGTHS : Lorentz.YUKAWA,
                Colour.UNIQUE,
                true,
                c -> List.of(c.ofDecay(channel)))));
    }

    /** Where a particle that decays enters its graphs. It leaves its wave as it is. */
    public static Vertex entrance(Species parent) {
        return new Vertex(
                List.of(parent, parent.anti(), Species.NOTHING),
                parent.isBoson() ? Lorentz.CONTACT : Lorentz.YUKAWA,
                c -> List.of(Complex.ONE));
    }

    public Content content() {
        return content;
    }

    /** The ways in which one particle can turn into these. */
    public List<Split> into(Species... particles) {
        return splits.getOrDefault(key(particles), List.of());
    }

    private void addCurrents(Species f, List<Species> fermions) {
        if (f.thirds() != 0) {
            add(Lorentz.CURRENT, c -> Collections.nCopies(2, c.charge.times(f.thirds() / 3.0)), f, f.anti(), A);
        }
        add(Lorentz.CURRENT, c -> List.of(c.neutralCurrent(f, true), c.neutralCurrent(f, false)), f, f.anti(), Z);
        if (content.qcd && f.isQuark()) {
            add(Lorentz.CURRENT, c -> List.of(c.strong, c.strong), f, f.anti(), G);
        }
        if (content.yukawa.contains(f)) {
            add(Lorentz.YUKAWA, c -> List.of(c.yukawa(f)), f, f.anti(), H);
        }
        for (Species down : f.isUpType() ? fermions : List.<Species>of()) {
            if (down.equals(f.partner()) || (content.mixing && f.isQuark() && down.isQuark() && !down.isUpType())) {
                Function<Couplings, List<Complex>> left =
                        c -> List.of(c.weak.times(c.model.mixing().between(f, down) / Math.sqrt(2)), Complex.ZERO);
                add(Lorentz.CURRENT, left, f, down.anti(), W.anti());
                add(Lorentz.CURRENT, left, down, f.anti(), W);
            }
        }
    }

    private void addGaugeBosons() {
        add(
                Lorentz.TRIPLE,
                c -> triple(
                        c,
                        c.charge,
                        0,
                        c.model.anomalous().dkappaGamma(),
                        c.model.anomalous().lambdaGamma()),
                W,
                W.anti(),
                A);
        add(
                Lorentz.TRIPLE,
                c -> triple(
                        c,
                        c.weak.times(c.cosw),
                        c.model.anomalous().dg1z(),
                        c.model.anomalous().dkappaZ(),
                        c.model.anomalous().lambdaZ()),
                W,
                W.anti(),
                Z);
        add(Lorentz.QUARTIC, c -> factors(c.charge.times(c.charge), -2, 1, 1), W, W.anti(), A, A);
        // The photon's gauge invariance ties this one to g1.
        add(
                Lorentz.QUARTIC,
                c -> factors(
                        c.charge
                                .times(c.weak)
                                .times(c.cosw)
                                .times(1 + c.model.anomalous().dg1z()),
                        -2,
                        1,
                        1),
                W,
                W.anti(),
                A,
                Z);
        add(
                Lorentz.QUARTIC,
                c -> factors(c.weak.times(c.weak).times(Complex.ONE.minus(c.sin2w)), -2, 1, 1),
                W,
                W.anti(),
                Z,
                Z);
        add(Lorentz.QUARTIC, c -> factors(c.weak.times(c.weak), 2, -1, -1), W, W, W.anti(), W.anti());
    }

    private void addGluons() {
        add(Lorentz.TRIPLE, c -> factors(c.strong, 1, 0, 0), G, G, G);
        List<Species> four = List.of(G, G, G, G);
        rows.add(new Vertex(
                four, Lorentz.QUARTIC, Colour.WITH_SECOND, false, c -> factors(c.strong.times(c.strong), 0, 1, -1)));
        rows.add(new Vertex(
                four, Lorentz.QUARTIC, Colour.WITH_THIRD, false, c -> factors(c.strong.times(c.strong), 1, 0, -1)));
        rows.add(new Vertex(
                four, Lorentz.QUARTIC, Colour.WITH_FOURTH, false, c -> factors(c.strong.times(c.strong), 1, -1, 0)));
    }

    private void addHiggs() {
        for (Species vector : List.of(W, Z)) {
            add(Lorentz.CONTACT, c -> List.of(c.toVectors(vector, 1)), vector, vector.anti(), H);
            add(Lorentz.CONTACT, c -> List.of(c.toVectors(vector, 2)), vector, vector.anti(), H, H);
        }
        add(Lorentz.CONTACT, c -> List.of(c.massSquared(H).over(c.vacuum).times(-3 * c.kappa(H))), H, H, H);
        add(
                Lorentz.CONTACT,
                c -> List.of(c.massSquared(H).over(c.vacuum.times(c.vacuum)).times(-3)),
                H,
                H,
                H,
                H);
    }

    private static List<Complex> triple(Couplings c, Complex coupling, double dg1, double dkappa, double lambda) {
        double mass = c.model.w().mass();
        return factors(coupling.times(-1), 1 + dg1, dkappa - dg1, lambda / (mass * mass));
    }

    private static List<Complex> factors(Complex coupling, double first, double second, double third) {
        return List.of(coupling, Complex.of(first, 0), Complex.of(second, 0), Complex.of(third, 0));
    }

    private void add(Lorentz lorentz, Function<Couplings, List<Complex>> couplings, Species... legs) {
        rows.add(new Vertex(List.of(legs), lorentz, couplings));
    }

    private void index(Vertex vertex) {
        for (Species leg : new LinkedHashSet<>(vertex.legs())) {
            List<Species> others = new ArrayList<>(vertex.legs());
            others.remove(leg);
            splits.computeIfAbsent(key(others.toArray(Species[]::new)), unused -> new ArrayList<>())
                    .add(new Split(leg.anti(), vertex));
        }
    }

    private static long key(Species... particles) {
        int[] codes = new int[particles.length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = particles[i].pdg();
        }
        Arrays.sort(codes);
        long key = 1;
        for (int code : codes) {
            key = (key << 20) + code;
        }
        return key;
    }
}
