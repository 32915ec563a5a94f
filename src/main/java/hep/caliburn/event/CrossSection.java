package hep.caliburn.event;

import hep.caliburn.request.Words;
import java.util.List;

/**
 * A cross section with its Monte Carlo error, in pb, and its parts.
 *
 * @param points the number of points behind it, after tuning, with those that failed the cuts
 */
public record CrossSection(double sigma, double error, long points, List<State> processes) {
    /**
     * The part of one final state. States that share a matrix element share their error, too.
     *
     * @param number as {@code caliburn processes} lists it
     */
    public record State(int number, String finalState, double sigma, double error) {}

    /** Keeps a copy of the list. */
    public CrossSection {
        processes = List.copyOf(processes);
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
