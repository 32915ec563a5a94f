package hep.caliburn.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Turns a graph into steps: drops unused values, fuses pairs of operations, and reuses registers to stay in cache. */
final class Assembler {
    private final List<Node> nodes;
    private final List<Node> inputs;
    private final List<Node> outputs;
    private final int[] uses;
    private final int[] register;
    private final Deque<Integer> free = new ArrayDeque<>();
    private int registers;

    Assembler(List<Node> nodes, List<Node> inputs, List<Node> outputs) {
        this.nodes = nodes;
        this.inputs = inputs;
        this.outputs = outputs;
        uses = new int[nodes.size()];
        register = new int[nodes.size()];
    }

    Program assemble() {
        countUses();
        // Register 0 holds ones; it and the inputs are never overwritten.
        uses[0]++;
        registers = 1;
        for (Node input : inputs) {
            uses[input.id]++;
            register[input.id] = registers++;
        }
        List<Node> kept = fused();
        int operands = 0;
        int constants = 0;
        for (Node node : kept) {
            operands += node.operands.length;
            constants += node.constants.length;
        }
        Step.Writer steps = new Step.Writer(kept.size(), operands, constants);
        for (Node node : kept) {
            write(node, steps);
        }
        return steps.program(registers, outputs.stream().mapToInt(this::offset).toArray());
    }

    private void countUses() {
        outputs.forEach(output -> uses[output.id]++);
        for (int id = nodes.size() - 1; id >= 0; id--) {
            if (uses[id] > 0) {
                for (Node operand : nodes.get(id).operands) {
                    uses[operand.id]++;
                }
            }
        }
    }

    private List<Node> fused() {
        boolean[] absorbed = new boolean[nodes.size()];
        List<Node> kept = new ArrayList<>();
        for (int id = nodes.size() - 1; id >= 0; id--) {
            Node node = nodes.get(id);
            if (uses[id] > 0 && !absorbed[id] && node.operation != null) {
                kept.add(fuse(node, absorbed));
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    /** Takes in an operand that nothing else uses, which saves its way through memory. */
    private Node fuse(Node node, boolean[] absorbed) {
        if (node.operation != Operation.LINEAR && node.operation != Operation.PRODUCT) {
            return node;
        }
        boolean sum = node.operation == Operation.LINEAR;
        Node[] in = node.operands;
        if (sum && isLone(in[0], Operation.PRODUCT) && isLone(in[1], Operation.PRODUCT)) {
            absorbed[in[0].id] = true;
            absorbed[in[1].id] = true;
            return new Node(
                    node.graph,
                    node.id,
                    Operation.TWO_PRODUCTS,
                    new Node[] {in[0].operands[0], in[0].operands[1], in[1].operands[0], in[1].operands[1]},
                    node.constants);
        }
        for (Operation kind : List.of(Operation.PRODUCT, Operation.LINEAR)) {
            for (int lead = 0; lead < 2; lead++) {
                Node inner = in[lead];
                if (isLone(inner, kind) && (kind == Operation.PRODUCT || !sum || Math.abs(node.constants[lead]) == 1)) {
                    absorbed[inner.id] = true;
                    return absorb(node, lead);
                }
            }
        }
        return node;
    }

    private static Node absorb(Node node, int lead) {
        Node inner = node.operands[lead];
        Node[] operands = {inner.operands[0], inner.operands[1], node.operands[1 - lead]};
        double[] k = node.constants;
        if (node.operation == Operation.PRODUCT) {
            return new Node(
                    node.graph,
                    node.id,
                    inner.operation == Operation.PRODUCT ? Operation.THREE_FACTORS : Operation.SUM_TIMES,
                    operands,
                    inner.constants);
        }
        return inner.operation == Operation.PRODUCT
                ? new Node(node.graph, node.id, Operation.PRODUCT_PLUS, operands, new double[] {k[lead], k[1 - lead]})
                : new Node(node.graph, node.id, Operation.THREE_TERMS, operands, new double[] {
                    k[lead] * inner.constants[0], k[lead] * inner.constants[1], k[1 - lead]
                });
    }

    private boolean isLone(Node node, Operation operation) {
        return node.operation == operation && uses[node.id] == 1;
    }

    private void write(Node node, Step.Writer steps) {
        Operation operation = Objects.requireNonNull(node.operation);
        int[] operands = new int[node.operands.length];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = offset(node.operands[i]);
            release(node.operands[i]);
        }
        int out = allocate(node);
        if (!operation.hasTwoResults()) {
            steps.add(operation, out, 0, operands, node.constants);
            return;
        }
        Node second = nodes.get(node.id + 1);
        steps.add(operation, out, allocate(second), operands, node.constants);
        if (uses[second.id] > 0) {
            release(node);
        } else {
            free.push(register[second.id]);
        }
    }

    private int allocate(Node node) {
        register[node.id] = free.isEmpty() ? registers++ : free.pop();
        return offset(node);
    }

    private void release(Node node) {
        if (--uses[node.id] == 0) {
            free.push(register[node.id]);
        }
    }

    private int offset(Node node) {
        return Machine.offset(register[node.id]);
    }
}
