package hep.caliburn.integration;

import java.util.function.DoubleUnaryOperator;

/**
 * What a job asks for, from which follows how much tuning pays.
 *
 * @param precision the relative error of the total cross section
 * @param events the number of events to come, as a function of the cross section in pb
 * @param overweight the largest share of the cross section above the caps; 1 if no events are to be unweighted
 * @param thorough whether to tune for a job of any size
 * @param seconds after which tuning and integration end, whatever the precision
 * @param floor in pb: a smaller cross section needs only the absolute error that this one would
 */
public record Target(
        double precision,
        DoubleUnaryOperator events,
        double overweight,
        boolean thorough,
        double seconds,
        double floor) {
    public static Target of(double precision) {
        return new Target(precision, sigma -> 0, 1, false, Double.POSITIVE_INFINITY, 0);
    }

    public Target withFloor(double sigma) {
        return new Target(precision, events, overweight, thorough, seconds, sigma);
    }

    /** The error that a cross section may have. */
    double error(double sigma) {
        return precision * Math.max(sigma, floor);
    }
}
