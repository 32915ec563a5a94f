package hep.caliburn.validation;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tests the errors themselves, by repeating a run with many seeds. */
public final class Pulls {
    private Pulls() {}

    /**
     * The benchmark cases A and C, A at a precision that takes quasi-random points, two hard states, and six fermions.
     */
    public static Map<String, Card> subjects() {
        Map<String, Card> subjects = new LinkedHashMap<>();
        subjects.put("case A", Case.A.card());
        subjects.put("case C", Case.C.card());
        subjects.put("case A at 0.03%", Case.A.card().with(Key.PRECISION, 3e-4));
        subjects.putAll(uncut());
        subjects.put(
                "top pairs",
                uncut("b b~ mu- vm~ vt ta+", 365).with(Key.ISR, true).with(Key.PRECISION, 3e-3));
        return subjects;
    }

    /** Single W bosons and two-photon collisions, with the defaults and no cuts. */
    public static Map<String, Card> uncut() {
        return new TreeMap<>(Map.of(
                "uncut e- ve~ u d~", uncut("e- ve~ u d~", 500), "uncut e- e+ mu- mu+", uncut("e- e+ mu- mu+", 91.2)));
    }

    /** The pulls of many runs about their own mean: if errors are honest, their spread is 1. */
    public static Suite.Result of(String name, Card card, int seeds, long seed, int threads) {
        List<Outcome> runs = new Suite(
                        "pulls " + name.replace("case ", ""),
                        Collections.nCopies(
                                seeds, own -> Outcome.of(name, References.integrate(card, own), Value.exact(0))))
                .run(seed, threads, unused -> {})
                .outcomes();
        Value mean = Value.exact(
                runs.stream().mapToDouble(run -> run.ours().value()).average().orElseThrow());
        return new Suite.Result(
                "Pulls of " + name,
                runs.stream()
                        .map(run -> Outcome.of(run.name(), run.ours(), mean))
                        .toList());
    }

    private static Card uncut(String state, double sqrtS) {
        return Card.empty().with(Key.PROCESS, state).with(Key.SQRT_S, sqrtS);
    }
}
