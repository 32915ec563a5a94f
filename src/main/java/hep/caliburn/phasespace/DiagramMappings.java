package hep.caliburn.phasespace;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.phasespace.Mapping.Axis;
import hep.caliburn.phasespace.Mapping.Split;
import hep.caliburn.process.Branch;
import hep.caliburn.process.Diagram;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads mappings off one diagram. Its space-like lines form a chain from beam to beam, and each vertex of the chain
 * sends out a cluster. The clusters are split off about the beams, from the ends of the chain, and then decay.
 */
final class DiagramMappings {
    private final Diagram diagram;
    private final Region region;
    private final Set<Integer> exchangedPhotons;
    private final boolean alwaysResonant;
    private final int photons;

    /** The time-like lines that leave one vertex of the chain. */
    private record Cluster(List<Branch> branches) {
        int legs() {
            return branches.stream().mapToInt(Branch::legs).sum();
        }
    }

    /** Clusters, from the beam of {@code axis} on, and the peaks of the exchanges between them. */
    private record Chain(Axis axis, List<Cluster> clusters, List<Peak> exchanges) {
        int size() {
            return clusters.size();
        }

        int legs() {
            return clusters.stream().mapToInt(Cluster::legs).sum();
        }

        Cluster end() {
            return clusters.get(0);
        }

        Peak exchange() {
            return exchanges.get(0);
        }

        Chain part(int from, int to) {
            return new Chain(axis, clusters.subList(from, to), exchanges.subList(from, to - 1));
        }

        Chain rest() {
            return part(1, size());
        }

        Chain reversed() {
            List<Cluster> backwards = new ArrayList<>(clusters);
            List<Peak> peaks = new ArrayList<>(exchanges);
            Collections.reverse(backwards);
            Collections.reverse(peaks);
            return new Chain(axis == Axis.ELECTRON ? Axis.POSITRON : Axis.ELECTRON, backwards, peaks);
        }

        Chain forwards() {
            return axis == Axis.ELECTRON ? this : reversed();
        }

        /** The split of the first cluster from the rest. */
        Sketch peel() {
            return Sketch.of(new Split(end().legs(), rest().legs(), axis, exchange()));
        }
    }

    /**
     * For a diagram of a subprocess.
     *
     * @param exchangedPhotons the legs of the space-like photons in all its diagrams
     * @param alwaysResonant whether every annihilation to a resonance has another one within
     */
    DiagramMappings(Diagram diagram, Region region, Set<Integer> exchangedPhotons, boolean alwaysResonant) {
        this.diagram = diagram;
        this.region = region;
        this.exchangedPhotons = exchangedPhotons;
        this.alwaysResonant = alwaysResonant;
        photons = diagram.photons();
    }

    /**
     * Whether each outgoing photon comes from a beam or an outgoing particle. From inner lines it has no peak of its
     * own, but a beam that has given off a light pair is still a beam.
     */
    static boolean hasOuterPhotons(Diagram diagram) {
        int photons = diagram.photons();
        boolean lightPair = diagram.tree().all().stream()
                .anyMatch(branch -> !branch.isExternal()
                        && branch.species().isMasslessBoson()
                        && !Legs.contains(branch.legs(), Legs.FIRST_BEAM));
        return diagram.tree().all().stream()
                .filter(branch -> branch.parts().stream().anyMatch(part -> (part.legs() & ~photons) == 0))
                .allMatch(branch -> Legs.size(branch.legs() & ~photons) == 1
                        || (diagram.tree().legs() & ~branch.legs() & ~photons) == 0
                        || (lightPair && !branch.species().isBoson() && Legs.contains(branch.legs(), Legs.FIRST_BEAM)));
    }

