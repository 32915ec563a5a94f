package hep.caliburn.lanes;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value of a graph: an input, the result of an operation, or the second result of one. Results of the same operation
 * on the same nodes are equal.
 */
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

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Node node) || operation == null || operation != node.operation || graph != node.graph) {
            return this == other;
        }
        for (int i = 0; i < operands.length; i++) {
            if (operands[i].id != node.operands[i].id) {
                return false;
            }
        }
        return Arrays.equals(constants, node.constants);
    }

    @Override
    public int hashCode() {
        long hash = Objects.hashCode(operation);
        for (Node operand : operands) {
            hash = (hash + operand.id) * 0x9E3779B97F4A7C15L;
        }
        // The first two tell nearly all apart, and a table has thousands.
        for (int i = 0; i < Math.min(2, constants.length); i++) {
            hash = (hash + Double.doubleToLongBits(constants[i])) * 0x9E3779B97F4A7C15L;
        }
        return Long.hashCode(hash);
    }
}
