package hep.caliburn.selection;

import hep.caliburn.process.FinalState;
import hep.caliburn.process.NamedState;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds cuts and observables whose documented meaning is hardly the one that was meant. */
public final class Pitfalls {
    private static final int PROBES = 400;

    /** Of the points at which some match passes, all of them must pass at one in this many. */
    private static final int RARE = 10;

    /** So many points at which all pass settle it. */
    private static final int ENOUGH = 4;

    private static final int STATES_SHOWN = 3;

    private Pitfalls() {}

    /** Refuses the direction of all particles together, whose transverse momentum is nothing but rounding. */
    public static void requireDefined(Formula expression, Acceptance acceptance) {
        FinalState state = acceptance.process().state();
        expression
                .plainMeasurements()
                .filter(m -> m.observable().isDirection() && !acceptance.beams().resolved())
                .filter(m -> new Bindings(state).matches(m.arguments()).contains(state.outgoing()))
                .findFirst()
                .ifPresent(m -> {
                    throw new RequestException(
                            "in " + Words.quote(expression.toString()) + ", " + m.written() + " has no value for "
                                    + state
                                    + ": all particles together have no transverse momentum, and so no direction. Use pz or rapidity.");
                });
    }

    /** A warning if a number stands for particles that the process does not fix. */
    public static Optional<String> openNumbers(Formula expression, List<NamedState> states) {
        for (Term.Measurement m : expression.plainMeasurements().toList()) {
            int[] legs = m.arguments().stream()
                    .filter(Bindings::isNumber)
                    .mapToInt(number -> Integer.parseInt(number) - 1)
                    .toArray();
            Optional<NamedState> exchanged =
                    states.stream().filter(state -> state.exchanges(legs)).findFirst();
            if (exchanged.isPresent()) {
                FinalState state = exchanged.get().state();
                return Optional.of("identical particles, and decays that end alike, change places. So in " + state
                        + ", " + m.written() + " of " + Words.quote(expression.toString())
                        + " is not always of the same decay. Write \"" + spelt(m, state::names) + "\" for every match"
                        + (expression instanceof Cut ? ", inside any(...) if one is enough." : "."));
            }
            List<NamedState> open =
                    states.stream().filter(state -> state.leavesOpen(legs)).toList();
            if (!open.isEmpty()) {
                String meanings = open.stream()
                        .limit(STATES_SHOWN)
                        .map(one -> spelt(m, leg -> one.state().names(leg)) + " in " + one.state())
                        .collect(Collectors.joining(", "));
                String classes = spelt(m, leg -> open.get(0).classOf(leg));
                return Optional.of("the process leaves the order of its particles open, so in "
                        + Words.quote(expression.toString()) + ", " + m.written()
                        + " is " + meanings + (open.size() > STATES_SHOWN ? " and so on" : "") + ". Write \"" + classes
                        + "\" for every match"
                        + (expression instanceof Cut ? ", inside any(...) if one is enough" : "")
                        + "; or list the final states, each in the order that you mean.");
            }
        }
        return Optional.empty();
    }

    /**
     * A warning if a cut on pairs, or on a particle that a state has twice, leaves little because every match must
     * pass. Flat random points show that.
     */
    public static Optional<String> everyMatch(Cut cut, List<Acceptance> acceptances) {
        if (!cut.measurements().allMatch(Term.Measurement::isPlain)) {
            return Optional.empty();
        }
        Set<List<Condition>> seen = new HashSet<>();
        for (Acceptance acceptance : acceptances) {
            Bindings bindings = new Bindings(acceptance.process().state());
            Optional<Term.Measurement> repeated = unquantified(cut.condition())
                    .filter(m -> bindings.matches(m.arguments()).size() > 1)
                    .filter(m -> m.arguments().size() > 1
                            || !Bindings.isClass(m.arguments().get(0)))
                    .findFirst();
            if (repeated.isPresent()
                    && seen.add(acceptance.bind(Stream.of(cut)))
                    && leavesLittle(cut, acceptance, bindings)) {
                return Optional.of("a cut holds for every match: in "
                        + acceptance.process().state() + ", all "
                        + bindings.matches(repeated.get().arguments()).size() + " values of "
                        + repeated.get().written()
                        + " must pass. If one is enough, write \"any(" + cut + ")\"; if not, \"all(" + cut + ")\".");
            }
        }
        return Optional.empty();
    }

    private static boolean leavesLittle(Cut cut, Acceptance acceptance, Bindings bindings) {
        Condition every = Condition.all(acceptance.bind(Stream.of(cut)));
        Condition some;
        try {
            some = Condition.all(bindings.of(new Condition.Quantified(false, false, cut.condition())));
        } catch (RequestException tooManyMatches) {
            return false;
        }
        int all = 0;
        int any = 0;
        for (Iterator<Laboratory> probes = acceptance.probes(PROBES).iterator();
                probes.hasNext() && any < RARE * ENOUGH && all < ENOUGH; ) {
            Laboratory lab = probes.next();
            boolean passes = every.margin(lab).constant() > 0;
            all += passes ? 1 : 0;
            any += passes || some.margin(lab).constant() > 0 ? 1 : 0;
        }
        return all == 0 || RARE * all < any;
    }

    /** Those that neither any, all, min nor max has to itself. */
    private static Stream<Term.Measurement> unquantified(Condition condition) {
        if (condition instanceof Condition.Less less) {
            return Stream.of(less.smaller(), less.larger()).flatMap(Pitfalls::unquantified);
        }
        return condition instanceof Condition.Junction junction
                ? junction.parts().stream().flatMap(Pitfalls::unquantified)
                : Stream.empty();
    }

    private static Stream<Term.Measurement> unquantified(Term term) {
        if (term instanceof Term.Arithmetic arithmetic) {
            return Stream.of(arithmetic.left(), arithmetic.right()).flatMap(Pitfalls::unquantified);
        }
        return term instanceof Term.Measurement m ? Stream.of(m) : Stream.empty();
    }

    private static String spelt(Term.Measurement m, IntFunction<String> name) {
        return m.arguments().stream()
                .map(argument -> Bindings.isNumber(argument) ? name.apply(Integer.parseInt(argument) - 1) : argument)
                .collect(Collectors.joining(", ", m.observable() + "(", ")"));
    }
}
