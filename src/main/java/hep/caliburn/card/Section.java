package hep.caliburn.card;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** One table of a list such as {@code [[histogram]]}, with only known keys. */
final class Section {
    private final String kind;
    private final Map<?, ?> values;

    Section(String kind, Object table, List<String> keys) {
        this.kind = kind;
        values = (Map<?, ?>) table;
        for (Object key : values.keySet()) {
            if (!keys.contains(key.toString())) {
                throw new RequestException("a " + kind + " has no key " + Words.quote(key.toString()) + "."
                        + Words.hint(key.toString(), keys, Map.of()) + " It takes " + String.join(", ", keys) + ".");
            }
        }
    }

    static Map<String, Object> lowerCase(Object table) {
        Map<String, Object> values = new TreeMap<>();
        ((Map<?, ?>) table).forEach((key, value) -> {
            if (values.put(key.toString().toLowerCase(Locale.ROOT), value) != null) {
                throw new RequestException(key + " is set twice. Keep one.");
            }
        });
        return values;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    <T> T read(String key, Function<Object, T> reader) {
        Object value = values.get(key);
        if (value == null) {
            throw new RequestException("this " + kind + " needs the key " + Words.quote(key) + ".");
        }
        try {
            return reader.apply(value);
        } catch (RequestException e) {
            throw e.at(kind + "." + key);
        }
    }
}
