package hep.caliburn.selection;

import java.util.List;

/** A number with no unit that an angle is compared with. It means degrees, where other generators mean radians. */
record AngleLimit(Term.Measurement angle, double value, boolean upper) {
    private static final double HALF_TURN = 3.2;

    /** Small angles in degrees are in real use as whole numbers, and for electrons near their beam. */
    boolean looksLikeRadians(List<AngleLimit> all) {
        double most = angle.observable() == Observable.PHI ? 2 * HALF_TURN : HALF_TURN;
        if (value == 0 || all.stream().anyMatch(other -> other.angle.equals(angle) && Math.abs(other.value) > most)) {
            return false;
        }
        boolean whole = value == Math.rint(value);
        if (angle.observable() == Observable.THETA && angle.arguments().equals(List.of("e-"))) {
            return !whole && ((upper && value > 2.5) || Math.abs(value - Math.PI / 2) < 0.005);
        }
        return !whole || upper || angle.observable() == Observable.PHI || angle.observable() == Observable.DELTA_PHI;
    }
}
