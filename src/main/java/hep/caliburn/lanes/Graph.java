package hep.caliburn.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The record of a calculation. Asking twice for the same operation on the same values gives the same node. */
public final class Graph {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> inputs = new ArrayList<>();
    private final Map<Recipe, Node> known = new HashMap<>();
    private final Node one = add(null, new Node[0], new double[0]);

    /** The next input of the program. */
    public Real input() {
        Node node = add(null, new Node[0], new double[0]);
        inputs.add(node);
        return new Real(node, 1);
    }

    /** A program for these values; whatever they do not need is left out. */
    public Program compile(List<Real> outputs) {
        List<Node> results = outputs.stream().map(this::materialize).toList();
        return new Assembler(nodes, inputs, results).assemble();
    }

    /** The node that a value is a multiple of. */
    Node base(Real value) {
        Node node = value.node();
        return node == null ? one : node;
    }

    /** A node that holds the value itself, factor included. */
    Node materialize(Real value) {
        Node base = base(value);
        return value.factor() == 1 ? base : apply(Operation.LINEAR, new Node[] {base, one}, value.factor(), 0);
    }

    Node apply(Operation operation, Node[] operands, double... constants) {
        return known.computeIfAbsent(new Recipe(operation, operands, constants), unused -> {
            Node node = add(operation, operands, constants);
            if (operation.hasTwoResults()) {
                add(null, new Node[] {node}, new double[0]);
            }
            return node;
        });
    }

    Node after(Node node) {
        return nodes.get(node.id + 1);
    }

    private Node add(@Nullable Operation operation, Node[] operands, double[] constants) {
        Node node = new Node(this, nodes.size(), operation, operands, constants);
        nodes.add(node);
        return node;
    }

    private static final class Recipe {
        private final long[] words;

        Recipe(Operation operation, Node[] operands, double[] constants) {
            words = new long[1 + operands.length + constants.length];
            int next = 0;
            words[next++] = operation.name().hashCode();
            for (Node operand : operands) {
                words[next++] = operand.id;
            }
            for (double constant : constants) {
                words[next++] = Double.doubleToLongBits(constant);
            }
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Recipe recipe && Arrays.equals(words, recipe.words);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (long word : words) {
                hash = (hash + word) * 0x9E3779B97F4A7C15L;
            }
            return Long.hashCode(hash);
        }
    }
}
