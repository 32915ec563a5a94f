package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ParticleClass;
import hep.caliburn.request.RequestException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds the particles of a state that the arguments of observables stand for. Equal lists mean the same particles. */
final class Bindings {
    static final int MOST = 1000;

    static final String MISSING = "missing";
    static final String LOST = "lost";
    /** Marks the name of a candidate among the arguments. */
    static final String CANDIDATE = "@";

    private final FinalState state;
    private final Scene scene;
    private final Map<Integer, Condition> inside;
    private boolean lostAlternative;

    /** The legs that are lost, and those of each candidate. */
    record Scene(int lost, Map<String, Integer> candidates) {}

    /** With nothing lost. */
    Bindings(FinalState state) {
        this(state, 0, Map.of(), Map.of());
    }

    /** The last has the acceptance of each leg, on which the missing momentum depends. */
    Bindings(FinalState state, int lost, Map<String, Integer> candidates, Map<Integer, Condition> inside) {
        this.state = state;
        this.inside = inside;
        scene = new Scene(lost, candidates);
    }

    Scene scene() {
        return scene;
    }

    /** The conditions that a cut puts on the legs, each of which must hold. */
    List<Condition> of(Condition cut) {
        return resolve(cut, false).stream()
                .map(Condition::simplified)
                .flatMap(Condition::conjuncts)
                .flatMap(part -> each(part.measurements()).stream().map(part::map))
                .flatMap(Condition::conjuncts)
                .toList();
    }

    /** Whether an absent particle has so far made a cut stricter than if its comparisons had simply held. */
    boolean lostAlternative() {
        return lostAlternative;
    }

    /** A term with its least and largest values spelt out, or nothing if it is about an absent particle. */
    Optional<Term> resolve(Term term) {
        if (term instanceof Term.Arithmetic arithmetic) {
            return resolve(arithmetic.left())
                    .flatMap(left -> resolve(arithmetic.right())
                            .map(right -> Term.Arithmetic.of(arithmetic.operator(), left, right)));
        }
        if (term instanceof Term.Measurement m && m.observable() == Observable.COUNT) {
            return Optional.of(new Term.Constant(matches(m.arguments()).size()));
        }
        if (term instanceof Term.Count count) {
            List<Condition> instances = count.parts().stream()
                    .flatMap(part -> resolve(part, true).stream())
                    .flatMap(part -> each(part.measurements()).stream().map(part::map))
                    .toList();
            return Optional.of(instances.isEmpty() ? new Term.Constant(0) : new Term.Count(instances));
        }
        if (term instanceof Term.Extreme extreme) {
            Optional<Term> whole = resolve(extreme.inner())
                    .flatMap(inner -> each(inner.measurements()).stream()
                            .map(inner::map)
                            .reduce((a, b) -> new Term.Arithmetic(extreme.operator(), a, b)));
            requireFew(whole.stream().flatMap(Term::measurements).count());
            return whole;
        }
        return Optional.of(term)
                .filter(unused -> term.measurements()
                        .noneMatch(m -> matches(m.arguments()).isEmpty()));
    }

    /** Every way to bind those of some measurements that are not bound yet. */
    List<UnaryOperator<Term.Measurement>> each(Stream<Term.Measurement> measurements) {
        List<Map<List<String>, Integer>> bindings = List.of(Map.of());
        for (List<String> arguments : measurements
                .filter(m -> m.legs() == 0)
                .map(Term.Measurement::arguments)
                .distinct()
                .toList()) {
            List<Map<List<String>, Integer>> extended = new ArrayList<>();
            for (int legs : matches(arguments)) {
                for (Map<List<String>, Integer> binding : bindings) {
                    Map<List<String>, Integer> copy = new HashMap<>(binding);
                    copy.put(arguments, legs);
                    extended.add(copy);
                }
            }
            bindings = extended;
            requireFew(bindings.size());
        }
        return bindings.stream()
                .<UnaryOperator<Term.Measurement>>map(binding -> m -> m.legs() != 0
                        ? m
                        : new Term.Measurement(
                                m.observable(),
                                m.arguments(),
                                Objects.requireNonNull(binding.get(m.arguments())),
                                m.needsMissing() ? inside : Map.of()))
                .toList();
    }

    /** The sets of distinct legs that match. */
    Set<Integer> matches(List<String> arguments) {
        Set<Integer> sets = Set.of(0);
        for (String argument : arguments) {
            List<Integer> choices = choices(argument);
            Set<Integer> larger = new TreeSet<>();
            for (int set : sets) {
                choices.stream().filter(legs -> (legs & set) == 0).forEach(legs -> larger.add(set | legs));
            }
            sets = larger;
        }
        return sets;
    }

    private List<Integer> choices(String argument) {
        if (isCandidate(argument)) {
            return Stream.ofNullable(scene.candidates.get(argument)).toList();
        }
        int legs = isNumber(argument)
                ? Legs.set(Integer.parseInt(argument) - 1) & state.outgoing()
                : argument.equals(MISSING)
                        ? Laboratory.MISSING
                        : argument.equals(LOST)
                                ? scene.lost
                                : state.legs(ParticleClass.named(argument).members()) & ~scene.lost;
        return Arrays.stream(Legs.of(legs)).mapToObj(Legs::set).toList();
    }

    static boolean isCandidate(String argument) {
        return argument.startsWith(CANDIDATE);
    }

    /** Whether it is a particle's name or a class. */
    static boolean isName(String argument) {
        return !isNumber(argument) && !isCandidate(argument) && !argument.equals(MISSING) && !argument.equals(LOST);
    }

    static boolean isClass(String argument) {
        return isName(argument) && !ParticleClass.named(argument).isSingle();
    }

    /**
     * A condition without its branches about absent particles, and with its quantifiers spelt out.
     *
     * @param alternative whether it is one branch of an {@code or}, which stands or drops out as a whole
     */
    private Optional<Condition> resolve(Condition condition, boolean alternative) {
        if (condition instanceof Condition.Less less) {
            return resolve(less.smaller())
                    .flatMap(smaller ->
                            resolve(less.larger()).map(larger -> new Condition.Less(smaller, larger, less.orEqual())));
        }
        if (condition instanceof Condition.Quantified quantified) {
            List<Condition> instances = resolve(quantified.inner(), quantified.all() == quantified.negated()).stream()
                    .flatMap(inner -> each(inner.measurements()).stream().map(inner::map))
                    .toList();
            Condition whole = new Condition.Junction(quantified.all(), quantified.negated(), instances);
            requireFew(whole.measurements().count());
            return Optional.of(whole);
        }
        Condition.Junction junction = (Condition.Junction) condition;
        List<Condition> parts = junction.parts().stream()
                .flatMap(part -> resolve(part, junction.isChoice()).stream())
                .toList();
        boolean lost = parts.size() < junction.parts().size();
        boolean whole = alternative && !junction.isChoice();
        lostAlternative |= lost && !parts.isEmpty() && (whole || !junction.all());
        return parts.isEmpty() || (lost && whole)
                ? Optional.empty()
                : Optional.of(
                        parts.size() == 1
                                ? parts.get(0)
                                : new Condition.Junction(junction.all(), junction.negated(), parts));
    }

    private static void requireFew(long count) {
        if (count > MOST) {
            throw new RequestException("a condition matches more than " + MOST
                    + " combinations of particles. Use fewer different classes in it.");
        }
    }

    static boolean isNumber(String argument) {
        return Character.isDigit(argument.charAt(0));
    }
}
