package hep.caliburn.selection;

import hep.caliburn.lanes.Real;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A truth value in the cut language. Negations are moved into the comparisons. */
sealed interface Condition {

    /** Positive where the condition holds. */
    Real margin(Laboratory lab);

    Condition negate();

    /** The same condition with each comparison replaced. */
    Condition map(Function<Less, Condition> replacement);

    Stream<Term.Measurement> measurements();

    /** The parts that must each hold. */
    default Stream<Condition> conjuncts() {
        return Stream.of(this);
    }

    record Less(Term smaller, Term larger) implements Condition {
        @Override
        public Real margin(Laboratory lab) {
            return larger.value(lab).minus(smaller.value(lab));
        }

        @Override
        public Condition negate() {
            return new Less(/* smaller= */ larger, /* larger= */ smaller);
        }

        @Override
        public Condition map(Function<Less, Condition> replacement) {
            return replacement.apply(this);
        }

        @Override
        public Stream<Term.Measurement> measurements() {
            return Stream.concat(smaller.measurements(), larger.measurements());
        }
    }

    record All(List<Condition> parts) implements Condition {
        @Override
        public Real margin(Laboratory lab) {
            return parts.stream()
                    .map(part -> part.margin(lab))
                    .reduce(Real::min)
                    .orElse(Real.ONE);
        }

        @Override
        public Condition negate() {
            return new Any(parts.stream().map(Condition::negate).toList());
        }

        @Override
        public Condition map(Function<Less, Condition> replacement) {
            return new All(parts.stream().map(part -> part.map(replacement)).toList());
        }

        @Override
        public Stream<Term.Measurement> measurements() {
            return parts.stream().flatMap(Condition::measurements);
        }

        @Override
        public Stream<Condition> conjuncts() {
            return parts.stream().flatMap(Condition::conjuncts);
        }
    }

    record Any(List<Condition> parts) implements Condition {
        @Override
        public Real margin(Laboratory lab) {
            return parts.stream()
                    .map(part -> part.margin(lab))
                    .reduce(Real::max)
                    .orElse(Real.of(-1));
        }

        @Override
        public Condition negate() {
            return new All(parts.stream().map(Condition::negate).toList());
        }

        @Override
        public Condition map(Function<Less, Condition> replacement) {
            return new Any(parts.stream().map(part -> part.map(replacement)).toList());
        }

        @Override
        public Stream<Term.Measurement> measurements() {
            return parts.stream().flatMap(Condition::measurements);
        }
    }
}
