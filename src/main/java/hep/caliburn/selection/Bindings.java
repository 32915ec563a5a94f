package hep.caliburn.selection;

import hep.caliburn.kinematics.Legs;
import hep.caliburn.process.FinalState;
import hep.caliburn.process.ParticleClass;
import hep.caliburn.request.RequestException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the particles that the arguments of observables stand for. Equal argument lists mean the same particles. */
final class Bindings {
    static final int MOST = 1000;

    private Bindings() {}

    /** Every way to give each argument list a set of legs. A list with no match is absent from the maps. */
    static List<Map<List<String>, Integer>> of(Stream<Term.Measurement> measurements, FinalState state) {
        List<Map<List<String>, Integer>> bindings = List.of(Map.of());
        for (List<String> arguments :
                measurements.map(Term.Measurement::arguments).distinct().toList()) {
            List<Map<List<String>, Integer>> extended = new ArrayList<>();
            for (int legs : matches(arguments, state)) {
                for (Map<List<String>, Integer> binding : bindings) {
                    Map<List<String>, Integer> copy = new HashMap<>(binding);
                    copy.put(arguments, legs);
                    extended.add(copy);
                }
            }
            bindings = extended.isEmpty() ? bindings : extended;
            if (bindings.size() > MOST) {
                throw new RequestException("a condition matches more than " + MOST
                        + " combinations of particles. Use fewer different classes in it.");
            }
        }
        return bindings;
    }

    static Term bind(Term term, Map<List<String>, Integer> binding) {
        return term.map(m ->
                new Term.Measurement(m.observable(), List.of(), Objects.requireNonNull(binding.get(m.arguments()))));
    }

    /** The sets of distinct legs that match. */
    static Set<Integer> matches(List<String> arguments, FinalState state) {
        Set<Integer> sets = Set.of(0);
        for (String argument : arguments) {
            int candidates = isNumber(argument)
                    ? Legs.set(Integer.parseInt(argument) - 1)
                    : state.legs(ParticleClass.named(argument).members());
            Set<Integer> larger = new TreeSet<>();
            for (int set : sets) {
                for (int leg : Legs.of(candidates & ~set)) {
                    larger.add(set | Legs.set(leg));
                }
            }
            sets = larger;
        }
        return sets;
    }

    static boolean isClass(String argument) {
        return !isNumber(argument) && !ParticleClass.named(argument).isSingle();
    }

    private static boolean isNumber(String argument) {
        return Character.isDigit(argument.charAt(0));
    }
}
