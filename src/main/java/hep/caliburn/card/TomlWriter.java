package hep.caliburn.card;

import hep.caliburn.request.Words;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes values as TOML in plain ASCII, which every file format can carry in its header. */
public final class TomlWriter {
    private static final int LONGEST_LINE = 100;

    private TomlWriter() {}

    public static String value(Object value) {
        if (value instanceof Double number) {
            return Words.number(number);
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + value(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Collection<?> items) {
            List<String> parts = items.stream().map(TomlWriter::value).toList();
            String line = "[" + String.join(", ", parts) + "]";
            return line.length() <= LONGEST_LINE ? line : "[\n  " + String.join(",\n  ", parts) + ",\n]";
        }
        StringBuilder text = new StringBuilder("\"");
        value.toString().codePoints().forEach(c -> {
            if (c < ' ' || c > '~') {
                text.append(Words.format(c > Character.MAX_VALUE ? "\\U%08X" : "\\u%04X", c));
            } else {
                text.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return text.append('"').toString();
    }

    /** A card with these values. */
    static String card(Map<Key, Object> values) {
        StringBuilder text = new StringBuilder();
        String section = "";
        for (Map.Entry<Key, Object> entry : values.entrySet()) {
            String path = entry.getKey().toString();
            int dot = path.indexOf('.');
            if (entry.getKey() == Key.HISTOGRAM || entry.getKey() == Key.VARIATION) {
                for (Object table : (List<?>) entry.getValue()) {
                    text.append("\n[[" + path + "]]\n");
                    ((Map<?, ?>) table).forEach((key, value) -> text.append(key + " = " + value(value) + "\n"));
                }
                continue;
            }
            if (dot > 0 && !section.equals(path.substring(0, dot))) {
                section = path.substring(0, dot);
                text.append("\n[" + section + "]\n");
            }
            Object value = entry.getKey() == Key.SQRT_S && entry.getValue() instanceof List<?> list && list.size() == 1
                    ? list.get(0)
                    : entry.getValue();
            text.append(path.substring(dot + 1) + " = " + value(value) + "\n");
        }
        return text.toString();
    }
}
