package hep.caliburn.corrections.loop;

/**
 * Two stable W bosons in their rest frame.
 *
 * @param energy that of each beam and of each W, in GeV
 * @param cos the cosine of the angle between the e- and the W-
 */
public record PairPoint(double mass, double energy, double cos) {
    /** That of a particle whose energy is this multiple of its mass; 0 if there is none. */
    static double rapidity(double ratio) {
        return ratio > 1 ? StrictMath.log(ratio + Math.sqrt(ratio * ratio - 1)) : 0;
    }

    public double velocity() {
        return Math.sqrt((energy - mass) * (energy + mass)) / energy;
    }

    public double s() {
        return 4 * energy * energy;
    }

    /** The squared sum of a set of the legs e-, e+, W- and W+, a bit for each. */
    double invariant(int legs) {
        return switch (legs) {
            case 0b0011, 0b1100 -> s();
            case 0b0101, 0b1010 -> transfer(cos);
            case 0b1001, 0b0110 -> transfer(-cos);
            case 0b0100, 0b1000, 0b1011, 0b0111 -> mass * mass;
            default -> 0;
        };
    }

    private double transfer(double cosine) {
        double beta = velocity();
        double slowness = mass * mass / (energy * energy * (1 + beta));
        return -energy * energy * (slowness * slowness + 2 * beta * (1 - cosine));
    }
}
