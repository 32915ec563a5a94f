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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
     * The other required columns hold energies, which the rows give in GeV and with a decimal point.
     */
    public static Iterator<Row> rows(String text, String source, List<String> required) {
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            for (char separator : "\t;,|".toCharArray()) {
                List<String> heads = cells(line, separator);
                List<String> names = EnergyColumns.names(heads, required);
                if (!isComment(line) && names.size() > 1 && names.contains(required.get(0))) {
                    String place = source + ":" + (index + 1);
                    Row header = new Row(place, columns(names, required, place), heads);
                    return new Table(source, lines, separator, index, header)
                            .rows(required.subList(1, required.size()));
                }
            }
        }
        throw new RequestException(source + " has no header line that names the columns " + String.join(", ", required)
                + ", separated by tabs.");
    }

    /** The lines of a file, of which the one at {@code start} is the header. */
    private record Table(String source, List<String> lines, char separator, int start, Row header) {
        Iterator<Row> rows(List<String> energies) {
            EnergyColumns columns = new EnergyColumns(header, energies);
            // Units stand above the header or before the first point, also as a comment.
            int first = 0;
            for (; first < lines.size(); first++) {
                Row row = row(first);
                if (first != start && columns.namesUnits(row, first > start && !isComment(lines.get(first)))) {
                    columns.takeUnits(row);
                } else if (first > start && holdsData(first, row)) {
                    break;
                }
            }
            columns.requireUnits();
            if (!energies.isEmpty()) {
                data(first).forEach(columns::noteDecimalMarks);
            }
            return data(first).map(this::checked).map(columns::inGeV).iterator();
        }

        private Stream<Row> data(int first) {
            return IntStream.range(first, lines.size()).boxed().mapMulti((index, rows) -> {
                Row row = row(index);
                if (holdsData(index, row)) {
                    rows.accept(row);
                }
            });
        }

        private Row row(int index) {
            return new Row(source + ":" + (index + 1), header.columns, cells(lines.get(index), separator));
        }

        private boolean holdsData(int index, Row row) {
            return !isComment(lines.get(index)) && !row.cells.stream().allMatch(String::isEmpty);
        }

        private Row checked(Row row) {
            if (row.cells.stream().skip(header.cells.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new RequestException(row.place + ": this line has more cells than the header has names."
                        + (separator == ',' ? " With decimal commas, separate the cells by semicolons or tabs." : ""));
            }
            return row;
        }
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
