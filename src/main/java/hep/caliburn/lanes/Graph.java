package hep.caliburn.lanes;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The record of a calculation. Asking twice for the same operation on the same values gives the same node. */
public final class Graph {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> inputs = new ArrayList<>();
    /**
     * The results of operations, each at its hash or the next free place. A short job spends a tenth of its time here.
     */
    private @Nullable Node[] known = new Node[4096];

    private final Node one = add();

    /** The next input of the program. */
    public Real input() {
        Node node = add();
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
        int hash = Node.hash(operation, operands, constants);
        int place = hash & (known.length - 1);
        for (Node earlier = known[place]; earlier != null; earlier = known[place]) {
            if (earlier.hash == hash && earlier.is(operation, operands, constants)) {
                return earlier;
            }
            place = (place + 1) & (known.length - 1);
        }
        Node node = new Node(this, nodes.size(), operation, operands, constants);
        node.hash = hash;
        known[place] = node;
        nodes.add(node);
        if (2 * nodes.size() > known.length) {
            grow();
        }
        if (operation.hasTwoResults()) {
            add(node);
        }
        return node;
    }

    private void grow() {
        known = new Node[4 * known.length];
        for (Node node : nodes) {
            if (node.operation != null) {
                int place = node.hash & (known.length - 1);
                while (known[place] != null) {
                    place = (place + 1) & (known.length - 1);
                }
                known[place] = node;
            }
        }
    }

    Node after(Node node) {
        return nodes.get(node.id + 1);
    }

    /** A value that no operation of its own gives. */
    private Node add(Node... operands) {
        Node node = new Node(this, nodes.size(), null, operands, new double[0]);
        nodes.add(node);
        return node;
    }
}
