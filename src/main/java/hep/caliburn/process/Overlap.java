package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.request.RequestException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds events that two states of a sample both describe, because a heavy particle goes out in one and decays in the
 * other.
 */
public final class Overlap {
    private Overlap() {}

    /**
     * The states without the graphs in which a Higgs boson decays, where another state has it outgoing: it is so narrow
     * that those graphs hardly interfere with the rest. Any other overlap is refused.
     */
    public static List<Subprocess> exclusive(List<Subprocess> processes) {
        List<Subprocess> heavy = processes.stream()
                .filter(process -> process.state().has(Species::isHeavy))
                .toList();
        if (heavy.isEmpty()) {
            return processes;
        }
        Set<List<Integer>> outgoing =
                heavy.stream().map(process -> process.state().content()).collect(Collectors.toSet());
        List<Subprocess> exclusive = processes.stream()
                .map(process -> withoutHiggsDecays(process, outgoing))
                .filter(process -> !process.diagrams().isEmpty())
                .toList();
        Map<Subprocess, Set<Parent>> parents = new LinkedHashMap<>();
        exclusive.forEach(process -> parents.put(process, parents(process)));
        parents.forEach((first, own) -> parents.forEach((second, theirs) -> {
            if ((first.state().legs(Species::isHeavy) & first.produced()) != 0 && !first.equals(second)) {
                requireApart(first, own, second, theirs);
            }
        }));
        return exclusive;
    }

    /** The particles of a state, with some of its resonances in place of their products. */
    private record Parent(List<Integer> content, List<Species> decayed) {
        static Parent of(FinalState state, List<Propagator> resonances) {
            int products = resonances.stream().mapToInt(Propagator::legs).sum();
            List<Species> decayed = resonances.stream().map(Propagator::species).toList();
            return new Parent(
                    Stream.concat(
                                    decayed.stream(),
                                    Arrays.stream(Legs.of(state.outgoing() & ~products))
                                            .mapToObj(state::species))
                            .map(Species::pdg)
                            .sorted()
                            .toList(),
                    decayed);
        }

        boolean decayedGoOutIn(Subprocess other) {
            return decayed.stream()
                    .allMatch(one -> Collections.frequency(decayed, one)
                            <= Legs.size(other.state().legs(one::equals) & other.produced()));
        }
    }

    private static Subprocess withoutHiggsDecays(Subprocess process, Set<List<Integer>> outgoing) {
        Map<Boolean, List<Diagram>> doubled = process.diagrams().stream()
                .collect(Collectors.partitioningBy(diagram -> diagram.resonances().stream()
                        .anyMatch(line -> line.species().is(Species.HIGGS)
                                && outgoing.contains(Parent.of(process.state(), List.of(line)).content))));
        return new Subprocess(
                process.state(),
                doubled.getOrDefault(false, List.of()),
                Stream.concat(process.omitted().stream(), doubled.getOrDefault(true, List.of()).stream())
                        .toList());
    }

    private static Set<Parent> parents(Subprocess process) {
        Set<Parent> parents = new LinkedHashSet<>();
        for (List<Propagator> lines : process.diagrams().stream()
                .map(diagram -> diagram.resonances().stream()
                        .filter(line -> line.species().is(Species.HIGGS) || (line.legs() & ~diagram.narrowLegs()) != 0)
                        .toList())
                .distinct()
                .toList()) {
            for (int set = 0; set < 1 << lines.size(); set++) {
                List<Propagator> some =
                        Arrays.stream(Legs.of(set)).mapToObj(lines::get).toList();
                boolean apart = some.stream().mapToInt(Propagator::legs).sum()
                        == some.stream().mapToInt(Propagator::legs).reduce(0, (a, b) -> a | b);
                Parent parent = Parent.of(process.state(), some);
                // The beams make Higgs bosons alone only through their masses, which gives no rate that counts.
                if (apart && (some.isEmpty() || parent.content.stream().anyMatch(pdg -> pdg != Species.HIGGS.pdg()))) {
                    parents.add(parent);
                }
            }
        }
        return parents;
    }

    private static void requireApart(Subprocess first, Set<Parent> own, Subprocess second, Set<Parent> theirs) {
        for (Parent one : own) {
            for (Parent other : theirs) {
                if (!other.decayed.isEmpty()
                        && one.content.equals(other.content)
                        && one.decayedGoOutIn(second)
                        && other.decayedGoOutIn(first)) {
                    throw new RequestException(first.state() + " and " + second.state()
                            + " would count events twice: the " + other.decayed.get(0)
                            + " that goes out in the one decays in the other. Keep one of them.");
                }
            }
        }
    }
}
