package hep.caliburn.card;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns TOML into plain lists and maps, and remembers the line of each setting. */
final class TomlReader {
    private static final int DEEPEST = 8;
    private static final Pattern BOOLEAN = Pattern.compile("(?im)^([ \\t]*[\\w.]+[ \\t]*=[ \\t]*)(true|false)\\b");

    /**
     * A number such as 10.000, whose point may separate thousands. As a text, it keeps its zeros for the key to judge.
     */
    private static final Pattern GROUPED = Pattern.compile(
            "(?im)^([ \\t]*(?:\\w+\\.)?(?:events|seed|tuning_seed|threads|bins|sqrt_s)[ \\t]*=[ \\t]*)(\\d{1,3}\\.\\d{3})(?=[ \\t]*(?:#|$))");

    private TomlReader() {}

    /** The settings of a card, by their dotted keys as written. */
    static Map<String, Card.Entry> read(String text, String source) {
        String plain = GROUPED.matcher(TextFile.plain(text)).replaceAll("$1\"$2\"");
        TomlParseResult result = parse(plain);
        if (result.hasErrors()) {
            // Only a card that is not TOML as it stands is mended, so that curly quotes within a title survive.
            plain = BOOLEAN.matcher(TextFile.straightQuotes(plain))
                    .replaceAll(match -> match.group(1) + match.group(2).toLowerCase(Locale.ROOT));
            result = parse(plain);
        }
        if (result.hasErrors()) {
            int line = result.errors().get(0).position().line();
            throw new RequestException(source + ":" + line + ": this is not valid TOML: "
                    + result.errors().get(0).getMessage() + ". Texts go in quotes, and decimals take a point.");
        }
        Map<String, Card.Entry> entries = new LinkedHashMap<>();
        collect(result, "", source, entries);
        return entries;
    }

    static Object value(String text) {
        TomlParseResult result = parse("value = " + TextFile.plain(text));
        if (result.hasErrors() || result.size() != 1) {
            throw new RequestException(Words.quote(text) + " is not a TOML list, such as [1, 2] or [\"a\", \"b\"].");
        }
        return plainValue(Objects.requireNonNull(result.get("value")));
    }

    private static TomlParseResult parse(String text) {
        return Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST));
    }

    private static void collect(TomlTable table, String prefix, String source, Map<String, Card.Entry> entries) {
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            String key = prefix + entry.getKey();
            TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
            int line = position == null ? 1 : position.line();
            if (entry.getValue() instanceof TomlTable inner
                    && !key.equalsIgnoreCase("histogram")
                    && !key.equalsIgnoreCase("variation")
                    && !key.equalsIgnoreCase("candidates")) {
                collect(inner, key + ".", source, entries);
            } else {
                List<String> places = new ArrayList<>();
                if (entry.getValue() instanceof TomlArray array) {
                    for (int i = 0; i < array.size(); i++) {
                        places.add(source + ":" + array.inputPositionOf(i).line());
                    }
                }
                if (entries.put(key, new Card.Entry(plainValue(entry.getValue()), source + ":" + line, places))
                        != null) {
                    throw new RequestException(source + ":" + line + ": " + key + " is set twice. Keep one.");
                }
            }
        }
    }

    private static Object plainValue(Object value) {
        if (value instanceof TomlArray array) {
            return array.toList().stream().map(TomlReader::plainValue).toList();
        }
        if (value instanceof TomlTable table) {
            Map<String, Object> map = new LinkedHashMap<>();
            table.entrySet().forEach(entry -> map.put(entry.getKey(), plainValue(entry.getValue())));
            return map;
        }
        return value;
    }
}
