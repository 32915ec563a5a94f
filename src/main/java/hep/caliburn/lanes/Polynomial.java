package hep.caliburn.lanes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** A polynomial of twelve coefficients. */
final class Polynomial {
    private static final int TERMS = 12;

    private final double[] coefficients;

    private Polynomial(double[] coefficients) {
        this.coefficients = coefficients;
    }

    static Polynomial taylor(IntToDoubleFunction coefficient) {
        double[] coefficients = new double[TERMS];
        Arrays.setAll(coefficients, coefficient);
        return new Polynomial(coefficients);
    }

    /** Interpolates a function at the Chebyshev nodes between 0 and 1. */
    static Polynomial interpolating(DoubleUnaryOperator function) {
        double[] nodes = new double[TERMS];
        Arrays.setAll(nodes, i -> (1 - StrictMath.cos(Math.PI * (i + 0.5) / TERMS)) / 2);
        double[] c = Arrays.stream(nodes).map(function).toArray();
        // Newton's divided differences, and then his form multiplied out.
        for (int order = 1; order < TERMS; order++) {
            for (int i = TERMS - 1; i >= order; i--) {
                c[i] = (c[i] - c[i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }
        for (int order = TERMS - 2; order >= 0; order--) {
            for (int i = order; i < TERMS - 1; i++) {
                c[i] -= nodes[order] * c[i + 1];
            }
        }
        return new Polynomial(c);
    }

    Real at(Real x) {
        double[] constants = new double[1 + TERMS];
        constants[0] = x.factor();
        System.arraycopy(coefficients, 0, constants, 1, TERMS);
        if (!x.isConstant()) {
            return Real.record(Operation.POLYNOMIAL, new Real[] {x}, constants);
        }
        return Real.of(Step.constant(Operation.POLYNOMIAL, constants));
    }
}
