package hep.caliburn.validation;

import java.util.Optional;

/**
 * One comparison.
 *
 * @param paper the printed value, where there is one
 * @param largestError the error that our value must not exceed
 * @param remark why the print differs, if it does
 */
public record Outcome(
        String name, Value ours, Optional<Value> paper, Value reference, double largestError, String remark) {
    static final double LARGEST_PULL = 4.5;

    static Outcome of(String name, Value ours, Value reference) {
        return new Outcome(name, ours, Optional.empty(), reference, Double.POSITIVE_INFINITY, "");
    }

    public double pull() {
        return (ours.value() - reference.value()) / Math.hypot(ours.error(), reference.error());
    }

    public boolean passes() {
        return Math.abs(pull()) <= LARGEST_PULL && ours.error() <= largestError;
    }
}
