package hep.caliburn.validation;

import hep.caliburn.card.Key;
import hep.caliburn.card.Settings;
import hep.caliburn.card.Sheet;
import hep.caliburn.corrections.loop.Electroweak;
import hep.caliburn.corrections.loop.Matching;
import hep.caliburn.corrections.loop.OneLoop;
import hep.caliburn.corrections.loop.PairPoint;
import hep.caliburn.corrections.loop.Regulators;
import hep.caliburn.model.Model;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The one-loop correction to stable W pairs, against other programs and against changes of its regulators. */
public final class StablePairs {
    private static final double BOUND = 1e-5;
    private static final double REGULATOR_BOUND = 1e-8;

    /** The inputs of the references. */
    private static final double ELECTRON_MASS = 0.510998902e-3;

    private static final double PICOBARNS = 389_379_292;

    /** Soft photons have up to this share of the beam energy. */
    private static final double SOFT_SHARE = 0.1;

    /** The nodes of the integral over the angle. */
    private static final int ANGLES = 16;

    private static final List<String> BEAMS = List.of("delta_left", "delta_right", "delta_unpolarized");

    private final Electroweak parameters;
    private final OneLoop loops;
    private final List<Sheet.Row> rows;
    private final List<Sheet.Row> totals;
    private final List<PairPoint> points;

    private StablePairs(int step) {
        rows = Suite.every(References.rows("stable-w-pairs.tsv", "id"), step);
        totals = Suite.every(References.rows("stable-w-totals.tsv", "id"), step);
        Settings settings = new Settings(WPairs.inputs());
        Model model = settings.model();
        parameters = new Electroweak(
                model.alpha(), model.w().mass(), model.z().mass(), model.higgs().mass(), settings.number(Key.MT));
        loops = new OneLoop(parameters);
        points = rows.stream()
                .map(row -> new PairPoint(parameters.mw(), row.number("sqrt_s") / 2, row.number("cos")))
                .toList();
    }

    /** For each kind of comparison, the worst over both helicities and every n-th of 42 points or 6 energies. */
    public static List<Match> compare(int step) {
        return new StablePairs(step).matches();
    }

    private List<Match> matches() {
        Regulators usual = new Regulators(parameters.mw(), 1, ELECTRON_MASS);
        List<List<OneLoop.Result>> results = loops.at(points, usual);
        double[] total = total(usual);
        IntToDoubleFunction born = i -> {
            PairPoint point = points.get(i / 2);
            return results.get(i / 2).get(i % 2).born() * point.velocity() / (64 * Math.PI * point.s()) * PICOBARNS;
        };
        IntToDoubleFunction unpolarized = i -> {
            double left = born.applyAsDouble(i & ~1);
            double right = born.applyAsDouble(i | 1);
            return (left * total[i & ~1] + right * total[i | 1]) / (left + right);
        };
        double[] otherScale = total(new Regulators(1e4, 1, ELECTRON_MASS));
        double[] otherPhoton = total(new Regulators(parameters.mw(), 1e-10, ELECTRON_MASS));
        return List.of(
                worst("tree level over reference", i -> born.applyAsDouble(i) / reference("born", i), i -> 1, BOUND),
                worst("soft photons", i -> soft(i, usual), i -> rows.get(i / 2).number("soft"), BOUND),
                worst("loops and soft photons", i -> total[i], i -> reference("delta", i), BOUND),
                worst("the same, unpolarized", unpolarized, i -> rows.get(i / 2).number(BEAMS.get(2)), BOUND),
                worst(totals.stream().flatMap(row -> overAllAngles(row, usual))),
                worst("another ultraviolet scale", i -> otherScale[i], i -> total[i], REGULATOR_BOUND),
                worst("another photon mass", i -> otherPhoton[i], i -> total[i], REGULATOR_BOUND),
                worst("matched, another electron mass", matched(1e-8, 1, 0), matched(1e-6, 1, 0), REGULATOR_BOUND),
                worst("matched, another soft cut", matched(1e-8, 0.3, 2), matched(1e-8, 1, 2), BOUND));
    }

    /** For a left-handed, a right-handed and an unpolarized electron. The nodes are in ln(-t), for its peak. */
    private Stream<Match> overAllAngles(Sheet.Row row, Regulators regulators) {
        double energy = row.number("sqrt_s") / 2;
        double beta = new PairPoint(parameters.mw(), energy, 0).velocity();
        GaussIntegrator rule = new GaussIntegratorFactory()
                .legendre(ANGLES, 2 * StrictMath.log(1 - beta), 2 * StrictMath.log(1 + beta));
        List<PairPoint> nodes = IntStream.range(0, ANGLES)
                .mapToObj(i -> new PairPoint(
                        parameters.mw(), energy, (1 + beta * beta - StrictMath.exp(rule.getPoint(i))) / (2 * beta)))
                .toList();
        List<List<OneLoop.Result>> results = loops.at(nodes, regulators);
        double[] trees = new double[BEAMS.size()];
        double[] corrections = new double[BEAMS.size()];
        for (int i = 0; i < ANGLES; i++) {
            double soft = loops.soft(nodes.get(i), regulators, SOFT_SHARE * energy);
            for (int side = 0; side < 2; side++) {
                OneLoop.Result result = results.get(i).get(side);
                double tree = result.born() * rule.getWeight(i) * StrictMath.exp(rule.getPoint(i));
                for (int beam : new int[] {side, 2}) {
                    trees[beam] += tree;
                    corrections[beam] += tree * (result.virtual() + soft);
                }
            }
        }
        return IntStream.range(0, BEAMS.size())
                .mapToObj(beam -> Match.absolute(
                        "the same, over all angles",
                        corrections[beam] / trees[beam],
                        row.number(BEAMS.get(beam)),
                        BOUND));
    }

    private double[] total(Regulators regulators) {
        List<List<OneLoop.Result>> results = loops.at(points, regulators);
        return IntStream.range(0, 2 * points.size())
                .mapToDouble(i -> results.get(i / 2).get(i % 2).virtual() + soft(i, regulators))
                .toArray();
    }

    /** With an effort of 0 without the hard photons, which know nothing of the electron's mass. */
    private IntToDoubleFunction matched(double electronMass, double softShare, int effort) {
        Matching matching = new Matching(loops, new Regulators(parameters.mw(), 1, electronMass), softShare);
        double[][] soft = matching.virtualAndSoft(points);
        double[][] hard = effort == 0 ? new double[points.size()][2] : matching.hard(points, effort);
        return i -> soft[i / 2][i % 2] + hard[i / 2][i % 2];
    }

    private double soft(int index, Regulators regulators) {
        PairPoint point = points.get(index / 2);
        return loops.soft(point, regulators, SOFT_SHARE * point.energy());
    }

    private double reference(String column, int index) {
        return rows.get(index / 2).number(column + (index % 2 == 0 ? "_left" : "_right"));
    }

    private Match worst(String name, IntToDoubleFunction ours, IntToDoubleFunction reference, double bound) {
        return worst(IntStream.range(0, 2 * points.size())
                .mapToObj(i -> Match.absolute(name, ours.applyAsDouble(i), reference.applyAsDouble(i), bound)));
    }

    private static Match worst(Stream<Match> matches) {
        return matches.max(Comparator.comparingDouble(match -> Math.abs(match.difference())))
                .orElseThrow();
    }
}
