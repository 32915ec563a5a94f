package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Species;
import hep.caliburn.model.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Feynman diagram, as the tree that grows from the second beam, with every leg taken as outgoing. Its class and its
 * resonances are those that it has without its outgoing photons.
 */
public final class Diagram {
    private final FinalState state;
    private final Branch tree;
    private final Route route;
    private final int photons;
    private final List<Propagator> propagators = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Propagator> resonances;
    private final Topology topology;

    /** The vertices of three or four bosons that are none of the outgoing photons. */
    private final List<Vertex> meetings = new ArrayList<>();

    /** The two sides of one internal line. */
    public record Halves(Branch smaller, Branch larger) {}

    Diagram(FinalState state, Branch tree, Masses heavy, Route route) {
        this.state = state;
        this.tree = tree;
        this.route = route;
        photons = state.photons() & ~narrowLegs();
        if (!tree.species().isBoson()) {
            lines.add(
                    tree.species().isAntifermion()
                            ? new Line(Legs.SECOND_BEAM, end(tree))
                            : new Line(end(tree), Legs.SECOND_BEAM));
        }
        for (Branch branch : tree.all()) {
            if (branch.isExternal()) {
                continue;
            }
            if (branch.legs() != tree.legs()) {
                propagators.add(new Propagator(
                        branch.legs(),
                        (Legs.BEAMS | state.outgoing()) & ~branch.legs(),
                        branch.species(),
                        photons,
                        canResonate(branch, heavy)));
            }
            if (branch.vertex().joinsBosons()) {
                if (branch.parts().stream()
                                .filter(part -> (part.legs() & ~photons) != 0)
                                .count()
                        > 1) {
                    meetings.add(branch.vertex());
                }
            } else if (branch.species().isBoson()) {
                int fermion = branch.parts().get(0).species().isFermion() ? 0 : 1;
                lines.add(new Line(
                        end(branch.parts().get(fermion)), end(branch.parts().get(1 - fermion))));
            }
        }
        resonances = propagators.stream()
                .filter(Propagator::isResonance)
                .map(Propagator::withoutPhotons)
                .distinct()
                .sorted(Comparator.comparingInt(Propagator::legs))
                .toList();
        topology = classify();
    }

    public Branch tree() {
        return tree;
    }

    /** The route by which it was found. */
    public Route route() {
        return route;
    }

    /** The products of its narrow Higgs bosons. */
    public int narrowLegs() {
        int legs = 0;
        for (Route.Demand demand : route.demands()) {
            legs |= demand.isNarrow() ? demand.legs() : 0;
        }
        return legs;
    }

    /** The outgoing photons that it radiates: all but those of a Higgs boson's decay. */
    public int photons() {
        return photons;
    }

    /** The fermion lines. */
    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** The internal lines. */
    public List<Propagator> propagators() {
        return Collections.unmodifiableList(propagators);
    }

    /** Those that events record, each without photons, and each after those within it. */
    public List<Propagator> resonances() {
        return resonances;
    }

    /** Whether it has an internal line of this particle or its antiparticle. */
    public boolean exchanges(Species species) {
        return propagators.stream().anyMatch(line -> line.species().is(species));
    }

    /** Whether such a line is internal or external. */
    public boolean has(Species species) {
        return exchanges(species) || state.has(species::is);
    }

    public Stream<Vertex> vertices() {
        return tree.all().stream().filter(branch -> !branch.isExternal()).map(Branch::vertex);
    }

    /** Whether it differs from another only in the colour term of a vertex, and so is neither drawn nor counted. */
    public boolean isRepeat() {
        return vertices().anyMatch(Vertex::isRepeat);
    }

    /** Whether three or more electroweak gauge bosons meet. */
    public boolean hasTripleGaugeVertex() {
        return meetings.stream()
                .anyMatch(vertex ->
                        vertex.legs().stream().allMatch(leg -> leg.spin() == Species.Spin.VECTOR && !leg.isGluon()));
    }

    /** Whether a scalar meets other bosons. */
    public boolean hasScalarVertex() {
        return meetings.stream().anyMatch(vertex -> vertex.lorentz() == Vertex.Lorentz.CONTACT);
    }

    public Topology topology() {
        return topology;
    }

    private Topology classify() {
        if (propagators.stream().anyMatch(Propagator::isAnnihilation)) {
            return Topology.ANNIHILATION;
        }
        if (lines.stream().anyMatch(Line::isBeams)) {
            return Topology.CONVERSION;
        }
        if (hasTripleGaugeVertex() || hasScalarVertex()) {
            return Topology.FUSION;
        }
        int particles = Legs.size(state.outgoing() & ~photons);
        boolean ladder = propagators.stream().allMatch(line -> line.isSpacelike() || Legs.size(line.core()) < 2);
        return particles == 2
                ? Topology.SCATTERING
                : ladder && lines.size() > 2 ? Topology.MULTIPERIPHERAL : Topology.BREMSSTRAHLUNG;
    }

    private boolean canResonate(Branch line, Masses heavy) {
        int core = line.legs() & ~photons;
        return line.species().isHeavy()
                && !Legs.contains(core, Legs.FIRST_BEAM)
                && Legs.size(core) > 1
                && Arrays.stream(Legs.of(core))
                                .mapToDouble(leg -> heavy.of(state.species(leg)))
                                .sum()
                        < heavy.of(line.species());
    }

    /** The diagram cut at its most central line, from where the currents of both sides are cheapest to build. */
    public Halves halves() {
        Branch beyond = tree;
        Branch behind = Branch.external(state, Legs.SECOND_BEAM);
        while (true) {
            Branch next = Collections.max(
                    beyond.parts(),
                    Comparator.comparingInt((Branch part) -> Legs.size(part.legs()))
                            .thenComparingInt(Branch::legs));
            if (Legs.size(next.legs()) <= Legs.size(behind.legs())) {
                return Legs.size(behind.legs()) < Legs.size(beyond.legs())
                        ? new Halves(behind, beyond)
                        : new Halves(beyond, behind);
            }
            behind = Branch.of(
                    next.species().anti(),
                    beyond.vertex(),
                    Stream.concat(Stream.of(behind), beyond.parts().stream().filter(part -> part.legs() != next.legs()))
                            .toList());
            beyond = next;
        }
    }

    /** The leg in which the fermion of a branch ends. */
    private static int end(Branch fermion) {
        return fermion.isExternal()
                ? Legs.first(fermion.legs())
                : end(fermion.parts().get(fermion.parts().get(0).species().isBoson() ? 1 : 0));
    }
}
