package hep.caliburn.amplitude;

import hep.caliburn.kinematics.Legs;

/**
 * The helicities of all legs, taken as outgoing, in one number: a bit for each that is +, and another for each that is
 * 0.
 */
public final class Helicities {
    private static final int MOST_LEGS = 10;

    private Helicities() {}

    static int plus(int leg) {
        return Legs.set(leg);
    }

    static int zero(int leg) {
        return Legs.set(MOST_LEGS + leg);
    }

    /** The physical helicity of a leg: its sign for a fermion, and else itself. */
    public static int of(int helicities, int leg) {
        return (helicities & zero(leg)) != 0
                ? 0
                : Legs.contains(helicities, leg) == (leg >= Legs.FIRST_OUTGOING) ? 1 : -1;
    }
}
