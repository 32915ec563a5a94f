package hep.caliburn.lanes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value of a graph: an input, the result of an operation, or the second result of one.
 */
final class Node {
    final Graph graph;
    final int id;
    final @Nullable Operation operation;
    final Node[] operands;
    final double[] constants;
    int hash;

    Node(Graph graph, int id, @Nullable Operation operation, Node[] operands, double[] constants) {
        this.graph = graph;
        this.id = id;
        this.operation = operation;
        this.operands = operands;
        this.constants = constants;
    }

    /** Whether it is the result of this operation on these nodes. */
    boolean is(Operation other, Node[] nodes, double[] numbers) {
        if (operation != other) {
            return false;
        }
        for (int i = 0; i < operands.length; i++) {
            if (operands[i].id != nodes[i].id) {
                return false;
            }
        }
        return Arrays.equals(constants, numbers);
    }

    static int hash(Operation operation, Node[] operands, double[] constants) {
        long hash = operation.hashCode();
        for (Node operand : operands) {
            hash = (hash + operand.id) * 0x9E3779B97F4A7C15L;
        }
        // The first two tell nearly all apart, and a table has thousands.
        for (int i = 0; i < Math.min(2, constants.length); i++) {
            hash = (hash + Double.doubleToLongBits(constants[i])) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }
}
