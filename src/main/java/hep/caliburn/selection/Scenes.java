package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.model.Species;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ParticleClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Binds a formula to a state whose particles may be lost, and whose candidates differ from event to event. A scene
 * fixes both, and so is bound like a plain state. The scenes are then joined by Shannon's expansion, leg by leg.
 */
final class Scenes {
    static final Predicate<Species> VISIBLE = ParticleClass.named("visible").members();

    private final FinalState state;
    private final Definitions definitions;
    /** For each leg that can be lost, where it is not. */
    private final Map<Integer, Condition> inside = new TreeMap<>();

    private final List<String> candidates;
    /** The legs whose loss changes what the formulas are about. */
    private final int relevant;

    Scenes(FinalState state, List<? extends Formula> formulas) {
        this.state = state;
        definitions = formulas.get(0).definitions;
        for (int leg : Legs.of(definitions.acceptance().isEmpty() ? 0 : state.legs(VISIBLE))) {
            Bindings alone = new Bindings(state, state.outgoing() & ~Legs.set(leg), Map.of(), Map.of());
            List<Condition> parts = definitions.acceptance().stream()
                    .flatMap(cut -> alone.of(cut.condition()).stream())
                    .map(Condition::nameless)
                    .toList();
            if (!parts.isEmpty()) {
                inside.put(leg, Condition.all(parts));
            }
        }
        List<String> arguments = formulas.stream()
                .flatMap(Formula::measurements)
                .flatMap(m -> m.arguments().stream())
                .distinct()
                .toList();
        candidates = arguments.stream().filter(Bindings::isCandidate).toList();
        relevant = Legs.set(inside.keySet().stream().mapToInt(leg -> leg).toArray())
                & Stream.concat(
                                arguments.stream(),
                                candidates.stream().flatMap(name -> candidate(name).arguments.stream()))
                        .mapToInt(word -> word.equals(Bindings.LOST)
                                ? -1
                                : Bindings.isName(word)
                                        ? state.legs(ParticleClass.named(word).members())
                                        : 0)
                        .reduce(0, (a, b) -> a | b);
    }

    /** Conditions that hold together just where those of the event's own scene do. Without a candidate, none holds. */
    List<Condition> join(Function<Bindings, List<Condition>> ofScene) {
        return join(relevant, 0, ofScene);
    }

    /** Whether the state has the particles that some arguments stand for, if none is lost. */
    boolean has(List<String> arguments) {
        return !new Bindings(state)
                .matches(arguments.stream()
                        .filter(word -> !word.equals(Bindings.LOST))
                        .flatMap(word ->
                                Bindings.isCandidate(word) ? candidate(word).arguments.stream() : Stream.of(word))
                        .toList())
                .isEmpty();
    }

    private List<Condition> join(int open, int lost, Function<Bindings, List<Condition>> ofScene) {
        if (open == 0) {
            return choose(lost, Map.of(), ofScene);
        }
        int leg = Integer.lowestOneBit(open);
        List<Condition> seen = join(open & ~leg, lost, ofScene);
        List<Condition> unseen = join(open & ~leg, lost | leg, ofScene);
        Condition in = Objects.requireNonNull(inside.get(Legs.first(leg)));
        List<Condition> common = seen.stream().filter(unseen::contains).toList();
        Condition ifSeen = Condition.all(
                        seen.stream().filter(part -> !common.contains(part)).toList())
                .simplified();
        Condition ifLost = Condition.all(
                        unseen.stream().filter(part -> !common.contains(part)).toList())
                .simplified();
        Condition either = Condition.any(List.of(
                ifLost.equals(Condition.Junction.ALWAYS) ? ifSeen : Condition.all(List.of(in, ifSeen)),
                ifSeen.equals(Condition.Junction.ALWAYS) ? ifLost : Condition.all(List.of(in.negate(), ifLost))));
        return Condition.all(Stream.concat(common.stream(), Stream.of(either)).toList())
                .simplified()
                .conjuncts()
                .toList();
    }

    private List<Condition> choose(int lost, Map<String, Integer> chosen, Function<Bindings, List<Condition>> ofScene) {
        Bindings scene = new Bindings(state, lost, chosen, inside);
        if (chosen.size() == candidates.size()) {
            return ofScene.apply(scene);
        }
        String name = candidates.get(chosen.size());
        Candidate candidate = candidate(name);
        List<Integer> matches = List.copyOf(scene.matches(candidate.arguments));
        List<Term> distances = scene.each(candidate.distance.measurements()).stream()
                .map(binding -> candidate.distance.map(binding).map(Term.Measurement::nameless))
                .toList();
        List<List<Condition>> outcomes = matches.stream()
                .map(legs -> {
                    Map<String, Integer> more = new HashMap<>(chosen);
                    more.put(name, legs);
                    return choose(lost, more, ofScene);
                })
                .toList();
        if (outcomes.stream().distinct().count() == 1) {
            return outcomes.get(0);
        }
        List<Condition> cases = new ArrayList<>();
        for (int i = 0; i < matches.size(); i++) {
            List<Condition> parts = new ArrayList<>(outcomes.get(i));
            for (int other = 0; other < matches.size(); other++) {
                if (other != i) {
                    // Of two equal ones, the first is taken.
                    parts.add(new Condition.Less(distances.get(i), distances.get(other), i < other));
                }
            }
            cases.add(Condition.all(parts));
        }
        return Condition.any(cases).simplified().conjuncts().toList();
    }

    private Candidate candidate(String word) {
        return Objects.requireNonNull(definitions.candidates().get(word.substring(1)));
    }
}
