package hep.caliburn.lanes;

import java.util.Arrays;
import java.util.Objects;

/** The registers of one thread. A register holds one number for each point of a batch. */
public final class Machine {
    /** Points per batch: enough to hide the cost of dispatch, few enough to keep the registers in cache. */
    public static final int BATCH = 256;

    /** One cache line of padding keeps registers from mapping to the same cache sets. */
    private static final int STRIDE = BATCH + 8;

    /** G1 puts a large array at the start of a region; its header and these six numbers then fill one cache line. */
    private static final int ALIGNMENT = 6;

    private static final int LARGE_ARRAY = 1 << 17;

    private final Backend backend;
    private double[] memory = new double[0];

    public Machine(Backend backend) {
        this.backend = backend;
    }

    static int offset(int register) {
        return ALIGNMENT + register * STRIDE;
    }

    /** The memory in which to put this program's inputs and find its outputs. */
    public double[] memoryFor(Program program) {
        if (memory.length < offset(program.registers)) {
            memory = new double[Math.max(LARGE_ARRAY, offset(2 * program.registers))];
            Arrays.fill(memory, offset(0), offset(1), 1);
        }
        return memory;
    }

    /** Runs the program on the first {@code count} lanes. The inputs are left as they were. */
    public void run(Program program, int count) {
        Objects.checkIndex(count, BATCH + 1);
        double[] registers = memoryFor(program);
        Step step = program.start();
        for (int i = program.length(); i > 0; i--) {
            backend.kernel(step.next()).apply(registers, step, count);
        }
    }
}
