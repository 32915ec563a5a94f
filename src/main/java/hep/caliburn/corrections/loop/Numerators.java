package hep.caliburn.corrections.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/** Turns diagrams into expressions. Those that differ only by their couplings and masses share the algebra. */
final class Numerators {
    private final Electroweak parameters;
    private final Rules rules;
    private final Map<String, Expression> known = new HashMap<>();
    private final Map<List<Leg>, List<Term>> trees = new HashMap<>();

    /** What stands around the Dirac matrices of an expression. */
    enum Ends {
        NONE,
        BEAMS,
        LEFT_TRACE,
        RIGHT_TRACE
    }

    /** A term of an amplitude: the coupling, times the expression, over the denominators of the graph's lines. */
    record Term(double coupling, Expression expression, Ends ends, FeynmanGraph graph) {}

    Numerators(Electroweak parameters) {
        this.parameters = parameters;
        rules = new Rules(parameters);
    }

    List<Term> trees(List<Leg> outer) {
        return trees.computeIfAbsent(outer, unused -> terms(new FeynmanGraphs(rules, outer).trees()));
    }

    List<Term> loops(List<Leg> outer) {
        return terms(new FeynmanGraphs(rules, outer).loops());
    }

    private List<Term> terms(List<FeynmanGraph> graphs) {
        List<Term> terms = new ArrayList<>();
        for (FeynmanGraph graph : graphs) {
            // The graph is i times its part of the amplitude, and a loop's measure gives i/(16 pi^2).
            Complex factor = graph.loop().isEmpty()
                    ? new Complex(0, -graph.weight())
                    : new Complex(graph.weight() / (16 * Math.PI * Math.PI), 0);
            for (FeynmanGraph.Line line : FeynmanGraphs.join(graph.tree(), graph.loop())) {
                factor = factor.multiply(new Complex(0, line.leg().field().kind() == Field.Kind.VECTOR ? -1 : 1));
            }
            Product product = new Product(factor, List.of(), "", Ends.NONE);
            expand(graph, 0, fermionLines(graph, product), terms);
        }
        return terms;
    }

    /** Factors that are worked out only if their name is new. */
    private record Product(Complex coupling, List<Supplier<Expression>> factors, String name, Ends ends) {
        Product times(Complex number) {
            return new Product(coupling.multiply(number), factors, name, ends);
        }

        Product times(String label, Supplier<Expression> factor) {
            return new Product(coupling, FeynmanGraphs.join(factors, List.of(factor)), name + " " + label, ends);
        }

        Product between(Ends others) {
            return new Product(coupling, factors, name, others);
        }
    }

    /** The beams' line, against its arrow, and then a closed line. */
    private Product fermionLines(FeynmanGraph graph, Product start) {
        Product product = start;
        List<Leg> first = vertexOf(graph, Symbols.POSITRON);
        if (!first.isEmpty() && fermion(first, 1).symbol() == Symbols.ELECTRON) {
            char index = boson(first);
            product = product.times("current" + index, () -> Expression.dots(Symbols.CURRENT, index));
        } else if (!first.isEmpty()) {
            return chain(graph, first, product).between(Ends.BEAMS);
        }
        for (List<Leg> vertex : graph.vertices()) {
            if (!vertex.equals(first)
                    && vertex.stream().anyMatch(leg -> leg.field().isFermion())) {
                return chain(graph, vertex, product)
                        .between(fermion(vertex, 1).field().left() ? Ends.LEFT_TRACE : Ends.RIGHT_TRACE);
            }
        }
        return product;
    }

    private Product chain(FeynmanGraph graph, List<Leg> first, Product start) {
        Product product = start;
        List<Leg> vertex = first;
        do {
            char index = boson(vertex);
            product = product.times("gamma" + index, () -> Expression.gamma(index));
            Leg in = fermion(vertex, 1);
            vertex = vertexOf(graph, in.symbol());
            if (!vertex.isEmpty()) {
                product = fermion(vertex, -1).field().left() == in.field().left()
                        ? product.times(in.momentum().name(), () -> Expression.slash(in.momentum()))
                        : product.times(new Complex(parameters.mass(in.field().multiplet()), 0));
            }
        } while (!vertex.isEmpty() && !vertex.equals(first));
        return product;
    }

    /** The vertex that a fermion line leaves; empty if it comes from outside. */
    private static List<Leg> vertexOf(FeynmanGraph graph, char line) {
        for (List<Leg> vertex : graph.vertices()) {
            for (Leg leg : vertex) {
                if (leg.symbol() == line
                        && leg.field().isFermion()
                        && leg.field().sign() < 0) {
                    return vertex;
                }
            }
        }
        return List.of();
    }

    private static Leg fermion(List<Leg> vertex, int sign) {
        return vertex.stream()
                .filter(leg -> leg.field().isFermion() && leg.field().sign() == sign)
                .findFirst()
                .orElseThrow();
    }

    private static char boson(List<Leg> vertex) {
        return vertex.stream()
                .filter(leg -> !leg.field().isFermion())
                .findFirst()
                .orElseThrow()
                .symbol();
    }

    /** Multiplies by the vertices from this one on, in each of their terms. */
    private void expand(FeynmanGraph graph, int vertex, Product product, List<Term> terms) {
        if (vertex == graph.vertices().size()) {
            terms.add(new Term(product.coupling.getReal(), expression(graph, product), product.ends, graph));
            return;
        }
        List<Leg> legs = graph.vertices().get(vertex);
        for (Rules.Rule rule : rules.of(FeynmanGraphs.fields(legs))) {
            Product next = product.times(rule.coupling());
            if (rule.shape() != Rules.Shape.FERMION) {
                List<Leg> ordered = rule.order().stream().map(legs::get).toList();
                StringBuilder label = new StringBuilder(rule.shape().name());
                ordered.forEach(
                        leg -> label.append(leg.symbol()).append(leg.momentum().name()));
                next = next.times(label.toString(), () -> rule.shape().of(ordered));
            }
            expand(graph, vertex + 1, next, terms);
        }
    }

    private Expression expression(FeynmanGraph graph, Product product) {
        List<Flow> offsets = new ArrayList<>();
        StringBuilder name = new StringBuilder(product.name);
        for (FeynmanGraph.Line line : graph.loop()) {
            offsets.add(line.leg().momentum().subtract(Flow.LOOP));
            name.append(line.leg().momentum().name());
        }
        boolean beams = product.ends == Ends.BEAMS;
        return known.computeIfAbsent(name.append(beams).toString(), unused -> {
            Expression result = Expression.dots();
            for (Supplier<Expression> factor : product.factors) {
                result = result.times(factor.get());
            }
            return result.ordered(beams).integrated(offsets).ordered(beams);
        });
    }
}
