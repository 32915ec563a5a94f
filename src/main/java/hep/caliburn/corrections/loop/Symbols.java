package hep.caliburn.corrections.loop;

/**
 * The letters that stand for vectors in an {@link Expression}. Dirac matrices are put in alphabetical order, which
 * brings the momentum of each beam next to its spinor. Small letters are Lorentz indices.
 */
final class Symbols {
    static final char POSITRON = 'A';
    static final char LOOP = 'B';

    /** The outgoing momenta of the W- and the W+. */
    static final char MINUS = 'C';

    static final char PLUS = 'D';

    /** The polarizations of the W-, the W+ and a real photon. */
    static final char MINUS_WAVE = 'E';

    static final char PLUS_WAVE = 'F';
    static final char PHOTON_WAVE = 'G';

    /** The current of two beams that meet in one vertex. */
    static final char CURRENT = 'J';

    static final char ELECTRON = 'Z';

    /** An index that no line has. */
    static final char SPARE = 'z';

    private Symbols() {}

    static char index(int line) {
        return (char) ('a' + line);
    }

    static boolean isIndex(char symbol) {
        return symbol >= 'a';
    }

    /** Whether the product of two vectors, in alphabetical order, is 0 on the mass shell. */
    static boolean areOrthogonal(char first, char second) {
        return switch (first) {
            case POSITRON -> second == POSITRON || second == CURRENT;
            case MINUS -> second == MINUS_WAVE;
            case PLUS -> second == PLUS_WAVE;
            case CURRENT, ELECTRON -> second == ELECTRON;
            default -> false;
        };
    }
}
