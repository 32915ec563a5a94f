package hep.caliburn.corrections.loop;

import java.util.Map;
import java.util.TreeMap;

/** A momentum, as a sum of the loop momentum and of external ones with whole factors. */
record Flow(int loop, int electron, int positron, int minus, int plus) {
    static final Flow LOOP = new Flow(1, 0, 0, 0, 0);
    static final Flow ELECTRON = new Flow(0, 1, 0, 0, 0);
    static final Flow POSITRON = new Flow(0, 0, 1, 0, 0);
    static final Flow MINUS = new Flow(0, 0, 0, 1, 0);
    static final Flow PLUS = new Flow(0, 0, 0, 0, 1);

    Flow add(Flow other) {
        return new Flow(
                loop + other.loop,
                electron + other.electron,
                positron + other.positron,
                minus + other.minus,
                plus + other.plus);
    }

    Flow negate() {
        return new Flow(-loop, -electron, -positron, -minus, -plus);
    }

    Flow subtract(Flow other) {
        return add(other.negate());
    }

    /** The symbols with their factors, none of them 0. */
    Map<Character, Integer> terms() {
        Map<Character, Integer> terms = new TreeMap<>();
        terms.put(Symbols.LOOP, loop);
        terms.put(Symbols.ELECTRON, electron);
        terms.put(Symbols.POSITRON, positron);
        terms.put(Symbols.MINUS, minus);
        terms.put(Symbols.PLUS, plus);
        terms.values().removeIf(factor -> factor == 0);
        return terms;
    }

    /** A short text that differs for different momenta. */
    String name() {
        return new String(new char[] {
            (char) ('5' + loop),
            (char) ('5' + electron),
            (char) ('5' + positron),
            (char) ('5' + minus),
            (char) ('5' + plus)
        });
    }
}
