package hep.caliburn.lanes;

import org.jspecify.annotations.Nullable;

/** A value of a graph: an input, the result of an operation, or the second result of one. Equal only to itself. */
final class Node {
    final Graph graph;
    final int id;
    final @Nullable Operation operation;
    final Node[] operands;
    final double[] constants;

    Node(Graph graph, int id, @Nullable Operation operation, Node[] operands, double[] constants) {
        this.graph = graph;
        this.id = id;
        this.operation = operation;
        this.operands = operands;
        this.constants = constants;
    }
}
