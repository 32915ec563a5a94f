package hep.caliburn.corrections.loop;

import java.util.List;

/**
 * A diagram with no loop or with one.
 *
 * @param vertices the legs of each
 * @param tree the inner lines outside the loop
 * @param loop the lines of the loop in their order; the first carries the loop momentum itself
 * @param weight the symmetry factor, the sign of a closed fermion or ghost line, and its number of copies
 */
record FeynmanGraph(List<List<Leg>> vertices, List<Line> tree, List<Line> loop, double weight) {

    /**
     * An inner line.
     *
     * @param outer the set of outer legs whose momenta it carries, a bit for each
     */
    record Line(Leg leg, int outer) {}
}
