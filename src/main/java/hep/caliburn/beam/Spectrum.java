package hep.caliburn.beam;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The energies with which the beams collide after beamstrahlung, as fractions of their nominal ones. Collisions are
 * drawn from the spectrum itself. Its tail can be drawn more often, for the return to the Z and to the thresholds of
 * boson pairs.
 */
public final class Spectrum {
    /** Wide cells in the tail are cut into parts of this width, so that the Z can be told from its surroundings. */
    private static final double FINEST = 0.01;

    /** The share of a draw of the tail that follows the spectrum all the same, so that it reaches every collision. */
    private static final double UNCHANGED = 0.05;

    /** Of the rest, this share goes to the Z, and the other to all that has lost much of its energy. */
    private static final double PEAK_SHARE = 0.3;

    /** Any mapping draws so often from the tail, where a cross section that falls with s would make large weights. */
    private static final double TAIL_SHARE = 0.08;

    /** A smaller share of the collisions below half of s leaves the cap of unweighting alone. */
    private static final double NOTICEABLE = 1e-4;

    /** A smaller share of the collisions near the Z cannot matter. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Of the collisions with a photon, this share is drawn above the threshold of the process. */
    private static final double AIMED_SHARE = 0.98;

    private final Origin origin;
    private final Cell[] cells;
    private final double[] tails;
    private final Choice plain;
    private final Choice tail;
    private final double highestFraction;
    private final boolean reachesZ;
    private final double tailShare;

    /**
     * One collision.
     *
     * @param helicity1 -1 or +1 where the spectrum has helicities
     * @param tail its density in a draw of the tail, over that in a plain draw
     */
    public record Collision(double x1, double x2, int helicity1, int helicity2, double tail) {
        static final Collision NOMINAL = new Collision(1, 1, 0, 0, 1);
    }

    /** Draws an index by its weight, with a guide to where the search starts. */
    private static final class Choice {
        private final double[] sums;
        private final int[] guide;

