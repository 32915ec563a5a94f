package hep.caliburn.integration;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.kinematics.Momentum;
import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what holds back a run that would take long. */
public final class Bottleneck {
    /** A run that is expected to take more seconds than this says why. */
    public static final double PATIENCE = 600;

    /** Weights that vary less than this, and cuts that pass more than its inverse, are not to blame. */
    private static final double ORDINARY = 10;

    private Bottleneck() {}

    /** Such as "about 3 hours". */
    public static String duration(double seconds) {
        return "about "
                + (seconds < 7200
                        ? Words.rounded(seconds / 60, 2) + " minutes"
                        : seconds < 2 * 86_400
                                ? Words.rounded(seconds / 3600, 2) + " hours"
                                : Words.rounded(seconds / 86_400, 2) + " days");
    }

    /** Whether a state's points are so poor that they, and not the size of the request, are the cause. */
    static boolean isPoor(Accumulator points) {
        return points.relativeVariance() > ORDINARY;
    }

    /** A sentence on a state, from some of its points. */
    public static String of(FinalState state, double share, Accumulator points) {
        String work = state + " takes " + Words.rounded(100 * share, 2) + "% of the work";
        double passing = (double) points.passed() / points.points();
        if (points.largestAt().length == 0) {
            return work + ": next to none of its points pass the cuts.";
        }
        return work
                + (passing < 1 / ORDINARY
                        ? ": one of its points in " + Words.rounded(1 / passing, 2) + " passes the cuts, and"
                        : ":")
                + " its largest weight, " + Words.rounded(points.largest() / Math.abs(points.mean()), 2)
                + " times the mean, lies at " + region(state, points.largestAt()) + ".";
    }

    /** The lightest pair, the particle nearest to a beam, and the softest: the places where weights peak. */
    private static String region(FinalState state, double[] components) {
        Iterator<Real> next = Arrays.stream(components).mapToObj(Real::of).iterator();
        List<Momentum> momenta = Stream.generate(() -> Momentum.read(next::next))
                .limit(state.particles().size())
                .toList();
        int pair = least(state, 2, momenta, p -> p.massSquared().constant());
        int forward = least(
                state, 1, momenta, p -> p.ptSquared().over(p.lengthSquared()).constant());
        int soft = least(state, 1, momenta, p -> p.energy().constant());
        Momentum along = Momentum.sum(momenta, forward);
        return "m(" + state.names(Legs.of(pair)) + ") = "
                + Words.rounded(Momentum.sum(momenta, pair).massSquared().sqrt().constant(), 3)
                + " GeV, E(" + state.names(Legs.of(soft)) + ") = "
                + Words.rounded(Momentum.sum(momenta, soft).energy().constant(), 3)
                + " GeV and the " + state.names(Legs.of(forward)) + " "
                + Words.rounded(
                        Math.toDegrees(Math.atan2(
                                along.ptSquared().sqrt().constant(),
                                Math.abs(along.pz().constant()))),
                        2)
                + " degrees from a beam";
    }

    private static int least(FinalState state, int size, List<Momentum> momenta, ToDoubleFunction<Momentum> measure) {
        return IntStream.rangeClosed(1, state.outgoing())
                .filter(legs -> Legs.size(legs) == size && (legs & Legs.BEAMS) == 0)
                .boxed()
                .min(Comparator.comparingDouble(legs -> measure.applyAsDouble(Momentum.sum(momenta, legs))))
                .orElseThrow();
    }
}
