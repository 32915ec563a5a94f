package hep.caliburn.corrections.loop;

import java.util.ArrayList;
import java.util.List;

/** The production of two stable W bosons at one loop, summed over their helicities. Not for several threads at once. */
public final class OneLoop {
    private final Electroweak parameters;
    private final Numerators numerators;
    private final List<Interference> helicities;

    /**
     * The result at one point, for one helicity of the electron and the opposite one of the positron.
     *
     * @param born the squared tree-level amplitude
     * @param virtual the relative correction by loops, with the Coulomb term
     */
    public record Result(double born, double virtual) {}

    public OneLoop(Electroweak parameters) {
        this.parameters = parameters;
        numerators = new Numerators(parameters);
        helicities = List.of(
                new Interference(parameters, numerators, true), new Interference(parameters, numerators, false));
    }

    /** For each point, the results for a left-handed and a right-handed electron. Points of one energy share work. */
    public List<List<Result>> at(List<PairPoint> points, Regulators regulators) {
        Counterterms counterterms = new Counterterms(parameters, numerators, regulators);
        List<double[][]> weights =
                helicities.stream().map(helicity -> helicity.weights(points)).toList();
        List<List<Result>> results = new ArrayList<>();
        Integrals integrals = new Integrals(regulators);
        for (int i = 0; i < points.size(); i++) {
            if (i > 0 && points.get(i).energy() != points.get(i - 1).energy()) {
                integrals = new Integrals(regulators);
            }
            List<Result> both = new ArrayList<>();
            for (int side = 0; side < 2; side++) {
                Interference helicity = helicities.get(side);
                double[] row = weights.get(side)[i];
                both.add(new Result(helicity.born(row), helicity.virtual(points.get(i), row, integrals, counterterms)));
            }
            results.add(both);
        }
        return results;
    }

    /** The relative correction by real photons below an energy in GeV. */
    public double soft(PairPoint point, Regulators regulators, double cut) {
        return SoftPhotons.factor(parameters, regulators, point, cut);
    }

    Numerators numerators() {
        return numerators;
    }

    Electroweak parameters() {
        return parameters;
    }
}
