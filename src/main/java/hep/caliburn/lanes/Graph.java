package hep.caliburn.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The record of a calculation. Asking twice for the same operation on the same values gives the same node. */
public final class Graph {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> inputs = new ArrayList<>();
    private final Map<Node, Node> known = new HashMap<>(1024);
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
        Node node = new Node(this, nodes.size(), operation, operands, constants);
        Node earlier = known.putIfAbsent(node, node);
        if (earlier != null) {
            return earlier;
        }
        nodes.add(node);
        if (operation.hasTwoResults()) {
            add(node);
        }
        return node;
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
