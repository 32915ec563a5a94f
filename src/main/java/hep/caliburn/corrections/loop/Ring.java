package hep.caliburn.corrections.loop;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The denominators of a one-loop integral: the squared masses of its lines, and the invariants between them. */
final class Ring {
    private final double[][] squares;
    private final int photons;

    /**
     * A ring of lines.
     *
     * @param squares on the diagonal the squared masses, and off it the squared differences of the lines' momenta
     * @param photons the set of lines that are photons, a bit for each
     */
    Ring(double[][] squares, int photons) {
        this.squares = squares;
        this.photons = photons;
    }

    /** The loop of a diagram, given the squared momentum of each set of outer legs. */
    static Ring of(List<FeynmanGraph.Line> lines, Electroweak parameters, IntToDoubleFunction invariant) {
        double[][] squares = new double[lines.size()][lines.size()];
        int photons = 0;
        for (int i = 0; i < squares.length; i++) {
            Field field = lines.get(i).leg().field();
            double mass = parameters.mass(field.multiplet());
            photons |= field.multiplet() == Field.Multiplet.PHOTON ? 1 << i : 0;
            for (int j = 0; j < squares.length; j++) {
                squares[i][j] = i == j
                        ? mass * mass
                        : invariant.applyAsDouble(
                                lines.get(i).outer() ^ lines.get(j).outer());
            }
        }
        return new Ring(squares, photons);
    }

    int size() {
        return squares.length;
    }

    double massSquared(int line) {
        return squares[line][line];
    }

    double invariant(int first, int second) {
        return first == second ? 0 : squares[first][second];
    }

    boolean isPhoton(int line) {
        return (photons >> line & 1) != 0;
    }

    /** The Cayley matrix Y. With Feynman parameters x, the denominators combine to x Y x / 2. */
    double cayley(int i, int j) {
        return massSquared(i) + massSquared(j) - invariant(i, j);
    }

    /** Whether a photon and the other line meet an outer particle of that line's mass. */
    boolean radiates(int photon, int line) {
        return isPhoton(photon) && line != photon && cayley(photon, line) == 0;
    }

    Ring without(int line) {
        int size = size() - 1;
        double[][] rest = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rest[i][j] = squares[i < line ? i : i + 1][j < line ? j : j + 1];
            }
        }
        int below = (1 << line) - 1;
        return new Ring(rest, (photons & below) | (photons >> 1 & ~below));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ring ring && photons == ring.photons && Arrays.deepEquals(squares, ring.squares);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(squares) + photons;
    }
}
