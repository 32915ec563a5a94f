package hep.caliburn.validation;

/**
 * A comparison that is held to a stated bound, since the two sides are not meant to agree within their errors.
 *
 * @param difference what the bound applies to: relative for rates, absolute for corrections
 * @param exemption why the row is only shown; empty if it is judged
 */
public record Match(String name, Value ours, Value reference, double difference, double bound, String exemption) {
    static Match relative(String name, Value ours, Value reference, double bound) {
        return new Match(name, ours, reference, ours.value() / reference.value() - 1, bound, "");
    }

    static Match absolute(String name, double ours, double reference, double bound) {
        return new Match(name, Value.exact(ours), Value.exact(reference), ours - reference, bound, "");
    }

    /** With twice the statistical error of the difference added to the bound, for rows where that is not small. */
    Match beyondErrors() {
        return new Match(
                name,
                ours,
                reference,
                difference,
                bound + 2 * Math.hypot(ours.error(), reference.error()) / reference.value(),
                exemption);
    }

    Match unjudgedIf(boolean exempt, String reason) {
        return exempt ? new Match(name, ours, reference, difference, bound, reason) : this;
    }

    public boolean isJudged() {
        return exemption.isEmpty();
    }

    public boolean passes() {
        return !isJudged() || Math.abs(difference) <= bound;
    }
}
