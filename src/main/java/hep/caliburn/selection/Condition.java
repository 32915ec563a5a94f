package hep.caliburn.selection;

import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A truth value in the cut language. Negations are moved into the comparisons. */
sealed interface Condition {
    /** Positive where the condition holds. */
    Real margin(Laboratory lab);

    Condition negate();

    /** The same condition with each measurement replaced. */
    Condition map(UnaryOperator<Term.Measurement> replacement);

    Stream<Term.Measurement> measurements();

    /** As it could be written for a state, once it is bound to that state's legs. */
    String text(FinalState state);

    /** The parts that must each hold. */
    default Stream<Condition> conjuncts() {
        return Stream.of(this);
    }

    /** The same without the parts that are certain, or certain to fail. */
    default Condition simplified() {
        return this;
    }

    default Condition nameless() {
        return map(Term.Measurement::nameless);
    }

    static Condition all(List<Condition> parts) {
        return new Junction(true, false, parts);
    }

    static Condition any(List<Condition> parts) {
        return new Junction(false, false, parts);
    }

    /**
     * Values that differ by no more than their rounding are equal. A comparison and its negation test one and the same
     * number, so that just one of them holds at every point.
     */
    record Less(Term smaller, Term larger, boolean orEqual) implements Condition {
        @Override
        public Real margin(Laboratory lab) {
            if (orEqual) {
                return negate().margin(lab).ifPositive(Real.of(-1), Real.ONE);
            }
            boolean related = (smaller.isMeasured() && larger.isMeasured()) || smaller.relates() || larger.relates();
            Rounded excess = larger.value(lab, related).with(Operator.MINUS, smaller.value(lab, related));
            Real margin = excess.value().minus(excess.slack());
            // A quotient can be 0/0, which a junction would pass over.
            return related || !excess.slack().isConstant() ? margin.ifPositive(Real.ONE, Real.of(-1)) : margin;
        }

        @Override
        public Condition negate() {
            return new Less(/* smaller= */ larger, /* larger= */ smaller, !orEqual);
        }

        @Override
        public Condition map(UnaryOperator<Term.Measurement> replacement) {
            return new Less(smaller.map(replacement), larger.map(replacement), orEqual);
        }

        @Override
        public Stream<Term.Measurement> measurements() {
            return Stream.concat(smaller.measurements(), larger.measurements());
        }

        @Override
        public String text(FinalState state) {
            return smaller instanceof Term.Constant
                    ? larger.text(state) + (orEqual ? " >= " : " > ") + smaller.text(state)
                    : smaller.text(state) + (orEqual ? " <= " : " < ") + larger.text(state);
        }

        @Override
        public Condition simplified() {
            if (smaller instanceof Term.Constant low && larger instanceof Term.Constant high) {
                return low.number() < high.number() || (orEqual && low.number() == high.number())
                        ? Junction.ALWAYS
                        : Junction.NEVER;
            }
            return this;
        }

        /** A limit on the largest of some values is one on each, and so can narrow the sampling. */
        @Override
        public Stream<Condition> conjuncts() {
            if (smaller instanceof Term.Arithmetic most && most.operator() == Operator.MAX) {
                return Stream.of(most.left(), most.right())
                        .flatMap(term -> new Less(term, larger, orEqual).conjuncts());
            }
            if (larger instanceof Term.Arithmetic least && least.operator() == Operator.MIN) {
                return Stream.of(least.left(), least.right())
                        .flatMap(term -> new Less(smaller, term, orEqual).conjuncts());
            }
            return Stream.of(this);
        }
    }

    /**
     * Conditions of which all, or any, must hold.
     *
     * @param negated whether it was written as the other of the two, under a {@code not}
     */
    record Junction(boolean all, boolean negated, List<Condition> parts) implements Condition {
        static final Condition ALWAYS = new Junction(true, false, List.of());
        static final Condition NEVER = new Junction(false, false, List.of());

        /** Whether it was written with {@code or}. */
        boolean isChoice() {
            return all == negated;
        }

        @Override
        public Real margin(Laboratory lab) {
            return parts.stream()
                    .map(part -> part.margin(lab))
                    .reduce(all ? Real::min : Real::max)
                    .orElse(Real.of(all ? 1 : -1));
        }

        @Override
        public Condition negate() {
            return new Junction(
                    !all, !negated, parts.stream().map(Condition::negate).toList());
        }

        @Override
        public Condition map(UnaryOperator<Term.Measurement> replacement) {
            return new Junction(
                    all,
                    negated,
                    parts.stream().map(part -> part.map(replacement)).toList());
        }

        @Override
        public Stream<Term.Measurement> measurements() {
            return parts.stream().flatMap(Condition::measurements);
        }

        @Override
        public String text(FinalState state) {
            return parts.isEmpty()
                    ? (all ? "always" : "never")
                    : parts.stream()
                            .map(part -> part instanceof Junction ? "(" + part.text(state) + ")" : part.text(state))
                            .collect(Collectors.joining(all ? " and " : " or "));
        }

        @Override
        public Condition simplified() {
            List<Condition> left = parts.stream()
                    .map(Condition::simplified)
                    .filter(part -> !part.equals(all ? Junction.ALWAYS : Junction.NEVER))
                    .toList();
            if (left.contains(all ? Junction.NEVER : Junction.ALWAYS)) {
                return all ? Junction.NEVER : Junction.ALWAYS;
            }
            return left.size() == 1 ? left.get(0) : new Junction(all, negated && !left.isEmpty(), left);
        }

        @Override
        public Stream<Condition> conjuncts() {
            return all || parts.size() == 1 ? parts.stream().flatMap(Condition::conjuncts) : Stream.of(this);
        }
    }

    /** A condition on all, or any, of the particles that match. Binding turns it into a {@link Junction}. */
    record Quantified(boolean all, boolean negated, Condition inner) implements Condition {
        @Override
        public Real margin(Laboratory lab) {
            throw new IllegalStateException("not bound");
        }

        @Override
        public Condition negate() {
            return new Quantified(!all, !negated, inner.negate());
        }

        @Override
        public Condition map(UnaryOperator<Term.Measurement> replacement) {
            return new Quantified(all, negated, inner.map(replacement));
        }

        @Override
        public Stream<Term.Measurement> measurements() {
            return inner.measurements();
        }

        @Override
        public String text(FinalState state) {
            return (all ? "all(" : "any(") + inner.text(state) + ")";
        }
    }
}
