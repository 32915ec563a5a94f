package hep.caliburn.lanes;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A real number at every point of a batch: a constant, or a constant factor times a recorded value. Carrying the factor
 * apart makes signs and couplings free, and lets terms that differ only by them share their work.
 */
public final class Real {
    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);

    private final @Nullable Node node;
    private final double factor;

    Real(@Nullable Node node, double factor) {
        this.node = factor == 0 ? null : node;
        this.factor = factor;
    }

    public static Real of(double constant) {
        return new Real(null, constant);
    }

    public boolean isConstant() {
        return node == null;
    }

    public boolean isZero() {
        return factor == 0;
    }

    public double constant() {
        if (node != null) {
            throw new IllegalStateException("the value differs from point to point");
        }
        return factor;
    }

    public Real plus(Real other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (Objects.equals(node, other.node)) {
            return new Real(node, factor + other.factor);
        }
        if (rank() < other.rank()) {
            return other.plus(this);
        }
        return record(Operation.LINEAR, new Real[] {this, other}, 1, other.factor / factor)
                .times(factor);
    }

    public Real plus(double other) {
        return plus(of(other));
    }

    public Real minus(Real other) {
        return plus(other.negate());
    }

    public Real minus(double other) {
        return plus(-other);
    }

    public Real negate() {
        return times(-1);
    }

    public Real times(double constant) {
        return new Real(node, factor * constant);
    }

    public Real times(Real other) {
        if (rank() < other.rank()) {
            return other.times(this);
        }
        if (other.isConstant()) {
            return times(other.factor);
        }
        return record(Operation.PRODUCT, new Real[] {this, other}).times(factor * other.factor);
    }

    public Real over(Real other) {
        if (other.isConstant() || isZero()) {
            return new Real(node, factor / other.factor);
        }
        return record(Operation.QUOTIENT, new Real[] {this, other}).times(factor / other.factor);
    }

    public Real inverse() {
        return ONE.over(this);
    }

    public Real squared() {
        return times(this);
    }

    /** The square root, or 0 for a negative value. */
    public Real sqrt() {
        if (isConstant()) {
            return of(Math.sqrt(Math.max(factor, 0)));
        }
        return record(Operation.ROOT, new Real[] {this}, Math.signum(factor)).times(Math.sqrt(Math.abs(factor)));
    }

    public Real min(Real other) {
        if (isConstant() && other.isConstant()) {
            return of(Math.min(factor, other.factor));
        }
        if (isInfinite() || other.isInfinite()) {
            Real infinite = isInfinite() ? this : other;
            Real finite = isInfinite() ? other : this;
            return infinite.factor > 0 ? finite : infinite;
        }
        return record(Operation.MINIMUM, new Real[] {this, other}, factor, other.factor);
    }

    public Real max(Real other) {
        return negate().min(other.negate()).negate();
    }

    public Real clamp(double low, double high) {
        return of(low).max(this).min(of(high));
    }

    public Real abs() {
        return isConstant()
                ? of(Math.abs(factor))
                : record(Operation.ABSOLUTE, new Real[] {this}).times(Math.abs(factor));
    }

    /** The first value where this one is positive, otherwise the second. */
    public Real ifPositive(Real then, Real otherwise) {
        if (isConstant()) {
            return factor > 0 ? then : otherwise;
        }
        return record(
                Operation.SELECT,
                new Real[] {this, then, otherwise},
                Math.signum(factor),
                then.factor,
                otherwise.factor);
    }

    /** The same number with no factor left apart, for operations that need its very bits. */
    public Real materialized() {
        return node == null ? this : new Real(node.graph.materialize(this), 1);
    }

    @Nullable
    Node node() {
        return node;
    }

    /** The other result of the operation that gave this value. */
    Real secondResult() {
        Node first = Objects.requireNonNull(node);
        return new Real(first.graph.after(first), 1);
    }

    double factor() {
        return factor;
    }

    /** Orders operands, so that a + b and b + a are one node. */
    int rank() {
        return node == null ? -1 : node.id;
    }

    private boolean isInfinite() {
        return isConstant() && Double.isInfinite(factor);
    }

    /** Applies an operation to the operands without their factors; one at least must vary. */
    static Real record(Operation operation, Real[] operands, double... constants) {
        for (Real operand : operands) {
            if (operand.node != null) {
                Graph graph = operand.node.graph;
                Node[] bases = new Node[operands.length];
                for (int i = 0; i < bases.length; i++) {
                    bases[i] = graph.base(operands[i]);
                }
                return new Real(graph.apply(operation, bases, constants), 1);
            }
        }
        throw new IllegalArgumentException("constants are folded, not recorded");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Real real && Objects.equals(node, real.node) && factor == real.factor;
    }

    @Override
    public int hashCode() {
        return 31 * rank() + Double.hashCode(factor + 0.0);
    }
}
