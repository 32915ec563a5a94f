package hep.caliburn.lanes;

import java.util.List;

/** A compiled calculation. It is immutable: any number of threads can run it, each on its own {@link Machine}. */
public final class Program {
    final Step[] steps;
    final int registers;
    private final int[] outputs;

    Program(List<Step> steps, int registers, int[] outputs) {
        this.steps = steps.toArray(Step[]::new);
        this.registers = registers;
        this.outputs = outputs;
    }

    /** Where the lanes of an input start in the machine's memory. */
    public static int input(int index) {
        return Machine.offset(1 + index);
    }

    /** Where the lanes of an output start in the machine's memory. */
    public int output(int index) {
        return outputs[index];
    }

    public int[] outputOffsets() {
        return outputs.clone();
    }

    /** The number of instructions, a measure of the cost per point. */
    public int length() {
        return steps.length;
    }
}
