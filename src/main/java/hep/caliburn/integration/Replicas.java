package hep.caliburn.integration;

import hep.caliburn.parallel.Streams;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The blocks of a quasi-random integration, dealt out in turn to independent replicas, whose scatter is the error. */
final class Replicas {
    static final int COUNT = 40;

    /** A Sobol sequence has 2^31 points, which leaves a margin. */
    static final double MOST_POINTS = COUNT * 0x1p29;

    private final SobolInputs inputs;
    private final Streams streams;
    private final double[] sums = new double[COUNT];
    private final double[] points = new double[COUNT];

    Replicas(List<Channel> channels, Streams streams) {
        inputs = new SobolInputs(channels);
        this.streams = streams;
    }

    /** The numbers of a block; all blocks must have one size. */
    Inputs inputs(long block, int size, UniformRandomProvider random) {
        return inputs.block(streams.under(block % COUNT).open(), block / COUNT * size, size, random);
    }

    void add(long block, double sum, double tried) {
        sums[(int) (block % COUNT)] += sum;
        points[(int) (block % COUNT)] += tried;
    }

    /** Whether each replica has points. */
    boolean isComplete() {
        return points[COUNT - 1] > 0;
    }

    double error() {
        double all = Arrays.stream(points).sum();
        double mean = Arrays.stream(sums).sum() / all;
        double squares = 0;
        for (int i = 0; i < COUNT; i++) {
            squares += (sums[i] - mean * points[i]) * (sums[i] - mean * points[i]);
        }
        // Student's distribution has the variance (n - 1) / (n - 3), so pulls get a width of 1.
        return Math.sqrt(squares * COUNT / (COUNT - 3)) / all;
    }
}
