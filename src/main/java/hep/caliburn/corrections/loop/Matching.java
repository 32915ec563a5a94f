package hep.caliburn.corrections.loop;

import java.util.List;

/**
 * The correction of order alpha to the angular distribution of stable W bosons, with photons of all energies, less
 * what a run has without it: the first order of the radiation from the beams, and the Coulomb term. What remains has
 * no large logarithm. One alpha stands in all its terms.
 */
public final class Matching {
    private final Electroweak parameters;
    private final Regulators regulators;
    private final double softShare;
    private final OneLoop loops;

    /**
     * The sum of the two parts depends on none of the regulators.
     *
     * @param softShare where soft photons end, as a share of the largest energy that a photon can have
     */
    public Matching(OneLoop loops, Regulators regulators, double softShare) {
        parameters = loops.parameters();
        this.regulators = regulators;
        this.softShare = softShare;
        this.loops = loops;
    }

    /** The part of loops and soft photons, for each point and for a left-handed and a right-handed electron. */
    public double[][] virtualAndSoft(List<PairPoint> points) {
        List<List<OneLoop.Result>> results = loops.at(points, regulators);
        double[][] parts = new double[points.size()][];
        for (int i = 0; i < parts.length; i++) {
            PairPoint point = points.get(i);
            double beta = point.velocity();
            double cut = cut(point);
            double log = 2 * StrictMath.log(2 * point.energy() / regulators.electronMass());
            double beams = parameters.alpha() / Math.PI * (2 * (log - 1) * StrictMath.log(cut) + 1.5 * log);
            double coulomb = parameters.alpha() * Math.PI / (2 * beta);
            double rest = loops.soft(point, regulators, cut * point.energy()) - beams - coulomb;
            parts[i] = new double[] {
                results.get(i).get(0).virtual() + rest, results.get(i).get(1).virtual() + rest
            };
        }
        return parts;
    }

    /**
     * The part of hard photons.
     *
     * @param effort 1 for the table; the number of nodes in each variable grows with it
     */
    public double[][] hard(List<PairPoint> points, int effort) {
        HardPhotons photons = new HardPhotons(parameters, loops.numerators(), effort);
        return points.stream()
                .map(point -> photons.remainder(point, cut(point) * point.energy()))
                .toArray(double[][]::new);
    }

    /** The share of the beam energy at which soft photons end. */
    private double cut(PairPoint point) {
        return softShare * point.velocity() * point.velocity();
    }
}
