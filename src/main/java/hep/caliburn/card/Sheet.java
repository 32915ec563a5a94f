package hep.caliburn.card;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** A table with a header line, as people and spreadsheets save it. Columns are found by name. */
public final class Sheet {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

    private Sheet() {}

    /** One line of data; {@code place} is its file and line number. */
    public record Row(String place, Map<String, Integer> columns, List<String> cells) {
        /** The text of a cell, which is empty if the line ends before it. */
        public String text(String column) {
            int index = Objects.requireNonNull(columns.get(column.toLowerCase(Locale.ROOT)), column);
            return index < cells.size() ? cells.get(index) : "";
        }

        public double number(String column) {
            String text = text(column);
            double value =
                    NUMBER.matcher(text).matches() ? Double.parseDouble(text.replaceAll("[dD]", "e")) : Double.NaN;
            if (!Double.isFinite(value)) {
                throw new RequestException(column + " must be a number, not " + Words.quote(text) + "."
                        + (text.contains(",")
                                ? " Write decimals with a point, and thousands without a separator."
                                : ""));
            }
            return value;
        }
    }

    /**
     * The rows below the first line that names the first required column. Blank lines and # comments are passed over.
     */
    public static Iterator<Row> rows(String text, String source, List<String> required) {
        Iterator<String> lines = text.lines().iterator();
        int number = 0;
        while (lines.hasNext()) {
            String line = lines.next();
            number++;
            for (char separator : "\t;,|".toCharArray()) {
                List<String> names = cells(line.toLowerCase(Locale.ROOT), separator);
                if (!isComment(line) && names.size() > 1 && names.contains(required.get(0))) {
                    return rows(
                            lines,
                            number,
                            source,
                            separator,
                            columns(names, required, source + ":" + number),
                            names.size());
                }
            }
        }
        throw new RequestException(source + " has no header line that names the columns " + String.join(", ", required)
                + ", separated by tabs.");
    }

    private static Iterator<Row> rows(
            Iterator<String> lines,
            int header,
            String source,
            char separator,
            Map<String, Integer> columns,
            int width) {
        AtomicInteger number = new AtomicInteger(header);
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(lines, Spliterator.ORDERED), false)
                .map(line -> new Row(
                        source + ":" + number.incrementAndGet(),
                        columns,
                        isComment(line) ? List.of() : cells(line, separator)))
                .filter(row -> !row.cells.stream().allMatch(String::isEmpty))
                .map(row -> {
                    if (row.cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                        throw new RequestException(row.place + ": this line has more cells than the header has names.");
                    }
                    return row;
                })
                .iterator();
    }

    private static Map<String, Integer> columns(List<String> names, List<String> required, String place) {
        for (String name : required) {
            int count = Collections.frequency(names, name.toLowerCase(Locale.ROOT));
            if (count != 1) {
                throw new RequestException(
                        place + ": the header must name the column " + name + " once, not " + count + " times.");
            }
        }
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> i, (a, b) -> a));
    }

    private static boolean isComment(String line) {
        return line.stripLeading().startsWith("#");
    }

    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (char c : TextFile.straightQuotes(TextFile.plain(line)).toCharArray()) {
            if (c == '"') {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString().strip());
        return cells;
    }
}
