package hep.caliburn.corrections.loop;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of the 't Hooft-Feynman gauge, as it enters a vertex. A Goldstone boson or a ghost has the multiplet of its
 * gauge boson, and with it its mass.
 *
 * @param sign the charge of a W and its partners; 1 for a fermion and -1 for an antifermion; otherwise 0
 * @param left whether a fermion's field is the left-handed one
 */
record Field(Kind kind, Multiplet multiplet, int sign, boolean left) {
    static final Field PHOTON = vector(Multiplet.PHOTON, 0);
    static final Field Z = vector(Multiplet.Z, 0);
    static final Field W_PLUS = vector(Multiplet.W, 1);
    static final Field W_MINUS = vector(Multiplet.W, -1);
    static final Field HIGGS = new Field(Kind.SCALAR, Multiplet.HIGGS, 0, false);
    static final List<Field> ALL = all();

    enum Kind {
        VECTOR,
        SCALAR,
        GHOST,
        ANTIGHOST,
        FERMION
    }

    /** Massless fermions that differ only by their family are one multiplet. */
    enum Multiplet {
        PHOTON(0, 0, 1),
        Z(0, 0, 1),
        W(3, 0, 1),
        HIGGS(0, 0, 1),
        NEUTRINO(0, 1, 3),
        ELECTRON(-3, 1, 3),
        UP(2, 2, 6),
        DOWN(-1, 2, 6),
        TOP(2, 3, 3),
        BOTTOM(-1, 3, 3);

        /** The charge, in thirds. */
        final int thirds;

        /** The same number for the two fermions that a W joins; 0 for bosons. */
        final int doublet;

        /** Families times colours. */
        final int copies;

        Multiplet(int thirds, int doublet, int copies) {
            this.thirds = thirds;
            this.doublet = doublet;
            this.copies = copies;
        }
    }

    static Field electron(boolean left) {
        return new Field(Kind.FERMION, Multiplet.ELECTRON, 1, left);
    }

    private static Field vector(Multiplet multiplet, int sign) {
        return new Field(Kind.VECTOR, multiplet, sign, false);
    }

    private static List<Field> all() {
        List<Field> fields = new ArrayList<>(List.of(HIGGS));
        for (Field boson : List.of(PHOTON, Z, W_PLUS, W_MINUS)) {
            for (Kind kind : List.of(Kind.VECTOR, Kind.SCALAR, Kind.GHOST, Kind.ANTIGHOST)) {
                if (kind != Kind.SCALAR || boson.multiplet != Multiplet.PHOTON) {
                    fields.add(new Field(kind, boson.multiplet, boson.sign, false));
                }
            }
        }
        for (Multiplet multiplet : Multiplet.values()) {
            for (int sign = -1; sign <= 1 && multiplet.doublet > 0; sign += 2) {
                fields.add(new Field(Kind.FERMION, multiplet, sign, true));
                if (multiplet != Multiplet.NEUTRINO) {
                    fields.add(new Field(Kind.FERMION, multiplet, sign, false));
                }
            }
        }
        return List.copyOf(fields);
    }

    // Spelt out, since the generated methods are slow until they are compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field that
                && kind == that.kind
                && multiplet == that.multiplet
                && sign == that.sign
                && left == that.left;
    }

    @Override
    public int hashCode() {
        return (kind.hashCode() * 31 + multiplet.hashCode()) * 31 + 1021 * sign + (left ? 1 : 0);
    }

    /** What the other end of a line sees. */
    Field anti() {
        Kind other = kind == Kind.GHOST ? Kind.ANTIGHOST : kind == Kind.ANTIGHOST ? Kind.GHOST : kind;
        return new Field(other, multiplet, -sign, left);
    }

    /** What a mass turns a fermion into. */
    Field flipped() {
        return new Field(kind, multiplet, sign, !left);
    }

    int thirds() {
        return sign * multiplet.thirds;
    }

    boolean isFermion() {
        return kind == Kind.FERMION;
    }

    boolean anticommutes() {
        return kind != Kind.VECTOR && kind != Kind.SCALAR;
    }

    /** The place of a fermion in its doublet, 0 for the upper. */
    int component() {
        return multiplet.thirds >= 0 ? 0 : 1;
    }
}
