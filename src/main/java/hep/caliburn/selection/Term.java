package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.lanes.Real;
import hep.caliburn.process.FinalState;
import hep.caliburn.request.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A number in the cut language. */
sealed interface Term {
    /**
     * Its value.
     *
     * @param related whether it meets other observables, with which conservation of momentum may tie it
     */
    Rounded value(Laboratory lab, boolean related);

    /** Whether it adds, multiplies or divides observables. */
    default boolean relates() {
        return false;
    }

    default boolean isMeasured() {
        return measurements().findAny().isPresent();
    }

    /** The same term with each measurement replaced. */
    Term map(UnaryOperator<Measurement> replacement);

    Stream<Measurement> measurements();

    /** As it could be written for a state, once it is bound to that state's legs. */
    String text(FinalState state);

    record Constant(double number) implements Term {
        @Override
        public Rounded value(Laboratory lab, boolean related) {
            return Rounded.exact(Real.of(number));
        }

        @Override
        public Term map(UnaryOperator<Measurement> replacement) {
            return this;
        }

        @Override
        public Stream<Measurement> measurements() {
            return Stream.empty();
        }

        @Override
        public String text(FinalState state) {
            return Words.rounded(number, 10);
        }
    }

    /**
     * An observable of some particles.
     *
     * @param arguments names, classes or numbers as written
     * @param legs what they stand for; 0 until they are bound
     * @param inside where each leg that can be lost is seen, if the missing momentum enters
     */
    record Measurement(Observable observable, List<String> arguments, int legs, Map<Integer, Condition> inside)
            implements Term {
        /** Without the words that it was written with, so that like states compare equal. */
        Measurement nameless() {
            return new Measurement(observable, List.of(), legs, inside);
        }

        boolean needsMissing() {
            return observable.most == 0 || arguments.contains(Bindings.MISSING);
        }

        /** Whether it measures particles that go by their names, classes or numbers alone. */
        boolean isPlain() {
            return observable != Observable.COUNT
                    && arguments.stream().allMatch(one -> Bindings.isName(one) || Bindings.isNumber(one));
        }

        @Override
        public Rounded value(Laboratory whole, boolean related) {
            Laboratory lab = whole.seeing(inside);
            return related || observable.isConstrained(lab.state(), legs)
                    ? observable.rounded(lab, legs)
                    : Rounded.exact(observable.value(lab, legs));
        }

        /** As the user wrote it, but for the spelling. */
        String written() {
            return arguments.isEmpty()
                    ? observable.toString()
                    : observable + "(" + String.join(", ", arguments).replace(Bindings.CANDIDATE, "") + ")";
        }

        @Override
        public Term map(UnaryOperator<Measurement> replacement) {
            return replacement.apply(this);
        }

        @Override
        public Stream<Measurement> measurements() {
            return Stream.of(this);
        }

        /** Identical particles go by their numbers. */
        @Override
        public String text(FinalState state) {
            return legs == 0
                    ? observable.toString()
                    : Arrays.stream(Legs.of(legs))
                            .mapToObj(leg -> Legs.set(leg) == Laboratory.MISSING
                                    ? Bindings.MISSING
                                    : state.count(state.species(leg)::equals) > 1
                                            ? Legs.name(Legs.set(leg))
                                            : state.names(leg))
                            .collect(Collectors.joining(", ", observable + "(", ")"));
        }
    }

    /** An operator on two terms, or a function of {@code left} alone. */
    record Arithmetic(Operator operator, Term left, Term right) implements Term {
        static Term of(Operator operator, Term left, Term right) {
            return left instanceof Constant a && right instanceof Constant b
                    ? new Constant(operator.apply(Real.of(a.number()), Real.of(b.number()))
                            .constant())
                    : new Arithmetic(operator, left, right);
        }

        @Override
        public Rounded value(Laboratory lab, boolean related) {
            return left.value(lab, related).with(operator, right.value(lab, related));
        }

        @Override
        public boolean relates() {
            return (operator.isInfix() && left.isMeasured() && right.isMeasured()) || left.relates() || right.relates();
        }

        @Override
        public Term map(UnaryOperator<Measurement> replacement) {
            return new Arithmetic(operator, left.map(replacement), right.map(replacement));
        }

        @Override
        public Stream<Measurement> measurements() {
            return Stream.concat(left.measurements(), right.measurements());
        }

        @Override
        public String text(FinalState state) {
            if (!operator.isInfix()) {
                return operator + "(" + left.text(state) + (operator.isExtreme() ? ", " + right.text(state) : "") + ")";
            }
            return Stream.of(left, right)
                    .map(term -> term instanceof Arithmetic inner && inner.operator.isInfix()
                            ? "(" + term.text(state) + ")"
                            : term.text(state))
                    .collect(Collectors.joining(" " + operator + " "));
        }
    }

    /** The number of conditions that hold. Before it is bound, one stands for all its matches. */
    record Count(List<Condition> parts) implements Term {
        @Override
        public Rounded value(Laboratory lab, boolean related) {
            return Rounded.exact(parts.stream()
                    .map(part -> part.margin(lab).ifPositive(Real.ONE, Real.ZERO))
                    .reduce(Real.ZERO, Real::plus));
        }

        @Override
        public Term map(UnaryOperator<Measurement> replacement) {
            return new Count(parts.stream().map(part -> part.map(replacement)).toList());
        }

        @Override
        public Stream<Measurement> measurements() {
            return parts.stream().flatMap(Condition::measurements);
        }

        @Override
        public String text(FinalState state) {
            return parts.stream().map(part -> part.text(state)).collect(Collectors.joining("; ", "count(", ")"));
        }
    }

    /** The least or largest value over all particles that match. Binding turns it into arithmetic. */
    record Extreme(Operator operator, Term inner) implements Term {
        @Override
        public Rounded value(Laboratory lab, boolean related) {
            throw new IllegalStateException("not bound");
        }

        @Override
        public Term map(UnaryOperator<Measurement> replacement) {
            return new Extreme(operator, inner.map(replacement));
        }

        @Override
        public Stream<Measurement> measurements() {
            return inner.measurements();
        }

        @Override
        public String text(FinalState state) {
            return operator + "(" + inner.text(state) + ")";
        }
    }
}
