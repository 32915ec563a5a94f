package hep.caliburn.card;

import hep.caliburn.event.Sample;
import hep.caliburn.model.Species;
import hep.caliburn.process.ProcessPattern;
import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a key takes. A reader accepts what TOML gives, what a Java caller passes and the text of a flag, and
 * returns a String, Boolean, Long, Double or List.
 */
record Type(String description, UnaryOperator<Object> reader) {
    private static final int MOST_ITEMS = 1000;
    private static final String SCAN = "an energy, or a rising list of them";
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?)\\s*(.*)");
    private static final Map<String, Double> PLAIN = Map.of("", 1.0);
    private static final Map<String, Double> FRACTION = Map.of("", 1.0, "%", 0.01);
    private static final Map<String, Double> ENERGY = Map.of("", 1.0, "gev", 1.0, "tev", 1e3, "mev", 1e-3);

    Object read(Object raw) {
        return reader.apply(raw);
    }

    static Type bool() {
        return new Type("true or false", raw -> switch (text(raw).toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> true;
            case "false", "off", "no" -> false;
            default -> throw wrong(raw, "true or false");
        });
    }

    static Type choice(String... values) {
        List<String> names = List.of(values);
        String description = "one of `" + String.join("`, `", names) + "`";
        return new Type(
                description,
                raw -> names.stream()
                        .filter(name -> name.equalsIgnoreCase(text(raw)))
                        .findFirst()
                        .orElseThrow(() -> wrong(raw, description.replace("`", ""))));
    }

    static Type number(double low, double high) {
        return bounded(low, high, "", FRACTION);
    }

    static Type energy(double low, double high) {
        return bounded(low, high, " GeV", ENERGY);
    }

    static Type duration() {
        return bounded(0.1, 1e7, " s", Map.of("", 1.0, "s", 1.0, "min", 60.0, "h", 3600.0));
    }

    static Type luminosity() {
        Map<String, Double> units = new HashMap<>(PLAIN);
        Map.of("pb", 1e-3, "fb", 1.0, "ab", 1e3)
                .forEach((unit, size) -> Stream.of("/%s", "%s-1", "%s^-1", "1/%s")
                        .forEach(form -> units.put(form.replace("%s", unit), size)));
        return bounded(1e-9, 1e9, " /fb", units);
    }

    static Type whole(long low, long high) {
        String description = "a whole number from " + low + (high == Long.MAX_VALUE ? " to 2^63 - 1" : " to " + high);
        return new Type(description, raw -> {
            requireUnambiguous(raw, "[1-9]\\d{0,2}\\.\\d{3}");
            BigDecimal value = decimal(raw, PLAIN, description);
            if (value.stripTrailingZeros().scale() > 0
                    || value.compareTo(BigDecimal.valueOf(low)) < 0
                    || value.compareTo(BigDecimal.valueOf(high)) > 0) {
                throw wrong(raw, description);
            }
            return value.longValue();
        });
    }

    static Type angle(double high) {
        return bounded(0, high, " rad", Map.of("", 1.0, "rad", 1.0, "mrad", 1e-3));
    }

    static Type numbers(int count, double low, double high) {
        return numbers(count, number(low, high));
    }

    static Type numbers(int count, Type each) {
        String description = each.description.replace("a number", (count == 2 ? "two" : "three") + " numbers");
        return new Type(description, raw -> {
            List<?> items = items(raw, "\\s*[,;]\\s*|\\s+");
            if (items.size() != count) {
                throw wrong(raw, description);
            }
            return items.stream().map(each::read).toList();
        });
    }

    static Type energies(double low, double high) {
        Type each = energy(low, high);
        return new Type(each.description, raw -> {
            boolean listed = raw instanceof Collection<?> || text(raw).startsWith("[");
            requireUnambiguous(raw, "[1-9][.,]\\d00");
            if (!listed && text(raw).contains(":")) {
                return range(raw, each);
            }
            if (!listed && text(raw).matches("\\d+,\\d+.*") && !text(raw).matches("\\d+(,[1-9][\\d.]*)+")) {
                throw wrong(raw, SCAN);
            }
            List<Double> values = items(raw, "\\s*[,;]\\s*").stream()
                    .map(item -> (Double) each.read(item))
                    .toList();
            // "91,19" is a decimal comma, not a scan downwards.
            if (values.isEmpty()
                    || (!listed && !values.equals(values.stream().sorted().toList()))) {
                throw wrong(raw, SCAN);
            }
            return values;
        });
    }

    /** One number, or for a scan a list in brackets or a range of them. */
    static Type scan(Type each) {
        return new Type(each.description, raw -> {
            if (raw instanceof String text && text.matches("[^:]+:[^:]+:[^:]+")) {
                return range(raw, each);
            }
            boolean listed = (raw instanceof Collection<?> || text(raw).startsWith("["))
                    && items(raw, null).size() > 1;
            return listed ? items(raw, null).stream().map(each::read).toList() : each.read(raw);
        });
    }

    static Type beams() {
        String description = "two of `e-`, `e+`, `mu-`, `mu+` and `a`";
        return new Type(description, raw -> {
            List<?> items = items(raw, "\\s*[,;]\\s*|\\s+");
            List<String> names = items.stream()
                    .flatMap(item ->
                            Species.named(TextFile.plain(item.toString()).replaceAll("[\"']", "")).stream())
                    .filter(ProcessPattern::canBeBeam)
                    .map(Species::toString)
                    .toList();
            if (items.size() != 2 || names.size() != 2) {
                throw wrong(raw, description);
            }
            return names;
        });
    }

    /** One value for both beams, or one for each. It is kept as it was given. */
    static Type pair(Type each) {
        return new Type(each.description + ", or one for each beam", raw -> {
            List<?> items = items(raw, null);
            if (items.size() > 2 || items.isEmpty()) {
                throw wrong(raw, "one value, or one for each beam");
            }
            List<Object> values = items.stream().map(each::read).distinct().toList();
            return values.size() == 1 ? values.get(0) : values;
        });
    }

    static Type shard() {
        String description = "`K/N`, with K from 0 to N - 1 and N up to " + Sample.MOST_PARTS;
        return new Type(description, raw -> {
            Matcher parts = Pattern.compile("(\\d{1,6})\\s*/\\s*(\\d{1,6})").matcher(text(raw));
            if (!parts.matches()
                    || Integer.parseInt(parts.group(1)) >= Integer.parseInt(parts.group(2))
                    || Integer.parseInt(parts.group(2)) > Sample.MOST_PARTS) {
                throw wrong(raw, description.replace("`", ""));
            }
            return Integer.parseInt(parts.group(1)) + "/" + Integer.parseInt(parts.group(2));
        });
    }

    static Type text() {
        return new Type("a text", Type::words);
    }

    static Type texts() {
        return new Type(
                "a text, or a list of texts",
                raw -> items(raw, null).stream().map(Type::words).toList());
    }

    /** Texts by their names, which count in any case. */
    static Type namedTexts() {
        return new Type("a table of texts", raw -> {
            if (!((raw instanceof String text && text.strip().startsWith("{") ? TomlReader.value(text) : raw)
                    instanceof Map<?, ?> table)) {
                throw wrong(raw, "a table, as in candidates.Z = \"closest(m(mu-, mu+), 91.19)\"");
            }
            table.values().forEach(Type::words);
            return Section.lowerCase(table);
        });
    }

    static Type tables() {
        return new Type(
                "a list of tables",
                raw -> items(raw, null).stream()
                        .map(item -> {
                            if (item instanceof Map<?, ?> table) {
                                return table;
                            }
                            throw wrong(item, "a table");
                        })
                        .toList());
    }

    /** A text as it was given; numbers and lists are not one. */
    static String words(Object raw) {
        if (!(raw instanceof CharSequence || raw instanceof Path)) {
            throw wrong(raw, "a text in quotes");
        }
        if (raw.toString().chars().anyMatch(c -> Character.isISOControl(c) || c >= 0xFFFE)) {
            throw new RequestException(
                    Words.quote(raw.toString()) + " holds a control character. In a path, write / or \\\\ for \\.");
        }
        return raw.toString();
    }

    /** The members of a list, of a list written as text, or the one value given. */
    static List<?> items(Object raw, @Nullable String separator) {
        Object value = raw instanceof String text && text.strip().startsWith("[") ? TomlReader.value(text) : raw;
        if (value instanceof String text && separator != null) {
            value = List.of(text.strip().split(separator, -1));
        }
        List<?> items = value instanceof Collection<?> collection ? List.copyOf(collection) : List.of(value);
        if (items.size() > MOST_ITEMS) {
            throw new RequestException("a list may have " + MOST_ITEMS + " entries, not " + items.size() + ".");
        }
        return items;
    }

    private static List<Double> range(Object raw, Type each) {
        String[] parts = text(raw).split(":", -1);
        String description = "first:last:step, rising, with up to " + MOST_ITEMS + " steps";
        if (parts.length != 3) {
            throw wrong(raw, description);
        }
        BigDecimal first = decimal(parts[0], ENERGY, description);
        BigDecimal span = decimal(parts[1], ENERGY, description).subtract(first);
        BigDecimal step = decimal(parts[2], ENERGY, description);
        if (step.signum() <= 0 || span.signum() < 0 || span.doubleValue() >= MOST_ITEMS * step.doubleValue()) {
            throw wrong(raw, description);
        }
        return IntStream.rangeClosed(0, span.divideToIntegralValue(step).intValue())
                .mapToObj(i -> (Double) each.read(first.add(step.multiply(BigDecimal.valueOf(i)))))
                .toList();
    }

    private static Type bounded(double low, double high, String unit, Map<String, Double> units) {
        String description = "a number from " + Words.number(low) + " to " + Words.number(high) + unit;
        return new Type(description, raw -> {
            double value = decimal(raw, units, description).doubleValue();
            if (value < low || value > high) {
                throw wrong(raw, description);
            }
            return value;
        });
    }

    private static BigDecimal decimal(Object raw, Map<String, Double> units, String description) {
        String text = text(raw).toLowerCase(Locale.ROOT).replace("_", "");
        Matcher fraction =
                Pattern.compile("1\\s*/\\s*([1-9]\\d{0,9}(\\.\\d{1,20})?)").matcher(text);
        if (fraction.matches()) {
            return new BigDecimal(1 / Double.parseDouble(fraction.group(1)));
        }
        Matcher quantity = QUANTITY.matcher(text);
        Double unit = text.length() < 100 && quantity.matches() ? units.get(quantity.group(2)) : null;
        if (unit == null) {
            throw wrong(raw, description);
        }
        return new BigDecimal(quantity.group(1)).multiply(BigDecimal.valueOf(unit));
    }

    private static String text(Object raw) {
        return TextFile.plain(raw.toString()).strip();
    }

    /** In much of the world, a point separates thousands. */
    private static void requireUnambiguous(Object raw, String pattern) {
        if (raw instanceof String && text(raw).matches(pattern)) {
            throw new RequestException(
                    Words.quote(text(raw)) + " may be " + text(raw).replaceAll("[.,]", "") + " or "
                            + Words.number(Double.parseDouble(text(raw).replace(',', '.')))
                            + ". Write the one that you mean in that way.");
        }
    }

    /** The cause, where a text has the form of another kind of value. */
    private static String slip(Object raw, String description) {
        String text = text(raw);
        boolean single = !description.matches("(two|three|first:|a table|an energy, or).*");
        boolean comma = text.matches("[-+]?(\\d+,\\d+|\\d{1,3}([,.]\\d{3})+([,.]\\d+)?)(e[-+]?\\d+)?\\s*[^,;\\d]*");
        if (single && !comma && (raw instanceof Collection<?> || text.matches("\\[.*|.+[,;:].+"))) {
            return " It takes one value; xsec scans a physics setting that is written as [1, 2] or first:last:step.";
        }
        return raw instanceof String && text.matches(".*\\d,\\d.*") && (comma || !text.contains("."))
                ? " Write decimals with a point, and thousands without a separator."
                        + (single ? " It takes no list." : "")
                : "";
    }

    private static RequestException wrong(Object raw, String description) {
        return new RequestException("expected " + description + ", not "
                + Words.quote(raw instanceof Double number ? Words.number(number) : raw.toString()) + "."
                + slip(raw, description));
    }
}
