package hep.caliburn.event;

import hep.caliburn.request.Words;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cross section with its Monte Carlo error, in pb, and its parts.
 *
 * @param points the number of points behind it, after tuning, with those that failed the cuts
 * @param variations those at the parameter points of the card
 */
public record CrossSection(double sigma, double error, long points, List<State> processes, List<Variation> variations) {
    /**
     * The part of one final state. States that share a matrix element share their error, too.
     *
     * @param number as {@code caliburn processes} lists it
     */
    public record State(int number, String finalState, double sigma, double error) {}

    /** The total at a parameter point. It shares the error of the nominal one, and has that of its ratio too. */
    public record Variation(String name, double sigma, double error) {}

    /** Keeps copies of the lists. */
    public CrossSection {
        processes = List.copyOf(processes);
        variations = List.copyOf(variations);
    }

    /** With no parameter point. */
    public CrossSection(double sigma, double error, long points, List<State> processes) {
        this(sigma, error, points, processes, List.of());
    }

    /** With a parameter point for each of these ratios. */
    public CrossSection withVariations(List<String> names, List<Sample.Ratio> ratios) {
        return new CrossSection(
                sigma,
                error,
                points,
                processes,
                IntStream.range(0, ratios.size())
                        .mapToObj(i -> new Variation(
                                names.get(i),
                                ratios.get(i).value() * sigma,
                                StrictMath.hypot(
                                        ratios.get(i).value() * error,
                                        ratios.get(i).error() * sigma)))
                        .toList());
    }

    /** The variance of one point's weight over the squared mean. */
    public double relativeVariance() {
        return sigma == 0 ? 0 : points * (error / sigma) * (error / sigma);
    }

    @Override
    public String toString() {
        return Words.measurement(sigma, error) + " pb";
    }
}
