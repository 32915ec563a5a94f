package hep.caliburn.cli;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.request.RequestException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of the command line, which win over those of a card. */
final class Overrides {
    private final Map<Key, Object> values = new EnumMap<>(Key.class);
    private final Map<String, String> candidates = new TreeMap<>();

    /** Takes a value, unless its flag was not given. */
    void put(Key key, @Nullable Object value) {
        if (value == null || (value instanceof List<?> list && list.isEmpty())) {
            return;
        }
        Object earlier = values.put(key, value);
        if (earlier != null && !earlier.equals(value)) {
            throw new RequestException(key + " is given twice on the command line. Keep one.");
        }
        if (values.containsKey(Key.EVENTS) && values.containsKey(Key.LUMINOSITY)) {
            throw new RequestException("run.events and run.luminosity both set the size of the sample. Keep one.");
        }
    }

    /** Takes a value by the name of its key, which for a candidate holds the candidate's own. */
    void put(String name, String value) {
        Key key = Key.named(name);
        if (key != Key.CANDIDATES || !name.contains(".")) {
            put(key, value);
        } else if (candidates.put(name.strip().toLowerCase(Locale.ROOT), value) != null) {
            throw new RequestException(name + " is given twice on the command line. Keep one.");
        }
    }

    void refuse(Predicate<Key> useless, String command) {
        for (Key key : Stream.concat(
                        values.keySet().stream(), candidates.keySet().stream().map(Key::named))
                .toList()) {
            if (useless.test(key)) {
                throw new RequestException(key + " has no effect on " + command + ". Remove it.");
            }
        }
    }

    Card onto(Card base, Console console) {
        if (values.containsKey(Key.CUTS) && base.has(Key.CUTS)) {
            console.note("the cuts on the command line replace those of the card.");
        }
        Card card = base;
        for (Map.Entry<Key, Object> entry : values.entrySet()) {
            card = card.with(entry.getKey(), entry.getValue());
        }
        for (Map.Entry<String, String> candidate : candidates.entrySet()) {
            card = card.with(candidate.getKey(), candidate.getValue());
        }
        return card;
    }
}
