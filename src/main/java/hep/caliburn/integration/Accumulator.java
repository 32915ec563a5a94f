package hep.caliburn.integration;

/** The sums over the weights of some points, with the spectrum of the large weights, from which the cap follows. */
public final class Accumulator {
    /** The spectrum has 32 bins for each factor of two: a weight's leading bits are its bin. */
    private static final int SHIFT = 52 - 5;

    private static final int SPECTRUM_BINS = 32 * 20;

    /** The ratio of one edge of the spectrum to the next, on average. */
    static final double STEP = 0.9786;

    private final long firstBin;
    private final double[] spectrumSum = new double[SPECTRUM_BINS];
    private final long[] spectrumCount = new long[SPECTRUM_BINS];
    private long points;
    private long passed;
    private long nonFinite;
    private double sum;
    private double squares;
    private double largest;
    private double negative;
    private double[] largestAt = new double[0];

    /** The spectrum starts at half the given typical weight. */
    public Accumulator(double typical) {
        firstBin = Double.doubleToRawLongBits(Math.abs(typical) / 2) >> SHIFT;
    }

    public void tried(long count) {
        points += count;
    }

    public void add(Batch batch) {
        nonFinite += batch.nonFinite;
        double batchSum = 0;
        double batchSquares = 0;
        int best = -1;
        for (int i = 0; i < batch.size; i++) {
            double weight = batch.weights[i];
            batchSum += weight;
            batchSquares += weight * weight;
            passed += weight != 0 ? 1 : 0;
            if (weight > largest) {
                largest = weight;
                best = i;
            } else if (weight < 0) {
                negative -= weight;
            }
            int bin = bin(weight);
            spectrumSum[bin] += weight;
            spectrumCount[bin]++;
        }
        largestAt = best < 0 ? largestAt : batch.momenta(best);
        sum += batchSum;
        squares += batchSquares;
    }

    /** Adds an accumulator that was made with the same typical weight. */
    public void add(Accumulator other) {
        points += other.points;
        passed += other.passed;
        nonFinite += other.nonFinite;
        sum += other.sum;
        negative += other.negative;
        squares += other.squares;
        largestAt = other.largest > largest ? other.largestAt : largestAt;
        largest = Math.max(largest, other.largest);
        for (int bin = 0; bin < SPECTRUM_BINS; bin++) {
            spectrumSum[bin] += other.spectrumSum[bin];
            spectrumCount[bin] += other.spectrumCount[bin];
        }
    }

    public long points() {
        return points;
    }

    public long passed() {
        return passed;
    }

    public long nonFinite() {
        return nonFinite;
    }

    public double largest() {
        return largest;
    }

    /** The momenta of the point with the largest weight, if there is one. */
    double[] largestAt() {
        return largestAt;
    }

    public double mean() {
        return points == 0 ? 0 : sum / points;
    }

    /** The standard deviation of one weight. */
    private double deviation() {
        return points < 2 ? 0 : Math.sqrt(Math.max(0, squares - sum * mean()) / (points - 1));
    }

    public double error() {
        return points == 0 ? 0 : deviation() / Math.sqrt((double) points);
    }

    public double relativeVariance() {
        return sum == 0 ? 0 : deviation() * deviation() / (mean() * mean());
    }

    /** The lowest edge of the spectrum above which lies at most the given share of the sum of weights. */
    public double cap(double share) {
        double above = 0;
        long count = 0;
        for (int bin = SPECTRUM_BINS - 1; bin > 0; bin--) {
            above += spectrumSum[bin];
            count += spectrumCount[bin];
            if (above - count * edge(bin) > share * sum) {
                return bin == SPECTRUM_BINS - 1 ? largest : edge(bin + 1);
            }
        }
        return edge(1);
    }

    /** The next edge of the spectrum. */
    public double edgeAbove(double weight) {
        return Double.longBitsToDouble(((Double.doubleToRawLongBits(weight) >> SHIFT) + 1) << SHIFT);
    }

    /** The share of the sum of weights that unweighting misses: that above an edge of the spectrum, or below 0. */
    public double shareAbove(double cap) {
        double excess = negative + sumAbove(cap);
        return excess <= 0 ? 0 : excess / sum;
    }

    /** The part of the mean that lies above an edge of the spectrum. */
    double meanAbove(double cap) {
        return sumAbove(cap) / points;
    }

    /** The number of weights above an edge of the spectrum. */
    long countAbove(double cap) {
        long count = 0;
        for (int bin = bin(largest); bin > 0 && edge(bin) >= cap; bin--) {
            count += spectrumCount[bin];
        }
        return count;
    }

    private double sumAbove(double cap) {
        double excess = 0;
        for (int bin = bin(largest); bin > 0 && (edge(bin) >= cap || bin == SPECTRUM_BINS - 1); bin--) {
            excess += Math.max(0, spectrumSum[bin] - spectrumCount[bin] * cap);
        }
        return excess;
    }

    private int bin(double weight) {
        return (int) Math.max(0, Math.min(SPECTRUM_BINS - 1, (Double.doubleToRawLongBits(weight) >> SHIFT) - firstBin));
    }

    private double edge(int bin) {
        return Double.longBitsToDouble((firstBin + bin) << SHIFT);
    }
}
