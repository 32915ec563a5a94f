package hep.caliburn.selection;

import hep.caliburn.request.Words;

/**
 * The powers of GeV and of degrees in a term.
 *
 * @param stated whether a unit was written in it
 * @param free whether it is a bare number, which takes the dimension of whatever it meets
 */
record Dimension(double energy, double angle, boolean stated, boolean free) {
    static final Dimension BARE = new Dimension(0, 0, false, true);
    static final Dimension PLAIN = new Dimension(0, 0, false, false);
    static final Dimension ENERGY = new Dimension(1, 0, false, false);
    static final Dimension ENERGY_SQUARED = new Dimension(2, 0, false, false);
    static final Dimension ANGLE = new Dimension(0, 1, false, false);

    /** The refusal of a unit that does not fit. */
    static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mismatch(Dimension first, Dimension second) {
            super("a unit does not fit: " + first.description() + " meets " + second.description()
                    + (first.isPlain() || second.isPlain() ? "; deltaR, eta and the cosines are plain numbers" : ""));
        }
    }

    Dimension asStated() {
        return new Dimension(energy, angle, true, false);
    }

    /** That of the result of an operator; a comparison counts as a difference. */
    Dimension with(Operator operator, Dimension other) {
        boolean anyStated = stated || other.stated;
        int sign = operator == Operator.TIMES ? 1 : -1;
        return switch (operator) {
            case ABS -> this;
            case SQRT -> new Dimension(energy / 2, angle / 2, stated, free);
            case TIMES, OVER ->
                new Dimension(energy + sign * other.energy, angle + sign * other.angle, anyStated, free && other.free);
            case PLUS, MINUS, MIN, MAX -> {
                if (anyStated && !free && !other.free && (energy != other.energy || angle != other.angle)) {
                    throw new Mismatch(this, other);
                }
                yield free ? other : new Dimension(energy, angle, anyStated, false);
            }
        };
    }

    /** For a label; empty for a plain number and for mixed dimensions. */
    String unit() {
        return angle == 0 && energy != 0
                ? "GeV" + (energy == 1 ? "" : "^" + Words.number(energy))
                : angle == 1 && energy == 0 ? "degrees" : "";
    }

    private boolean isPlain() {
        return energy == 0 && angle == 0;
    }

    private String description() {
        return isPlain()
                ? "a plain number"
                : unit().isEmpty() ? "a product of several kinds" : angle == 1 ? "an angle" : "a value in " + unit();
    }
}