    List<Mapping> all() {
        List<Cluster> clusters = new ArrayList<>();
        List<Peak> exchanges = new ArrayList<>();
        for (Branch line = diagram.tree(); !line.isExternal(); ) {
            Map<Boolean, List<Branch>> parts = line.parts().stream()
                    .collect(Collectors.partitioningBy(part -> Legs.contains(part.legs(), Legs.FIRST_BEAM)));
            clusters.add(new Cluster(parts.getOrDefault(false, List.of())));
            line = parts.getOrDefault(true, List.of()).get(0);
            // Where a photon can be exchanged, its mapping serves the Z as well: grids make up the difference.
            exchanges.add(
                    exchangedPhotons.contains(line.legs())
                            ? Peak.MASSLESS
                            : region.model().mass(line.species()) == 0
                                            && !line.species().isBoson()
                                    ? Peak.FERMION
                                    : Peak.of(line.species()));
        }
        List<Mapping> mappings = new ArrayList<>();
        for (Sketch sketch :
                of(new Chain(Axis.POSITRON, clusters, exchanges.subList(0, clusters.size() - 1)).reversed()).stream()
                        .flatMap(this::variants)
                        .toList()) {
            mappings.add(sketch.ordered(photons, false));
            // The mass drawn first has the room to resonate, so close to a threshold each needs its turn.
            if (sketch.isCrowded(region.outgoing(), region.beams().sqrtS(), region)) {
                mappings.add(sketch.ordered(photons, true));
                mappings.add(sketch.offPeak(region).ordered(photons, false));
            }
        }
        return mappings;
    }

    /** A line may be on its peak, or far above it for the sake of those within. In a chain, only the latter counts. */
    private Stream<Sketch> variants(Sketch sketch) {
        Sketch above = sketch.abovePeaks(region, diagram.narrowLegs());
        boolean demanded = diagram.route().demands().stream()
                .anyMatch(line -> !above.peakOf(line.legs()).isResonance());
        return diagram.route().demands().isEmpty() || demanded
                ? Stream.of(sketch, above).distinct()
                : Stream.of(above);
    }

    /** All but the mass of the whole. */
    private List<Sketch> of(Chain chain) {
        Chain back = chain.reversed();
        for (Chain side : List.of(chain, back)) {
            if (side.size() > 1
                    && core(side.end().legs()) == 0
                    && Legs.size(side.rest().legs()) > 1) {
                return afterPhoton(side);
            }
        }
        if (chain.size() == 1) {
            List<Branch> branches = chain.end().branches;
            List<Cluster> halves = halves(branches.size() == 1 ? branches.get(0).parts() : branches);
            return twoClusters(new Chain(Axis.ELECTRON, halves, List.of(Peak.FLAT)));
        }
        if (chain.size() == 2) {
            return twoClusters(core(back.end().legs()) < core(chain.end().legs()) ? back : chain);
        }
        List<Sketch> sketches = new ArrayList<>();
        for (Chain side : List.of(chain, back)) {
            if (isGoodStart(side, side.reversed())) {
                sketches.add(fromBothEnds(side));
            }
        }
        if (chain.size() > 3 && !radiates(chain) && !radiates(back)) {
            sketches.add(ladder(chain));
        }
        return sketches;
    }

    /** The rest has all the energy if the photon is soft, or else may be on the peak of the line that makes it. */
    private List<Sketch> afterPhoton(Chain chain) {
        Chain rest = chain.rest().forwards();
        Peak line = rest.size() == 1 && rest.end().branches.size() == 1
                ? peak(rest.end().branches.get(0))
                : Peak.FERMION;
        List<Sketch> sketches = new ArrayList<>();
        for (Sketch inner : of(rest)) {
            sketches.add(chain.peel().then(inner).with(rest.legs(), Peak.SOFT));
            if (!line.equals(Peak.FERMION) && (!inner.hasResonance() || (alwaysResonant && line.isResonance()))) {
                sketches.add(chain.peel().then(inner.withoutResonances()).with(rest.legs(), line));
            }
        }
        return sketches;
    }

    /** Beside a soft cluster, the other takes all the energy, even if it comes from a resonance. */
    private List<Sketch> twoClusters(Chain chain) {
        Sketch plain =
                chain.peel().then(decay(chain.end())).then(decay(chain.rest().end()));
        List<Sketch> sketches = new ArrayList<>(List.of(plain));
        for (Chain side : List.of(chain, chain.reversed())) {
            int other = side.rest().legs();
            if (canBeSoft(plain.peakOf(side.end().legs()))
                    && (canBeSoft(plain.peakOf(other)) || plain.peakOf(other).isResonance())) {
                sketches.add(plain.with(other, Peak.SOFT));
            }
        }
        return sketches;
    }

    /** Whether a beam emits the first cluster, and goes on as a space-like fermion. */
    private static boolean radiates(Chain chain) {
        return chain.exchange().equals(Peak.FERMION);
    }

