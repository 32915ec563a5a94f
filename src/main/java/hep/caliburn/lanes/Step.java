package hep.caliburn.lanes;

import java.util.Arrays;

/** One instruction: offsets of the results and of the operands a to f, and the constants k. */
final class Step {
    final Operation operation;
    final int out;
    final int second;
    final int a;
    final int b;
    final int c;
    final int d;
    final int e;
    final int f;
    final double[] k;

    Step(Operation operation, int out, int second, int[] operands, double[] constants) {
        int[] padded = Arrays.copyOf(operands, 6);
        this.operation = operation;
        this.out = out;
        this.second = second;
        a = padded[0];
        b = padded[1];
        c = padded[2];
        d = padded[3];
        e = padded[4];
        f = padded[5];
        k = constants;
    }
}
