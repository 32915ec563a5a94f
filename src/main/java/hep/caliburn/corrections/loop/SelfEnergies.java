package hep.caliburn.corrections.loop;

import java.util.List;
import java.util.Map;

/** The real parts of the self-energies, from the same rules as the amplitude. They add to the inverse propagator. */
final class SelfEnergies {
    private final Electroweak parameters;
    private final Numerators numerators;
    private final Integrals integrals;
    private final Gauss gauss = new Gauss(24);

    SelfEnergies(Electroweak parameters, Numerators numerators, Regulators regulators) {
        this.parameters = parameters;
        this.numerators = numerators;
        integrals = new Integrals(regulators);
    }

    /** The transverse part for one gauge boson that turns into another. */
    double transverse(Field from, Field to, double invariant) {
        return -sum(bosons(from, to), invariant, invariant);
    }

    /** The derivative of the transverse part by the invariant. */
    double slope(Field boson, double invariant) {
        // With the integrals replaced by their tangents the sum is a quadratic, for which a central difference is
        // exact.
        List<Numerators.Term> terms = bosons(boson, boson);
        return (sum(terms, invariant, invariant / 2) - sum(terms, invariant, 1.5 * invariant)) / invariant;
    }

    /** The factor of p-slash for an electron on its mass shell. */
    double electron(boolean left) {
        Field electron = Field.electron(left);
        return sum(
                numerators.loops(List.of(
                        new Leg(electron, Symbols.ELECTRON, Flow.MINUS),
                        new Leg(electron.anti(), Symbols.POSITRON, Flow.MINUS.negate()))),
                0,
                0);
    }

    private List<Numerators.Term> bosons(Field from, Field to) {
        return numerators.loops(List.of(
                new Leg(from, Symbols.MINUS_WAVE, Flow.MINUS),
                new Leg(to.anti(), Symbols.PLUS_WAVE, Flow.MINUS.negate())));
    }

    private double sum(List<Numerators.Term> terms, double touching, double invariant) {
        double sum = 0;
        for (Numerators.Term term : terms) {
            Ring ring = Ring.of(term.graph().loop(), parameters, legs -> touching);
            Tensor tensor = touching == invariant
                    ? integrals.of(ring)
                    : integrals.alongTangent(ring, Ring.of(term.graph().loop(), parameters, legs -> invariant), gauss);
            for (Map.Entry<Expression.Product, Expression.Factor> entry :
                    term.expression().terms().entrySet()) {
                Expression.Factor factor = entry.getValue();
                sum += term.coupling()
                        * projection(entry.getKey(), term.ends(), invariant)
                        * tensor.times(entry.getKey().tensor(), factor.value(), factor.slope());
            }
        }
        return sum;
    }

    /** A product's value for two equal polarizations of square 1, across the momentum; or its factor of p-slash. */
    private static double projection(Expression.Product product, Numerators.Ends ends, double invariant) {
        String chain = product.chain();
        double value = ends == Numerators.Ends.LEFT_TRACE || ends == Numerators.Ends.RIGHT_TRACE ? 2 : 1;
        String dots = product.dots() + (ends == Numerators.Ends.BEAMS ? "" : chain);
        for (int i = 0; i < dots.length(); i += 2) {
            if (dots.charAt(i) == Symbols.MINUS) {
                value *= dots.charAt(i + 1) == Symbols.MINUS ? invariant : 0;
            }
        }
        return value;
    }
}
