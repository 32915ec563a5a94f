package hep.caliburn.corrections.loop;

import hep.caliburn.lanes.Elementary;
import hep.caliburn.lanes.Real;
import hep.caliburn.lanes.Surface;
import hep.caliburn.request.RequestException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The {@link Matching matched} correction to W pairs as a plain array: for a left-handed electron and then for a
 * right-handed one, a row for each rapidity y = atanh(beta) of the bosons, with a column for each angle. The angle is
 * measured by ln(-t/(MW^2 - u)), scaled to run from 0 (forward) to 1, which follows both peaks at any energy.
 *
 * <p>Grids store this array, so its layout is part of their format.
 */
public final class PairTable {
    private static final int ROWS = 256;

    /** The number of angles in a row. */
    public static final int COLUMNS = 41;

    /** The number of values. */
    public static final int SIZE = 2 * ROWS * COLUMNS;

    /** For stable bosons, 0.5 GeV above the threshold and 3.3 TeV. Beyond, the correction stays as it is there. */
    private static final double SLOWEST = 0.08;

    private static final double FASTEST = 3.7;

    /** Tensor reduction loses its digits along the beams, so the nodes keep this far from them. */
    private static final double MARGIN = 0.015;

    /**
     * Nearer to the beams the right-handed amplitude, which has no peak there, is lost in the rounding of the loops.
     */
    private static final double LEAST_SIN_SQUARED = 4e-4;

    /** Where the tree level is next to nothing, hard photons can be many times as much. A weight cannot follow that. */
    private static final double LARGEST = 1;

    /**
     * Beyond this size the hard part is interpolated by its logarithm, since it then grows as a power of the energy.
     */
    private static final double STEEP = 0.05;

    private static final int LOOP_ANGLES = 11;
    private static final int PHOTON_ANGLES = 14;
    private static final int PHOTON_SPEEDS = 11;

    private final Electroweak parameters;
    private final Matching matching;

    private PairTable(Electroweak parameters) {
        this.parameters = parameters;
        // The electron's mass drops out; a tiny one leaves no trace where digits cancel.
        matching = new Matching(new OneLoop(parameters), new Regulators(parameters.mw(), 1, 1e-8), 1);
    }

    public static double[] compute(Electroweak parameters) {
        return new PairTable(parameters).values();
    }

    /**
     * The relative correction in the double-pole approximation: that of stable bosons of the same velocity and angle.
     *
     * @param cos of the angle between the e- and the W-, in the frame of the pair
     */
    public static Real at(double[] table, boolean left, Real velocity, Real cos) {
        Real beta = velocity.clamp(StrictMath.tanh(SLOWEST), StrictMath.tanh(FASTEST));
        Real along = beta.times(cos.clamp(-1, 1));
        Real slowness = Real.ONE.minus(beta);
        Real doppler = beta.plus(1).over(slowness);
        Real twice = Elementary.log(doppler);
        Real ratio =
                beta.squared().plus(1).minus(along.times(2)).over(along.plus(1).times(slowness));
        return Surface.at(
                Arrays.copyOfRange(table, left ? 0 : SIZE / 2, left ? SIZE / 2 : SIZE),
                COLUMNS,
                twice.times(0.5).minus(SLOWEST).times(1 / (FASTEST - SLOWEST)),
                Elementary.log(ratio.times(doppler)).over(twice).times(1.0 / 3));
    }

