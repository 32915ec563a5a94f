package hep.caliburn.card;

import hep.caliburn.request.RequestException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The settings of a run, as a card or a caller gave them. It is immutable, and serves as its own builder:
 *
 * <pre>{@code
 * Card card = Card.empty().with("process", "mu- vm~ u d~").with("beams.sqrt_s", 200);
 * }</pre>
 *
 * A wrong key or value throws a {@link RequestException} at once.
 */
public final class Card {
    private static final int MOST_BYTES = 256 << 10;

    private static final String INCLUDE = "include";
    private static final int DEEPEST_INCLUDE = 8;

    private final Map<Key, Entry> entries;

    /** A value and where it was written; for a list, also where each of its members was. */
    record Entry(Object value, String place, List<String> places) {
        String place(int index) {
            return index < places.size() ? places.get(index) : place;
        }
    }

    private Card(Map<Key, Entry> entries) {
        this.entries = entries;
    }

    /** A card with no setting. */
    public static Card empty() {
        return new Card(new EnumMap<>(Key.class));
    }

    /** Reads a TOML file. Its {@code include} names a card beside it, whose settings it starts from. */
    public static Card read(Path file) {
        return read(file, 0);
    }

    private static Card read(Path file, int depth) {
        Map<String, Entry> written = TomlReader.read(TextFile.read(file, MOST_BYTES), file.toString());
        Entry include = written.remove(INCLUDE);
        Card own = of(written);
        if (include == null) {
            return own;
        }
        if (!(include.value instanceof String name) || depth == DEEPEST_INCLUDE) {
            throw new RequestException(
                            "include takes the name of one card, and cards must not include each other in a circle.")
                    .at(include.place);
        }
        Card card = read(file.resolveSibling(name), depth + 1);
        if (own.has(Key.EVENTS) || own.has(Key.LUMINOSITY)) {
            card = card.without(Key.EVENTS).without(Key.LUMINOSITY);
        }
        Map<?, ?> added = (Map<?, ?>) own.get(Key.CANDIDATES).orElse(Map.of());
        card.entries.putAll(own.without(Key.CANDIDATES).entries);
        return added.isEmpty() ? card : card.withCandidates(added);
    }

    /** Reads TOML text; {@code source} names it in messages. */
    public static Card parse(String text, String source) {
        return of(TomlReader.read(text, source));
    }

    private static Card of(Map<String, Entry> written) {
        Map<Key, Entry> entries = new EnumMap<>(Key.class);
        written.forEach((name, raw) -> {
            try {
                Key key = Key.named(name);
                if (entries.put(key, new Entry(read(key, raw.value), raw.place, raw.places)) != null) {
                    throw new RequestException(key + " is set twice. Keep one.");
                }
                if (entries.containsKey(Key.EVENTS) && entries.containsKey(Key.LUMINOSITY)) {
                    throw new RequestException(
                            "run.events and run.luminosity both set the size of the sample. Keep one.");
                }
            } catch (RequestException e) {
                throw e.at(raw.place);
            }
        });
        return new Card(entries);
    }

    /** This card with one setting replaced. The value is a number, a boolean, a list, a map, or text as for a flag. */
    public Card with(String key, Object value) {
        Key named = Key.named(key);
        if (named != Key.CANDIDATES || !key.contains(".")) {
            return with(named, value);
        }
        return withCandidates(Map.of(key.substring(key.indexOf('.') + 1).strip().toLowerCase(Locale.ROOT), value));
    }

    private Card withCandidates(Map<?, ?> more) {
        Map<Object, Object> all = new HashMap<>((Map<?, ?>) get(Key.CANDIDATES).orElse(Map.of()));
        all.putAll(more);
        return with(Key.CANDIDATES, all);
    }

    /** The same, with the key as a constant. */
    public Card with(Key key, Object value) {
        Card card = without(key).without(key == Key.EVENTS ? Key.LUMINOSITY : key == Key.LUMINOSITY ? Key.EVENTS : key);
        card.entries.put(key, new Entry(read(key, value), "", List.of()));
        return card;
    }

    /** This card with a setting back at its default. */
    public Card without(Key key) {
        Card card = empty();
        card.entries.putAll(entries);
        card.entries.remove(key);
        return card;
    }

    /** Whether the card gives a value for this key. */
    public boolean has(Key key) {
        return entries.containsKey(key);
    }

    /** The card's value, or else the key's default: a String, Boolean, Long, Double or List. */
    public Optional<Object> get(Key key) {
        return entry(key).map(Entry::value).or(key::fallback);
    }

    /** The keys of one number that have several values here, for a scan. */
    public List<Key> scanned() {
        return entries.keySet().stream()
                .filter(key -> key.takesScan() && get(key).orElseThrow() instanceof List<?>)
                .toList();
    }

    /** Where the key was set, such as {@code zz.toml:7}; empty unless that was in a file. */
    public String place(Key key) {
        return entry(key).map(Entry::place).orElse("");
    }

    Optional<Entry> entry(Key key) {
        return Optional.ofNullable(entries.get(key));
    }

    /** The members of a list, each read by a function whose refusals are given the member's place. */
    <T> List<T> each(Key key, Function<Object, T> reader) {
        List<?> items = (List<?>) get(key).orElse(List.of());
        List<T> results = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            try {
                results.add(reader.apply(items.get(i)));
            } catch (RequestException e) {
                throw e.at(entry(key).orElseThrow().place(i));
            }
        }
        return results;
    }

    private static Object read(Key key, Object raw) {
        try {
            Object value = key.read(raw);
            return key == Key.HISTOGRAM || key == Key.VARIATION
                    ? ((List<?>) value).stream().map(Section::lowerCase).toList()
                    : value;
        } catch (RequestException e) {
            throw e.at(key.toString());
        }
    }

    /** The card as TOML. */
    @Override
    public String toString() {
        Map<Key, Object> values = new EnumMap<>(Key.class);
        entries.forEach((key, entry) -> values.put(key, entry.value));
        return TomlWriter.card(values);
    }
}
