package hep.caliburn.corrections.loop;

import hep.caliburn.lanes.Complex;
import hep.caliburn.lanes.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The tree level of e- e+ to W- W+ times its one-loop diagrams, for one helicity of the beams and summed over those of
 * the bosons. The tree level times any product of outer vectors is real, so only the real parts of the integrals count.
 */
final class Interference {
    private final Electroweak parameters;
    private final boolean left;
    private final List<Numerators.Term> trees;
    private final List<Numerators.Term> loops;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Structure> structures = new ArrayList<>();
    private final List<Sum> sums = new ArrayList<>();
    private final Calculation weights;

    private record Structure(String dots, String chain, Numerators.Ends ends) {}

    /** The diagrams that have the same denominators, as one sum of tensor coefficients times structures. */
    private static final class Sum {
        final FeynmanGraph graph;
        final int[] tensors;
        final int[] structures;
        final double[] values;
        final double[] slopes;

        Sum(FeynmanGraph graph, Map<Integer, double[]> terms) {
            this.graph = graph;
            tensors = terms.keySet().stream()
                    .mapToInt(key -> key % (2 * Tensor.METRIC))
                    .toArray();
            structures = terms.keySet().stream()
                    .mapToInt(key -> key / (2 * Tensor.METRIC))
                    .toArray();
            values = terms.values().stream().mapToDouble(factor -> factor[0]).toArray();
            slopes = terms.values().stream().mapToDouble(factor -> factor[1]).toArray();
        }
    }

    Interference(Electroweak parameters, Numerators numerators, boolean left) {
        this.parameters = parameters;
        this.left = left;
        trees = numerators.trees(Leg.ofPair(left, false));
        loops = numerators.loops(Leg.ofPair(left, false));
        Map<String, List<Numerators.Term>> groups = new LinkedHashMap<>();
        loops.forEach(term -> groups.computeIfAbsent(denominators(term.graph()), unused -> new ArrayList<>())
                .add(term));
        groups.values().forEach(group -> sums.add(sum(group)));
        weights = new Calculation(2, inputs -> weights(inputs.get(0), inputs.get(1)));
    }

    private String denominators(FeynmanGraph graph) {
        StringBuilder name = new StringBuilder().append(graph.tree().size());
        for (FeynmanGraph.Line line : FeynmanGraphs.join(graph.tree(), graph.loop())) {
            Field.Multiplet multiplet = line.leg().field().multiplet();
            boolean light = line.leg().field().isFermion() && parameters.mass(multiplet) == 0;
            name.append(light ? "-" : multiplet.name()).append(line.outer());
        }
        return name.toString();
    }

    private Sum sum(List<Numerators.Term> group) {
        Map<Integer, double[]> terms = new LinkedHashMap<>();
        for (Numerators.Term term : group) {
            term.expression().terms().forEach((product, factor) -> {
                int place = places.computeIfAbsent(product.dots() + term.ends().name() + product.chain(), unused -> {
                    structures.add(new Structure(product.dots(), product.chain(), term.ends()));
                    return structures.size() - 1;
                });
                double[] sum =
                        terms.computeIfAbsent(place * 2 * Tensor.METRIC + product.tensor(), unused -> new double[2]);
                sum[0] += term.coupling() * factor.value();
                sum[1] += term.coupling() * factor.slope();
            });
        }
        return new Sum(group.get(0).graph(), terms);
    }

    /** The tree level times each structure, and then times each of its own diagrams. */
    private List<Real> weights(Real energy, Real cos) {
        Real[] weights = new Real[structures.size() + trees.size()];
        Arrays.fill(weights, Real.ZERO);
        for (Waves waves : Waves.all(left, energy, parameters.mw(), Waves.pair(energy, parameters.mw(), cos))) {
            Complex tree = waves.amplitude(trees, parameters);
            for (int i = 0; i < weights.length; i++) {
                Complex value = i < structures.size()
                        ? waves.dots(structures.get(i).dots)
                                .times(waves.chain(structures.get(i).chain, structures.get(i).ends))
                        : waves.amplitude(List.of(trees.get(i - structures.size())), parameters);
                weights[i] = weights[i].plus(
                        tree.re().times(value.re()).plus(tree.im().times(value.im())));
            }
        }
        return List.of(weights);
    }

    /** For each point, the weights that the other methods need. */
    double[][] weights(List<PairPoint> points) {
        return weights.on(points.stream()
                .map(point -> new double[] {point.energy(), point.cos()})
                .toList());
    }

    /** The squared tree-level amplitude. */
    double born(double[] weights) {
        double sum = 0;
        for (int i = structures.size(); i < weights.length; i++) {
            sum += weights[i];
        }
        return sum;
    }

    /** The relative correction by loops and counterterms. */
    double virtual(PairPoint point, double[] weights, Integrals integrals, Counterterms counterterms) {
        double total = 0;
        for (Sum sum : sums) {
            Tensor tensor = integrals.of(Ring.of(sum.graph.loop(), parameters, point::invariant));
            double value = 0;
            for (int i = 0; i < sum.tensors.length; i++) {
                value += weights[sum.structures[i]] * tensor.times(sum.tensors[i], sum.values[i], sum.slopes[i]);
            }
            for (FeynmanGraph.Line line : sum.graph.tree()) {
                double mass = parameters.mass(line.leg().field().multiplet());
                value /= point.invariant(line.outer()) - mass * mass;
            }
            total += value;
        }
        for (int i = 0; i < trees.size(); i++) {
            Field.Multiplet exchanged =
                    trees.get(i).graph().tree().get(0).leg().field().multiplet();
            total += weights[structures.size() + i] * counterterms.relative(exchanged, left, point.s());
        }
        return 2 * total / born(weights);
    }
}
