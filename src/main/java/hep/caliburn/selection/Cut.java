package hep.caliburn.selection;

import hep.caliburn.process.FinalState;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One cut. It must hold for every particle, or set of distinct particles, that matches. A branch about an absent
 * particle drops out, and a cut with nothing left holds.
 */
public final class Cut extends Formula {
    private final Condition condition;
    private final List<AngleLimit> bareAngles;

    public Cut(String text) {
        this(text, UnaryOperator.identity(), Definitions.NONE);
    }

    /** With a function that settles what each name of a particle means. */
    public Cut(String text, UnaryOperator<String> names, Definitions definitions) {
        super(text, definitions);
        CutParser parser = new CutParser(text.strip(), names, definitions);
        condition = parser.wholeCondition();
        bareAngles = parser.bareAngles();
    }

    /** A value that is equal for two cuts that differ only in spacing and spelling. */
    public Object meaning() {
        return condition instanceof Condition.Junction junction
                        && junction.all()
                        && junction.parts().stream().allMatch(Condition.Less.class::isInstance)
                ? junction.parts()
                : condition;
    }

    /** An observable of this cut that no particle of these states matches. */
    public Optional<String> unmatched(List<FinalState> states) {
        return condition
                .measurements()
                .filter(m -> m.observable() != Observable.COUNT)
                .filter(m -> states.stream().noneMatch(state -> new Scenes(state, List.of(this)).has(m.arguments())))
                .map(Term.Measurement::written)
                .findFirst();
    }

    /** Whether it counts particles, and no event of a state can have such counts. */
    public boolean rulesOut(FinalState state) {
        return measurements().anyMatch(m -> m.observable() == Observable.COUNT)
                && on(state, new Untagged(state, 0, 1)).contains(Condition.Junction.NEVER);
    }

    /** Whether it calls a particle by its place in the process, and so may tell identical ones apart. */
    boolean namesPlaces() {
        return Stream.concat(
                        measurements().flatMap(m -> m.arguments().stream()),
                        definitions.candidates().values().stream().flatMap(one -> one.arguments.stream()))
                .anyMatch(Bindings::isNumber);
    }

    /** Those of some cuts whose limits on an angle have no unit, and can hardly be anything but radians. */
    public static List<Cut> inRadians(List<Cut> cuts) {
        List<AngleLimit> all =
                cuts.stream().flatMap(cut -> cut.bareAngles.stream()).toList();
        return cuts.stream()
                .filter(cut -> cut.bareAngles.stream().anyMatch(limit -> limit.looksLikeRadians(all)))
                .toList();
    }

    /** The conditions on the legs of a state. They have lost their names, so that like states compare equal. */
    List<Condition> on(FinalState state, Untagged untagged) {
        return new Scenes(state, List.of(this))
                .join(scene -> scene.of(condition).stream()
                        .filter(part -> !untagged.passesOver(part))
                        .map(Condition::nameless)
                        .toList());
    }

    Condition condition() {
        return condition;
    }

    @Override
    Stream<Term.Measurement> measurements() {
        return condition.measurements();
    }
}