    /** Whether to split off this end first. The end at which the sharper peak can be needs its turn. */
    private boolean isGoodStart(Chain side, Chain other) {
        boolean photon = side.exchange().equals(Peak.MASSLESS);
        boolean otherPhoton = other.exchange().equals(Peak.MASSLESS);
        if (radiates(side) || radiates(other)) {
            // Compton scattering of an almost real photon, which may have any energy.
            return radiates(side) || (photon && region.isMassive());
        }
        if (photon != otherPhoton) {
            return photon;
        }
        return side.axis == Axis.ELECTRON
                || Legs.size(region.outgoing()) == 3
                || (photon && region.isMassive() && side.size() > 3);
    }

    private Sketch fromBothEnds(Chain chain) {
        Chain back = chain.rest().reversed();
        Sketch first = decay(chain.end());
        Peak rest = canBeSoft(first.peakOf(chain.end().legs()))
                ? Peak.SOFT
                : chain.exchange().equals(Peak.MASSLESS) ? Peak.FERMION : Peak.FLAT;
        return chain.peel()
                .then(first)
                .then(back.peel())
                .with(back.legs(), rest)
                .then(decay(back.end()))
                .then(inTurn(back.rest().reversed(), Peak.FERMION));
    }

    /** It follows the middle line too. One side is light where the photon of the other side is soft. */
    private Sketch ladder(Chain chain) {
        int middle = chain.size() / 2;
        Chain near = chain.part(0, middle);
        Chain far = chain.part(middle, chain.size()).reversed();
        Function<Chain, Peak> beside =
                other -> region.isMassive() && other.exchange().equals(Peak.MASSLESS) ? Peak.FERMION : Peak.FLAT;
        return Sketch.of(new Split(near.legs(), far.legs(), chain.axis, chain.exchanges.get(middle - 1)))
                .then(inTurn(near, beside.apply(far)))
                .then(inTurn(far, beside.apply(near)));
    }

    /** The clusters one after another about one beam, with this peak for the mass of all. */
    private Sketch inTurn(Chain chain, Peak whole) {
        return chain.size() == 1
                ? decay(chain.end())
                : chain.peel()
                        .with(chain.legs(), whole)
                        .then(decay(chain.end()))
                        .then(inTurn(chain.rest(), Peak.FERMION));
    }

    private Sketch decay(Cluster cluster) {
        Branch line = cluster.branches.get(0);
        boolean single = cluster.branches.size() == 1;
        if (single && line.isExternal()) {
            return Sketch.EMPTY;
        }
        List<Cluster> halves = new ArrayList<>(halves(single ? line.parts() : cluster.branches));
        // What may be soft comes second.
        halves.sort(Comparator.comparing(this::isSoft));
        Peak angle = isSoft(halves.get(1)) && !isSoft(halves.get(0)) ? Peak.SOFT : Peak.FLAT;
        return Sketch.of(new Split(halves.get(0).legs(), halves.get(1).legs(), Axis.FLIGHT, angle))
                .with(cluster.legs(), single ? peak(line) : Peak.FLAT)
                .then(decay(halves.get(0)))
                .then(decay(halves.get(1)));
    }

    /** The smallest of two or three lines, and the others. */
    private List<Cluster> halves(List<Branch> lines) {
        List<Branch> sorted = lines.stream()
                .sorted(Comparator.comparingInt((Branch line) -> core(line.legs()))
                        .thenComparingInt(Branch::legs))
                .toList();
        return List.of(new Cluster(sorted.subList(0, 1)), new Cluster(sorted.subList(1, sorted.size())));
    }

    private Peak peak(Branch line) {
        boolean resonant =
                diagram.propagators().stream().anyMatch(one -> one.legs() == line.legs() && one.canResonate());
        return resonant || line.species().isMasslessBoson() ? Peak.of(line.species()) : Peak.FERMION;
    }

    private boolean isSoft(Cluster cluster) {
        Branch line = cluster.branches.get(0);
        return cluster.branches.size() == 1
                && (line.legs() & diagram.narrowLegs()) == 0
                && line.species().isMasslessBoson()
                && (line.isExternal() || region.isMassive());
    }

    /** With masses, a photon that makes a pair can be so soft that no grid would resolve its peak. */
    private boolean canBeSoft(Peak peak) {
        return region.isMassive() && peak.equals(Peak.MASSLESS);
    }

    private int core(int legs) {
        return Legs.size(legs & ~photons);
    }
}
