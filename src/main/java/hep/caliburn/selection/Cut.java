package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.process.FinalState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One cut. It must hold for every particle, or set of distinct particles, that matches; with no match it holds. */
public final class Cut {
    private final String text;
    private final Condition condition;

    public Cut(String text) {
        this.text = text.strip();
        condition = new CutParser(this.text).wholeCondition();
    }

    /** A value that is equal for two cuts that differ only in spacing and spelling. */
    public Object meaning() {
        return condition;
    }

    /** An observable of this cut that no particle of these states matches. */
    public Optional<String> unmatched(List<FinalState> states) {
        return condition
                .measurements()
                .filter(m -> states.stream()
                        .allMatch(
                                state -> Bindings.matches(m.arguments(), state).isEmpty()))
                .map(m -> m.observable() + "(" + String.join(", ", m.arguments()) + ")")
                .findFirst();
    }

    /**
     * The conditions on the legs of a state.
     *
     * @param untagged legs that angular cuts on a class of particles pass over
     */
    List<Condition> on(FinalState state, int untagged) {
        List<Condition> bound = new ArrayList<>();
        for (Condition part : condition.conjuncts().toList()) {
            for (Map<List<String>, Integer> binding : Bindings.of(part.measurements(), state)) {
                part.map(less -> less.measurements().allMatch(m -> applies(m, binding.get(m.arguments()), untagged))
                                ? new Condition.Less(
                                        Bindings.bind(less.smaller(), binding), Bindings.bind(less.larger(), binding))
                                : new Condition.All(List.of()))
                        .conjuncts()
                        .forEach(bound::add);
            }
        }
        return bound;
    }

    private static boolean applies(Term.Measurement measurement, @Nullable Integer legs, int untagged) {
        return legs != null
                && !(measurement.observable().isAngular()
                        && Legs.size(legs) == 1
                        && (legs & untagged) != 0
                        && Bindings.isClass(measurement.arguments().get(0)));
    }

    @Override
    public String toString() {
        return text;
    }
}
