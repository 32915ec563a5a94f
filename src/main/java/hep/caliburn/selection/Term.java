package hep.caliburn.selection;

import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A number in the cut language. */
sealed interface Term {
    Real value(Laboratory lab);

    /** The same term with each measurement replaced. */
    Term map(UnaryOperator<Measurement> replacement);

    Stream<Measurement> measurements();

    record Constant(double number) implements Term {
        @Override
        public Real value(Laboratory lab) {
            return Real.of(number);
        }

        @Override
        public Term map(UnaryOperator<Measurement> replacement) {
            return this;
        }

        @Override
        public Stream<Measurement> measurements() {
            return Stream.empty();
        }
    }

    /**
     * An observable of some particles.
     *
     * @param arguments names, classes or numbers as written, until they are bound to {@code legs}
     */
    record Measurement(Observable observable, List<String> arguments, int legs) implements Term {
        @Override
        public Real value(Laboratory lab) {
            return observable.value(lab, legs);
        }

        @Override
        public Term map(UnaryOperator<Measurement> replacement) {
            return replacement.apply(this);
        }

        @Override
        public Stream<Measurement> measurements() {
            return Stream.of(this);
        }
    }

    /** One of + - * /, or | for the absolute value of {@code left}. */
    record Arithmetic(char operator, Term left, Term right) implements Term {
        static Term of(char operator, Term left, Term right) {
            return left instanceof Constant a && right instanceof Constant b
                    ? new Constant(apply(operator, Real.of(a.number()), Real.of(b.number()))
                            .constant())
                    : new Arithmetic(operator, left, right);
        }

        @Override
        public Real value(Laboratory lab) {
            return apply(operator, left.value(lab), right.value(lab));
        }

        @Override
        public Term map(UnaryOperator<Measurement> replacement) {
            return new Arithmetic(operator, left.map(replacement), right.map(replacement));
        }

        @Override
        public Stream<Measurement> measurements() {
            return Stream.concat(left.measurements(), right.measurements());
        }

        private static Real apply(char operator, Real a, Real b) {
            return switch (operator) {
                case '+' -> a.plus(b);
                case '-' -> a.minus(b);
                case '*' -> a.times(b);
                case '/' -> a.over(b);
                default -> a.abs();
            };
        }
    }
}
