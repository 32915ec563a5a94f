package hep.caliburn.validation;

import hep.caliburn.EventSource;
import hep.caliburn.Run;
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
     * The benchmark cases A and C, A at a precision that takes quasi-random points, two hard states, six fermions and a
     * recoil analysis.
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
        subjects.put("recoil", recoil());
        return subjects;
    }

    /** The request of cards/benchmark/recoil.toml. */
    public static Card recoil() {
        return uncut("mu- mu+ * *", 240)
                .with(
                        Key.CUTS,
                        List.of(
                                "any(86 < m(mu-, mu+) < 96 and 20 < p(mu-, mu+) < 70 and 120 < recoil(mu-, mu+) < 140 and abs(costheta(mu-, mu+)) < 0.98)",
                                "any(p(mu-) > 20 and abs(costheta(mu-)) < 0.98)",
                                "any(p(mu+) > 20 and abs(costheta(mu+)) < 0.98)"))
                .with(Key.ISR, true)
                .with(Key.PHOTONS, "resolved")
                .with(Key.ENERGY_SPREAD, 0.00185)
                .with(Key.EVENTS, 20_000)
                .with(Key.PRECISION, 0.01);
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
                        Collections.nCopies(seeds, own -> Outcome.of(name, integrate(card, own), Value.exact(0))))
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

    /** A card that asks for events is tuned as for those, with all that is done for their caps. */
    private static Value integrate(Card card, long seed) {
        if (!card.has(Key.EVENTS)) {
            return References.integrate(card, seed);
        }
        try (EventSource source =
                Run.of(card.with(Key.SEED, seed).with(Key.THREADS, 1)).events()) {
            return Value.of(source.crossSection());
        }
    }

    private static Card uncut(String state, double sqrtS) {
        return Card.empty().with(Key.PROCESS, state).with(Key.SQRT_S, sqrtS);
    }
}
