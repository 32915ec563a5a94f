package hep.caliburn.model;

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
}