    private double[] values() {
        List<Double> edges = edges();
        List<Double> speeds = new ArrayList<>(List.of(SLOWEST));
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int piece = 1; piece < edges.size(); piece++) {
            double length = edges.get(piece) - edges.get(piece - 1);
            int steps = 5 + (int) (3 * length);
            for (int step = 1; step <= steps; step++) {
                speeds.add(edges.get(piece - 1) + length * gathered((double) step / steps));
            }
            starts.add(speeds.size() - 1);
        }
        List<PairPoint> points = points(speeds, LOOP_ANGLES, i -> MARGIN + (1 - 2 * MARGIN) * i / (LOOP_ANGLES - 1));
        double[][] loops = matching.virtualAndSoft(points);
        mendAlongBeams(points, loops);
        List<Double> photonSpeeds = IntStream.range(0, PHOTON_SPEEDS)
                .mapToObj(i -> SLOWEST + (FASTEST - SLOWEST) * StrictMath.pow(i / (PHOTON_SPEEDS - 1.0), 1.5))
                .toList();
        double[][] photons =
                matching.hard(points(photonSpeeds, PHOTON_ANGLES, i -> gathered((i + 0.5) / PHOTON_ANGLES)), 1);
        double[] table = new double[SIZE];
        for (int side = 0; side < 2; side++) {
            List<double[]> loopRows = rows(loops, side, LOOP_ANGLES, value -> value);

            List<double[]> photonRows = rows(photons, side, PHOTON_ANGLES, value -> FastMath.asinh(value / STEEP));
            for (int row = 0, piece = 1; row < ROWS; row++) {
                double share = row / (ROWS - 1.0);
                double y = Math.min(FASTEST, SLOWEST + (FASTEST - SLOWEST) * share);
                while (y > edges.get(piece)) {
                    piece++;
                }
                double within = (y - edges.get(piece - 1)) / (edges.get(piece) - edges.get(piece - 1));
                double[] virtual =
                        Curve.row(loopRows.subList(starts.get(piece - 1), starts.get(piece) + 1), spread(within));
                double[] hard = Curve.row(photonRows, StrictMath.pow(share, 1 / 1.5));
                for (int column = 0; column < COLUMNS; column++) {
                    double angle = column / (COLUMNS - 1.0);
                    double sum = Curve.at(virtual, (angle - MARGIN) / (1 - 2 * MARGIN))
                            + STEEP
                                    * StrictMath.sinh(Curve.at(
                                            hard, (spread(angle) * PHOTON_ANGLES - 0.5) / (PHOTON_ANGLES - 1)));
                    table[(side * ROWS + row) * COLUMNS + column] = Math.min(LARGEST, sum);
                }
            }
        }
        if (!Arrays.stream(table).allMatch(Double::isFinite)) {
            throw new RequestException(
                    "the loops of model.corrections are singular for these masses. Move one of them a little.");
        }
        return table;
    }

    /** Gathers evenly spaced numbers between 0 and 1 at both ends, which makes a square root there smooth. */
    private static double gathered(double even) {
        return (1 - StrictMath.cos(Math.PI * even)) / 2;
    }

    private static double spread(double gathered) {
        return StrictMath.acos(1 - 2 * gathered) / Math.PI;
    }

    /** The ends of the table, and the thresholds between them, at which the correction has cusps. */
    private List<Double> edges() {
        List<Double> edges = new ArrayList<>(List.of(SLOWEST));
        for (double threshold : DoubleStream.of(
                        2 * parameters.mz(), parameters.mz() + parameters.mh(), 2 * parameters.mt())
                .sorted()
                .toArray()) {
            // Just above it: on it, a loop's two roots are one.
            double y = PairPoint.rapidity(threshold / (2 * parameters.mw()) * (1 + 1e-8));
            if (y > edges.get(edges.size() - 1) + 1e-3 && y < FASTEST - 1e-3) {
                edges.add(y);
            }
        }
        edges.add(FASTEST);
        return edges;
    }

    private List<PairPoint> points(List<Double> rapidities, int angles, IntToDoubleFunction spacing) {
        List<PairPoint> points = new ArrayList<>();
        for (double y : rapidities) {
            double beta = StrictMath.tanh(y);
            for (int i = 0; i < angles; i++) {
                double angle = spacing.applyAsDouble(i);
                double ratio = StrictMath.exp(6 * y * angle) * (1 - beta) * (1 - beta) / (1 + beta);
                points.add(new PairPoint(
                        parameters.mw(),
                        parameters.mw() * StrictMath.cosh(y),
                        (1 + beta * beta - ratio) / (beta * (2 + ratio))));
            }
        }
        return points;
    }

    /** Gives the right-handed values that lie too near the e- beam those of their neighbours. */
    private static void mendAlongBeams(List<PairPoint> points, double[][] values) {
        for (int i = points.size() - 2; i >= 0; i--) {
            if (2 * (1 - points.get(i).cos()) < LEAST_SIN_SQUARED) {
                values[i][1] = values[i + 1][1];
            }
        }
    }

    private static List<double[]> rows(double[][] values, int side, int angles, DoubleUnaryOperator form) {
        List<double[]> rows = new ArrayList<>();
        for (int start = 0; start < values.length; start += angles) {
            rows.add(Arrays.stream(values, start, start + angles)
                    .mapToDouble(both -> form.applyAsDouble(both[side]))
                    .toArray());
        }
        return rows;
    }
}
