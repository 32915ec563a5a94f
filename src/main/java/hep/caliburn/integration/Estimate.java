package hep.caliburn.integration;

/**
 * What the integration of one integrand found, in pb.
 *
 * @param passing the share of points with a weight other than 0
 * @param largest the largest weight seen
 * @param cap the weight at which points are always accepted as events
 * @param overweight the share of the cross section that lay above the cap
 */
public record Estimate(
        double sigma,
        double error,
        long points,
        double passing,
        double largest,
        double cap,
        double overweight,
        long nonFinite) {
    /** Where none of so many points had a weight. */
    static Estimate nothingIn(long points) {
        return new Estimate(0, 0, points, 0, 0, 0, 0, 0);
    }

    public boolean isFound() {
        return passing > 0;
    }
}
