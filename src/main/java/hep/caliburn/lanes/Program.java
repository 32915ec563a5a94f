package hep.caliburn.lanes;

/** A compiled calculation. It is immutable: any number of threads can run it, each on its own {@link Machine}. */
public final class Program {
    final int registers;
    private final int[] code;
    private final double[] constants;
    private final int length;
    private final int[] outputs;

    Program(int[] code, double[] constants, int length, int registers, int[] outputs) {
        this.code = code;
        this.constants = constants;
        this.length = length;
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
        return length;
    }

    Step start() {
        return new Step(code, constants);
    }
}