        Choice(double[] weights) {
            sums = new double[weights.length];
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i];
                sums[i] = sum;
            }
            guide = new int[weights.length];
            for (int i = 1; i < guide.length; i++) {
                guide[i] = find(guide[i - 1], (double) i / guide.length);
            }
        }

        int draw(double random) {
            return find(guide[(int) (random * guide.length)], random);
        }

        private int find(int start, double share) {
            int index = start;
            while (index + 1 < sums.length && sums[index] <= share * sums[sums.length - 1]) {
                index++;
            }
            return index;
        }
    }

    /** The Z mass and width are given over the nominal collision energy. */
    Spectrum(List<Cell> given, Origin origin, double mass, double width, boolean photons) {
        this(given, origin, mass, width, photons ? 0 : -1);
    }

    /** For photons, the last number is the least product of the fractions that matters; else it is negative. */
    private Spectrum(List<Cell> given, Origin origin, double mass, double width, double least) {
        boolean photons = least >= 0;
        this.origin = origin;
        double edge = Math.pow(mass + 3 * width, 2);
        cells = given.stream()
                .filter(cell -> cell.weight() > 0)
                .flatMap(cell -> !photons && edge < 1 && Math.min(cell.product(0), cell.product(1)) < edge
                        ? cell.parts(FINEST).stream()
                        : Stream.of(cell))
                .toArray(Cell[]::new);
        double[] weights = Arrays.stream(cells).mapToDouble(Cell::weight).toArray();
        double total = sum(weights, i -> 1);
        tails = photons ? aimed(cells, weights, least) : tails(cells, weights, mass, width);
        plain = new Choice(weights);
        tail = new Choice(IntStream.range(0, cells.length)
                .mapToDouble(i -> weights[i] * tails[i])
                .toArray());
        reachesZ = !photons && edge < 1 && sum(weights, i -> cells[i].product(0.5) < edge ? 1 : 0) > NEGLIGIBLE * total;
        tailShare = photons
                ? AIMED_SHARE
                : sum(weights, i -> cells[i].product(0.5) < 0.5 ? 1 : 0) > NOTICEABLE * total ? TAIL_SHARE : 0;
        highestFraction = Arrays.stream(cells)
                .mapToDouble(cell -> Math.max(
                        cell.first().highest(),
                        cell.second().highest()
                                * (cell.triangle() ? cell.first().highest() : 1)))
                .max()
                .orElseThrow();
    }

    /** For each cell, its density in a draw of the tail over that in a plain draw. */
    private static double[] tails(Cell[] cells, double[] weights, double mass, double width) {
        double[] peak = Arrays.stream(cells)
                .mapToDouble(cell ->
                        1 / (1 + Math.pow((Math.sqrt(cell.product(0.5)) - mass) / Math.max(width, FINEST), 2)))
                .toArray();
        double total = sum(weights, i -> 1);
        double[] far = Arrays.stream(cells)
                .mapToDouble(cell ->
                        StrictMath.pow(1 - Math.min(1, cell.product(0.5)), 3) / Math.max(cell.product(0.5), 0.25))
                .toArray();
        double peakMean = sum(weights, i -> peak[i]) / total;
        double farMean = sum(weights, i -> far[i]) / total;
        return IntStream.range(0, cells.length)
                .mapToDouble(i -> UNCHANGED
                        + (1 - UNCHANGED)
                                * (farMean > 0
                                        ? PEAK_SHARE * peak[i] / peakMean + (1 - PEAK_SHARE) * far[i] / farMean
                                        : peak[i] / peakMean))
                .toArray();
    }

    /** The same for photons, most of which are too soft. Above the threshold, half follow a rate that falls as 1/s. */
    private static double[] aimed(Cell[] cells, double[] weights, double least) {
        IntToDoubleFunction open = i -> Math.max(cells[i].product(0), cells[i].product(1)) > least ? 1 : 0;
        IntToDoubleFunction falling = i -> open.applyAsDouble(i) / Math.max(cells[i].product(0.5), least + 1e-30);
        double total = sum(weights, i -> 1);
        double flat = sum(weights, open) / total;
        double steep = sum(weights, falling) / total;
        return IntStream.range(0, cells.length)
                .mapToDouble(i -> flat == 0 ? 1 : (open.applyAsDouble(i) / flat + falling.applyAsDouble(i) / steep) / 2)
                .toArray();
    }

    /** The same spectrum of photons, drawn for a process that needs this share of the nominal s. */
    Spectrum aimedAt(double least) {
        return new Spectrum(List.of(cells), origin, 1, 1, least);
    }

    /** Draws from the tail with a given probability. */
    public Collision draw(UniformRandomProvider random, double share) {
        boolean fromTail = share > 0 && random.nextDouble() < share;
        int index = (fromTail ? tail : plain).draw(random.nextDouble());
        Cell cell = cells[index];
        double x1 = cell.first().draw(random);
        double x2 = cell.second().draw(random) * (cell.triangle() ? x1 : 1);
        boolean swapped = cell.triangle() && random.nextBoolean();
        return new Collision(swapped ? x2 : x1, swapped ? x1 : x2, cell.helicity1(), cell.helicity2(), tails[index]);
    }

    /** Whether it has a spectrum of its own for each pair of helicities. */
    public boolean hasHelicities() {
        return cells[0].helicity1() != 0;
    }

    /** The mean helicities of the two beams; empty unless it has helicities. */
    public List<Double> polarization() {
        return Cell.polarization(List.of(cells));
    }

    public Origin origin() {
        return origin;
    }

    /** The probability with which any mapping should draw from the tail. */
    public double tailShare() {
        return tailShare;
    }

    /** Whether it reaches down to the Z from above. */
    public boolean reachesZ() {
        return reachesZ;
    }

    public double highestFraction() {
        return highestFraction;
    }

    private static double sum(double[] weights, IntToDoubleFunction factor) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * factor.applyAsDouble(i);
        }
        return sum;
    }
}
