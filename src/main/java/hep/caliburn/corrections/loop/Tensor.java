package hep.caliburn.corrections.loop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The real parts of the tensor coefficients of one loop, up to rank 3, by the reduction of Passarino and Veltman. A
 * coefficient is named by a sum: an {@link #index} for each offset that it multiplies, and {@link #METRIC} for a metric
 * tensor. Poles are dropped, after they have met the dimension.
 */
final class Tensor {
    static final int METRIC = 1 << 8;

    private final Ring ring;
    private final Integrals integrals;
    private final int size;
    private final double[] known;
    private final @Nullable Tensor[] pinched;
    private double @Nullable [][] inverseGram;

    /**
     * A loop of which some coefficients are known.
     *
     * @param first the scalar integral; for two lines also B1 and B11
     */
    Tensor(Ring ring, Integrals integrals, double... first) {
        this.ring = ring;
        this.integrals = integrals;
        size = ring.size();
        pinched = new Tensor[size];
        known = new double[2 << (2 * size - 2)];
        Arrays.fill(known, Double.NaN);
        for (int n = 0; n < first.length; n++) {
            known[2 * n] = first[n];
        }
    }

    static int index(int line) {
        return 1 << (2 * line);
    }

    private static int count(int name, int line) {
        return name >> (2 * line) & 3;
    }

    /** A coefficient times a polynomial in the dimension. */
    double times(int name, double value, double slope) {
        return slope == 0 ? value * coefficient(name) : value * coefficient(name) - 2 * slope * pole(name);
    }

    double coefficient(int name) {
        if (count(name, 0) > 0) {
            // The first line has no offset. Its index is what a shift of the loop momentum makes of another's.
            int rest = name - index(0);
            double sum = -coefficient(rest);
            for (int line = 1; line < size; line++) {
                sum -= coefficient(rest + index(line));
            }
            return sum;
        }
        int place = (name % METRIC >> 1) + name / METRIC;
        if (Double.isNaN(known[place])) {
            known[place] = name >= METRIC ? withMetric(name) : withOffsets(name);
        }
        return known[place];
    }

    private double withMetric(int name) {
        int rest = name - METRIC;
        double sum = without(0, rest) + 2 * ring.massSquared(0) * coefficient(rest);
        int rank = 2;
        for (int line = 1; line < size; line++) {
            sum += shift(line) * coefficient(rest + index(line));
            rank += count(name, line);
        }
        return (sum / 2 + 2 * pole(name)) / (3 + rank - size);
    }

    private double withOffsets(int name) {
        int first = Integer.numberOfTrailingZeros(name) / 2;
        int rest = name - index(first);
        double[] row = inverseGram()[first - 1];
        double sum = 0;
        for (int line = 1; line < size; line++) {
            int count = count(rest, line);
            double contraction =
                    (count == 0 ? without(line, rest) : -2 * count * coefficient(rest - index(line) + METRIC))
                            - without(0, rest)
                            - shift(line) * coefficient(rest);
            sum += row[line - 1] * contraction;
        }
        return sum;
    }

    /** The coefficient of the loop that lacks a line, whose index it must not have. */
    private double without(int line, int name) {
        Tensor smaller = pinched[line];
        if (smaller == null) {
            smaller = integrals.of(ring.without(line));
            pinched[line] = smaller;
        }
        int below = index(line) - 1;
        return smaller.coefficient((name & below) | (name % METRIC >> 2 & ~below) | (name & METRIC));
    }

    private double shift(int line) {
        return ring.invariant(0, line) - ring.massSquared(line) + ring.massSquared(0);
    }

    private double[][] inverseGram() {
        if (inverseGram == null) {
            double[][] gram = new double[size - 1][size - 1];
            for (int i = 1; i < size; i++) {
                for (int j = 1; j < size; j++) {
                    gram[i - 1][j - 1] = ring.invariant(0, i) + ring.invariant(0, j) - ring.invariant(i, j);
                }
            }
            inverseGram = Matrices.inverse(gram);
        }
        return inverseGram;
    }

    /** The residue of the ultraviolet pole in 2/(4 - d). */
    private double pole(int name) {
        boolean metric = name >= METRIC;
        return switch (size) {
            case 1 -> ring.massSquared(0);
            case 2 ->
                metric
                        ? (ring.massSquared(0) + ring.massSquared(1)) / 4 - ring.invariant(0, 1) / 12
                        : (count(name, 1) == 1 ? -1.0 : 1.0) / (count(name, 1) + 1);
            case 3 -> !metric ? 0 : name == METRIC ? 0.25 : -1.0 / 12;
            default -> 0;
        };
    }
}
