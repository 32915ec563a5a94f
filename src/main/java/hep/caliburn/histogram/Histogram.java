package hep.caliburn.histogram;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Cross sections in bins of one or two variables, in pb per bin.
 *
 * @param path its place in an AIDA tree, such as {@code /mass}
 * @param bins under- and overflows included, with the first axis running fastest
 */
public record Histogram(String path, String title, List<Axis> axes, List<Bin> bins) {
    /** The most bins that the histograms of a run or file may have together. */
    public static final int MOST_BINS = 200_000;

    /**
     * The content of a bin.
     *
     * @param entries the number of weighted points in it
     * @param height its cross section in pb
     */
    public record Bin(long entries, double height, double error, double meanX, double rmsX, double meanY, double rmsY) {
        /** A bin with no entry. */
        public static final Bin EMPTY = new Bin(0, 0, 0, 0, 0, 0, 0);

        /** The mean of the variable on axis 0 or 1. */
        public double mean(int axis) {
            return axis == 0 ? meanX : meanY;
        }

        /** The spread of the variable on axis 0 or 1. */
        public double rms(int axis) {
            return axis == 0 ? rmsX : rmsY;
        }

        /** The sum with an independent bin. */
        public Bin plus(Bin other) {
            if (entries == 0 || other.entries == 0) {
                return entries == 0 ? other : this;
            }
            double sum = height + other.height;
            double share = sum == 0 ? 0.5 : other.height / sum;
            return new Bin(
                    entries + other.entries,
                    sum,
                    Math.sqrt(error * error + other.error * other.error),
                    meanX + share * (other.meanX - meanX),
                    pooledRms(other, 0, share),
                    meanY + share * (other.meanY - meanY),
                    pooledRms(other, 1, share));
        }

        private double pooledRms(Bin other, int axis, double share) {
            double apart = other.mean(axis) - mean(axis);
            return Math.sqrt(Math.max(
                    0,
                    (1 - share) * (rms(axis) * rms(axis) + share * apart * apart)
                            + share * other.rms(axis) * other.rms(axis)));
        }
    }

    /** Keeps copies of the lists. */
    public Histogram {
        axes = List.copyOf(axes);
        bins = List.copyOf(bins);
    }

    /** The number of bins of these axes, under- and overflows included. */
    public static long cells(List<Axis> axes) {
        return axes.stream().mapToLong(axis -> axis.bins() + 2).reduce(1, (a, b) -> a * b);
    }

    /** A bin of a two-dimensional histogram. */
    public Bin bin(int x, int y) {
        return bins.get(x + y * (axes.get(0).bins() + 2));
    }

    /** The sum of the bins in range. */
    public Bin inRange() {
        Bin sum = Bin.EMPTY;
        boolean plane = axes.size() == 2;
        for (int y = plane ? 1 : 0; y <= (plane ? axes.get(1).bins() : 0); y++) {
            for (int x = 1; x <= axes.get(0).bins(); x++) {
                sum = sum.plus(bin(x, y));
            }
        }
        return sum;
    }

    /** Whether both have the same edges on the same axes. */
    public boolean hasSameBins(Histogram other) {
        return axes.size() == other.axes.size()
                && IntStream.range(0, axes.size()).allMatch(i -> axes.get(i).hasSameBins(other.axes.get(i)));
    }

    /** The sum with an independent histogram of the same bins. */
    public Histogram plus(Histogram other) {
        return new Histogram(
                path,
                title,
                axes,
                IntStream.range(0, bins.size())
                        .mapToObj(i -> bins.get(i).plus(other.bins.get(i)))
                        .toList());
    }

    /** The same histogram with heights and errors multiplied. */
    public Histogram scaled(double factor) {
        return new Histogram(
                path,
                title,
                axes,
                bins.stream()
                        .map(bin -> new Bin(
                                bin.entries,
                                bin.height * factor,
                                bin.error * factor,
                                bin.meanX,
                                bin.rmsX,
                                bin.meanY,
                                bin.rmsY))
                        .toList());
    }
}
