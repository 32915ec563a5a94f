package hep.caliburn.model;

import org.jspecify.annotations.Nullable;

/** The exchanged bosons. The charge of a W follows from the fermions that it joins. */
public enum Boson {
    PHOTON(22),
    Z(23),
    W(24),
    HIGGS(25),
    GLUON(21);

    private final int pdg;

    Boson(int pdg) {
        this.pdg = pdg;
    }

    public int pdg() {
        return pdg;
    }

    public boolean isMassless() {
        return this == PHOTON || this == GLUON;
    }

    /** The boson of a PDG code of either sign, or null for a fermion. */
    public static @Nullable Boson of(int code) {
        return switch (Math.abs(code)) {
            case 21 -> GLUON;
            case 22 -> PHOTON;
            case 23 -> Z;
            case 24 -> W;
            case 25 -> HIGGS;
            default -> null;
        };
    }
}
