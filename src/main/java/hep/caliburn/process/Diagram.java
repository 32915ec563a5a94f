package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Boson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A Feynman diagram, as the tree that grows from the e+ beam, with every leg taken as outgoing. */
public final class Diagram {
    private final FinalState state;
    private final Branch tree;
    private final List<Propagator> propagators = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Propagator> resonances;
    private final Diagram core;

    /** The two sides of one internal line. */
    public record Halves(Branch smaller, Branch larger) {}

    Diagram(FinalState state, Branch tree) {
        this.state = state;
        this.tree = tree;
        lines.add(new Line(Legs.POSITRON, end(tree)));
        for (Branch branch : tree.all()) {
            if (!branch.isExternal() && branch.legs() != tree.legs()) {
                propagators.add(
                        new Propagator(branch.legs(), (Legs.BEAMS | state.outgoing()) & ~branch.legs(), branch.pdg()));
            }
            if (branch.boson() != null
                    && !branch.isExternal()
                    && branch.parts().get(0).boson() == null) {
                int fermion = branch.parts().get(0).pdg() > 0 ? 0 : 1;
                lines.add(new Line(
                        end(branch.parts().get(fermion)), end(branch.parts().get(1 - fermion))));
            }
        }
        core = state.photon() == 0 ? this : new Diagram(state.core(), tree.without(state.photon()));
        resonances = core.propagators.stream()
                .filter(Propagator::isResonance)
                .sorted(Comparator.comparingInt(Propagator::legs))
                .toList();
    }

    public Branch tree() {
        return tree;
    }

    /** The diagram of four fermions that the photon is attached to, which gives it its class and its resonances. */
    public Diagram core() {
        return core;
    }

    /** The fermion lines. */
    public List<Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** The internal lines. */
    public List<Propagator> propagators() {
        return Collections.unmodifiableList(propagators);
    }

    public List<Propagator> resonances() {
        return resonances;
    }

    public boolean exchanges(Boson boson) {
        return propagators.stream().anyMatch(propagator -> propagator.boson() == boson);
    }

    /** Whether three bosons meet in the {@link #core}, all of them among these. */
    public boolean joins(Boson... bosons) {
        Set<Boson> allowed = EnumSet.copyOf(Arrays.asList(bosons));
        return core.tree.all().stream()
                .anyMatch(branch -> !branch.isExternal()
                        && allowed.contains(branch.boson())
                        && allowed.contains(branch.parts().get(0).boson())
                        && allowed.contains(branch.parts().get(1).boson()));
    }

    /** Whether a photon or Z meets two W bosons. */
    public boolean hasTripleGaugeVertex() {
        return joins(Boson.PHOTON, Boson.Z, Boson.W);
    }

    public Topology topology() {
        if (state.photon() != 0) {
            return core.topology();
        }
        if (propagators.stream().anyMatch(Propagator::isAnnihilation)) {
            return Topology.ANNIHILATION;
        }
        if (lines.get(0).isBeams()) {
            return Topology.CONVERSION;
        }
        if (joins(Boson.values())) {
            return Topology.FUSION;
        }
        return propagators.stream().allMatch(Propagator::isSpacelike)
                ? Topology.MULTIPERIPHERAL
                : Topology.BREMSSTRAHLUNG;
    }

    /** The index of the {@link FinalState#pairing} that the fermion lines follow, or the gluons along theirs. */
    public int pairing() {
        List<Line> first = state.pairing(0);
        if (!state.hasGluons()) {
            return first.stream().anyMatch(lines::contains) ? 0 : 1;
        }
        return propagators.stream()
                        .map(line -> line.outgoing())
                        .anyMatch(side -> side == first.get(0).legs()
                                || side == first.get(1).legs())
                ? 0
                : 1;
    }

    /** The diagram cut at its most central line, from where the currents of both sides are cheapest to build. */
    public Halves halves() {
        Branch beyond = tree;
        Branch behind = Branch.external(state, Legs.POSITRON);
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
                    Branch.anti(next.pdg()),
                    Stream.concat(Stream.of(behind), beyond.parts().stream().filter(part -> part.legs() != next.legs()))
                            .toList());
            beyond = next;
        }
    }

    /** The leg in which the fermion of a branch ends. */
    private static int end(Branch fermion) {
        return fermion.isExternal()
                ? Legs.first(fermion.legs())
                : end(fermion.parts().get(fermion.parts().get(0).boson() == null ? 0 : 1));
    }
}
