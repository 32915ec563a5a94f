package hep.caliburn.beam;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A part of a spectrum, within which the two beams are independent.
 *
 * @param weight its probability, up to a factor common to all cells
 * @param triangle whether the second fraction is relative to the first, and the two are swapped half of the time
 */
record Cell(Span first, Span second, double weight, int helicity1, int helicity2, boolean triangle) {
    /**
     * An interval of a variable u, and the energy fraction that each u stands for.
     *
     * @param sure the least that the factor x to the {@code power} can be, over its largest value
     */
    record Span(double low, double high, DoubleUnaryOperator map, double power, double sure) {
        Span(double low, double high, DoubleUnaryOperator map, double power) {
            this(
                    low,
                    high,
                    map,
                    power,
                    power == 0 ? 1 : leastFactor(map.applyAsDouble(low), map.applyAsDouble(high), power));
        }

        private static double leastFactor(double first, double last, double power) {
            return StrictMath.pow(Math.min(first, last) / Math.max(first, last), power);
        }

        /** Flat in the fraction itself. */
        static Span flat(double low, double high) {
            return new Span(low, high, DoubleUnaryOperator.identity(), 0);
        }

        double at(double share) {
            return map.applyAsDouble(low + share * (high - low));
        }

        /** Flat in u, but for the factor x to the {@code power}. */
        double draw(UniformRandomProvider random) {
            while (true) {
                double x = at(low == high ? 0 : random.nextDouble());
                double test = power == 0 ? 0 : random.nextDouble();
                if (test < sure || test < StrictMath.pow(x / highest(), power)) {
                    return x;
                }
            }
        }

        double highest() {
            return Math.max(at(0), at(1));
        }

        double lowest() {
            return Math.min(at(0), at(1));
        }

        /** In equally likely parts of about this width in the fraction, as far as it is flat in u. */
        List<Span> parts(double width) {
            int count = power == 0 ? 1 + (int) ((highest() - lowest()) / width) : 1;
            return IntStream.range(0, count)
                    .mapToObj(i ->
                            new Span(low + (high - low) * i / count, low + (high - low) * (i + 1) / count, map, power))
                    .toList();
        }
    }

    /** The mean helicity of each beam, to six decimals; empty if the cells have none. */
    static List<Double> polarization(List<Cell> cells) {
        double total = cells.stream().mapToDouble(Cell::weight).sum();
        return cells.get(0).helicity1 == 0
                ? List.of()
                : Stream.<ToDoubleFunction<Cell>>of(Cell::helicity1, Cell::helicity2)
                        .map(helicity -> cells.stream()
                                .mapToDouble(cell -> cell.weight * helicity.applyAsDouble(cell))
                                .sum())
                        .map(sum -> Math.rint(1e6 * sum / total) / 1e6 + 0.0)
                        .toList();
    }

    /** The product of the two fractions, at the same share of both spans. */
    double product(double share) {
        return first.at(share) * second.at(share) * (triangle ? first.at(share) : 1);
    }

    Cell times(double factor) {
        return new Cell(first, second, weight * factor, helicity1, helicity2, triangle);
    }

    List<Cell> parts(double width) {
        List<Span> firsts = first.parts(width);
        List<Span> seconds = second.parts(width);
        double share = weight / (firsts.size() * seconds.size());
        return firsts.stream()
                .flatMap(a -> seconds.stream().map(b -> new Cell(a, b, share, helicity1, helicity2, triangle)))
                .toList();
    }
}
