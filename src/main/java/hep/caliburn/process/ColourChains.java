package hep.caliburn.process;

import hep.caliburn.kinematics.Legs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the colour factor of a diagram as a sum of chains of generators, by Fierz's identity. A chain runs from a
 * quark through some outgoing gluons to an antiquark, and is given by its links.
 */
final class ColourChains {
    static final int COLOURS = 3;

    private static final int NONE = -1;

    /**
     * One term of the colour of a branch.
     *
     * @param colour the leg whose colour is still open, if any; a gluon with neither end open is the unit matrix
     */
    private record Term(double factor, List<Line> links, int colour, int anticolour) {
        /** The product, in which the open colour of this term meets the open anticolour of the next. */
        Term then(Term next) {
            List<Line> joined = new ArrayList<>(links);
            joined.addAll(next.links);
            boolean meet = colour != NONE && next.anticolour != NONE;
            if (meet) {
                joined.add(new Line(colour, next.anticolour));
            }
            return new Term(
                    factor * next.factor,
                    joined,
                    meet ? next.colour : Math.max(colour, next.colour),
                    meet ? anticolour : Math.max(anticolour, next.anticolour));
        }

        Term closed() {
            return new Term(
                    factor,
                    Stream.concat(links.stream(), Stream.of(new Line(colour, anticolour)))
                            .toList(),
                    NONE,
                    NONE);
        }

        Term times(double number) {
            return new Term(factor * number, links, colour, anticolour);
        }
    }

    private ColourChains() {}

    /** Of a tree whose root has no colour. */
    static Map<List<Line>, Double> of(Branch tree) {
        Map<List<Line>, Double> sums = new LinkedHashMap<>();
        for (Term term : terms(tree)) {
            sums.merge(
                    term.links.stream()
                            .sorted(Comparator.comparingInt(Line::fermion))
                            .toList(),
                    term.factor,
                    Double::sum);
        }
        sums.values().removeIf(factor -> Math.abs(factor) < 1e-12);
        return sums;
    }

    private static List<Term> terms(Branch branch) {
        int colour = branch.species().colour();
        if (branch.isExternal()) {
            int leg = Legs.first(branch.legs());
            return List.of(new Term(1, List.of(), colour > 1 ? leg : NONE, colour < 0 || colour == 8 ? leg : NONE));
        }
        if (colour == 8 && branch.vertex().joinsBosons()) {
            return ofGluons(branch);
        }
        // Along a chain, the quark comes first and the antiquark last.
        List<Branch> parts = new ArrayList<>(branch.parts());
        parts.sort(Comparator.comparingInt(
                part -> part.species().isQuark() ? -part.species().colour() : 0));
        if (colour != 8) {
            List<Term> chain = parts.stream()
                    .map(ColourChains::terms)
                    .reduce(ColourChains::product)
                    .orElseThrow();
            // Two gluons that make no colour close a trace.
            return colour == 1 && parts.get(0).species().isGluon()
                    ? chain.stream().map(Term::closed).toList()
                    : chain;
        }
        // A generator times itself is half the crossed flow, less a sixth of the direct one.
        List<Term> quark = terms(parts.get(0));
        List<Term> antiquark = terms(parts.get(1));
        return sum(times(product(antiquark, quark), 0.5), times(product(quark, antiquark), -0.5 / COLOURS));
    }

    private static List<Term> ofGluons(Branch branch) {
        int[] slots = branch.slots();
        int open = Branch.openSlot(slots);
        IntFunction<List<Term>> at = slot -> terms(branch.parts().get(slots[slot]));
        int partner = switch (branch.vertex().colour()) {
            case UNIQUE -> 0;
            case WITH_SECOND -> 1;
            case WITH_THIRD -> 2;
            case WITH_FOURTH -> 3;
        };
        if (partner == 0) {
            return commutator(at.apply((open + 1) % 3), at.apply((open + 2) % 3));
        }
        int own = open ^ partner;
        int[] others = IntStream.range(0, 4)
                .filter(slot -> slot != open && slot != own)
                .toArray();
        return times(
                commutator(commutator(at.apply(others[0]), at.apply(others[1])), at.apply(own)), own < open ? 1 : -1);
    }

    private static List<Term> commutator(List<Term> first, List<Term> second) {
        return sum(product(first, second), times(product(second, first), -1));
    }

    private static List<Term> product(List<Term> first, List<Term> second) {
        return first.stream().flatMap(one -> second.stream().map(one::then)).toList();
    }

    private static List<Term> times(List<Term> terms, double factor) {
        return terms.stream().map(term -> term.times(factor)).toList();
    }

    private static List<Term> sum(List<Term> first, List<Term> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
