package hep.caliburn.loop;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of the 't Hooft-Feynman gauge, as it enters a vertex. A Goldstone boson or a ghost has the species of its
 * gauge boson, and with it its mass.
 *
 * @param sign the charge of a W and its partners; 1 for a fermion and -1 for an antifermion; otherwise 0
 * @param left whether a fermion's field is the left-handed one
 */
record Field(Kind kind, Species species, int sign, boolean left) {
    static final Field PHOTON = vector(Species.PHOTON, 0);
    static final Field Z = vector(Species.Z, 0);
    static final Field W_PLUS = vector(Species.W, 1);
    static final Field W_MINUS = vector(Species.W, -1);
    static final Field HIGGS = new Field(Kind.SCALAR, Species.HIGGS, 0, false);
    static final List<Field> ALL = all();

    enum Kind {
        VECTOR,
        SCALAR,
        GHOST,
        ANTIGHOST,
        FERMION
    }

    /** Massless fermions that differ only by their family are one species. */
    enum Species {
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

        Species(int thirds, int doublet, int copies) {
            this.thirds = thirds;
            this.doublet = doublet;
            this.copies = copies;
        }
    }

    static Field electron(boolean left) {
        return new Field(Kind.FERMION, Species.ELECTRON, 1, left);
    }

    private static Field vector(Species species, int sign) {
        return new Field(Kind.VECTOR, species, sign, false);
    }

    private static List<Field> all() {
        List<Field> fields = new ArrayList<>(List.of(HIGGS));
        for (Field boson : List.of(PHOTON, Z, W_PLUS, W_MINUS)) {
            for (Kind kind : List.of(Kind.VECTOR, Kind.SCALAR, Kind.GHOST, Kind.ANTIGHOST)) {
                if (kind != Kind.SCALAR || boson.species != Species.PHOTON) {
                    fields.add(new Field(kind, boson.species, boson.sign, false));
                }
            }
        }
        for (Species species : Species.values()) {
            for (int sign = -1; sign <= 1 && species.doublet > 0; sign += 2) {
                fields.add(new Field(Kind.FERMION, species, sign, true));
                if (species != Species.NEUTRINO) {
                    fields.add(new Field(Kind.FERMION, species, sign, false));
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
                && species == that.species
                && sign == that.sign
                && left == that.left;
    }

    @Override
    public int hashCode() {
        return (kind.hashCode() * 31 + species.hashCode()) * 31 + 1021 * sign + (left ? 1 : 0);
    }

    /** What the other end of a line sees. */
    Field anti() {
        Kind other = kind == Kind.GHOST ? Kind.ANTIGHOST : kind == Kind.ANTIGHOST ? Kind.GHOST : kind;
        return new Field(other, species, -sign, left);
    }

    /** What a mass turns a fermion into. */
    Field flipped() {
        return new Field(kind, species, sign, !left);
    }

    int thirds() {
        return sign * species.thirds;
    }

    boolean isFermion() {
        return kind == Kind.FERMION;
    }

    boolean anticommutes() {
        return kind != Kind.VECTOR && kind != Kind.SCALAR;
    }

    /** The place of a fermion in its doublet, 0 for the upper. */
    int component() {
        return species.thirds >= 0 ? 0 : 1;
    }
}
