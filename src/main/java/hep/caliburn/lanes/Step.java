package hep.caliburn.lanes;

/**
 * Reads a program's instructions one at a time: offsets of the results and of the operands a to f, and the constants k.
 * A job of many states holds millions, so they are packed into two arrays, where the collector need not visit each.
 */
final class Step {
    private static final Operation[] OPERATIONS = Operation.values();

    /** An instruction starts with a word of its operation and two counts, and with its two results. */
    private static final int HEAD = 3;

    private static final int MOST_OPERANDS = 6;
    private static final int OPERATION_BITS = Integer.SIZE - Integer.numberOfLeadingZeros(OPERATIONS.length);
    private static final int OPERAND_BITS = 3;

    int out;
    int second;
    int a;
    int b;
    int c;
    int d;
    int e;
    int f;

    private final int[] code;
    private final double[] constants;
    private int nextWord;
    private int firstConstant;
    private int nextConstant;

    /** Stands before the first instruction. */
    Step(int[] code, double[] constants) {
        this.code = code;
        this.constants = constants;
    }

    /** The result of an operation whose operands are all 1. */
    static double constant(Operation operation, double[] constants) {
        double[] memory = {1};
        Step step = new Step(new int[0], constants);
        step.nextConstant = constants.length;
        operation.apply(memory, step, 1);
        return memory[0];
    }

    /** Moves on by one instruction. Operands that its operation lacks have no meaning. */
    Operation next() {
        int head = code[nextWord];
        out = code[nextWord + 1];
        second = code[nextWord + 2];
        a = code[nextWord + HEAD];
        b = code[nextWord + HEAD + 1];
        c = code[nextWord + HEAD + 2];
        d = code[nextWord + HEAD + 3];
        e = code[nextWord + HEAD + 4];
        f = code[nextWord + HEAD + 5];
        nextWord += HEAD + ((head >>> OPERATION_BITS) & ((1 << OPERAND_BITS) - 1));
        firstConstant = nextConstant;
        nextConstant += head >>> (OPERATION_BITS + OPERAND_BITS);
        return OPERATIONS[head & ((1 << OPERATION_BITS) - 1)];
    }

    double k(int index) {
        return constants[firstConstant + index];
    }

    int constantCount() {
        return nextConstant - firstConstant;
    }

    /** Packs the instructions of one program. */
    static final class Writer {
        private final int[] code;
        private final double[] constants;
        private int words;
        private int numbers;
        private int steps;

        /** With room for instructions that have so many operands and constants in all. */
        Writer(int instructions, int operands, int constantCount) {
            // The reader takes six operands even from the last.
            code = new int[HEAD * instructions + operands + MOST_OPERANDS];
            constants = new double[constantCount];
        }

        @SuppressWarnings("EnumOrdinal") // never stored
        void add(Operation operation, int out, int second, int[] operands, double[] k) {
            code[words] = operation.ordinal()
                    | (operands.length << OPERATION_BITS)
                    | (k.length << (OPERATION_BITS + OPERAND_BITS));
            code[words + 1] = out;
            code[words + 2] = second;
            System.arraycopy(operands, 0, code, words + HEAD, operands.length);
            System.arraycopy(k, 0, constants, numbers, k.length);
            words += HEAD + operands.length;
            numbers += k.length;
            steps++;
        }

        Program program(int registers, int[] outputs) {
            return new Program(code, constants, steps, registers, outputs);
        }
    }
}
