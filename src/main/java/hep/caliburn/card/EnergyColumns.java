package hep.caliburn.card;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units and the decimal mark of a table's energies and momenta. What the table leaves open is refused. */
final class EnergyColumns {
    /** The power of ten that turns each unit into GeV. */
    private static final Map<String, Integer> POWERS = Map.of("ev", -9, "kev", -6, "mev", -3, "gev", 0, "tev", 3);

    private static final Pattern UNIT = Pattern.compile("(?i)[\\[(]? ?(?:in )?([a-z]?ev)(?: ?/ ?c)? ?[\\])]?");

    /** A name with a unit, as in "E3 [MeV]", "E3/MeV" or "E3_MeV". */
    private static final Pattern HEAD =
            Pattern.compile("(?i)([\\w ]+?)(?: ?([\\[(].*[\\])])|(?: in | ?/ ?|[_ ])([a-z]?ev(?:/c)?))");

    /** Sign, digits with their marks, exponent, unit. */
    private static final Pattern CELL =
            Pattern.compile("([-+]?)([\\d.,' ]*[\\d.,])(?:[eEdD]([-+]?\\d{1,4}))?" + " ?([a-zA-Z]?[eE][vV](?:/c)?)?");

    private static final Pattern PLAIN = Pattern.compile("\\d+[.,]?\\d*|[.,]\\d+");

    /** Thousands that cannot be decimals: another mark follows them, or theirs is a space or an apostrophe. */
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(?:(?:\\.\\d{3})++,\\d+|(?:,\\d{3})++\\.\\d+|(?:[ ']\\d{3})++(?:[.,]\\d+)?)");

    /** 1,234 and 1.234 are a little over one to some, and over a thousand to others. */
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final Sheet.Row header;
    private final List<String> names;
    private final Map<String, Integer> powers = new HashMap<>();
    private boolean decimalPoints;
    private boolean decimalCommas;

    EnergyColumns(Sheet.Row header, List<String> names) {
        this.header = header;
        this.names = names;
        for (String name : names) {
            Matcher head = HEAD.matcher(header.text(name));
            if (head.matches()) {
                powers.put(name, power(Objects.requireNonNullElse(head.group(2), head.group(3)), name, header));
            }
        }
    }

    /** A header's names in lower case. One that is missing as it stands may have a unit, or a space for a _. */
    static List<String> names(List<String> heads, List<String> required) {
        List<String> names =
                heads.stream().map(head -> head.toLowerCase(Locale.ROOT)).toList();
        return names.stream()
                .map(name -> {
                    Matcher head = HEAD.matcher(name);
                    String bare = (head.matches() ? head.group(1) : name).replace(' ', '_');
                    return required.stream().anyMatch(bare::equalsIgnoreCase) && !names.contains(bare) ? bare : name;
                })
                .toList();
    }

    /** Whether this is a row of units. Where {@code expected}, one with unknown units counts too, to be refused. */
    boolean namesUnits(Sheet.Row row, boolean expected) {
        List<String> cells =
                names.stream().map(row::text).filter(cell -> !cell.isEmpty()).toList();
        return !cells.isEmpty()
                && cells.stream()
                        .allMatch(cell -> UNIT.matcher(cell).matches()
                                || (expected && cell.chars().noneMatch(Character::isDigit)));
    }

    void takeUnits(Sheet.Row row) {
        for (String name : names) {
            if (!row.text(name).isEmpty()) {
                powers.put(name, agreed(row.text(name), name, row));
            }
        }
    }

    /** A column with no unit is in GeV, unless another column casts doubt on that. */
    void requireUnits() {
        boolean other = powers.values().stream().anyMatch(power -> power != 0);
        for (String name : names) {
            if (other && !powers.containsKey(name)) {
                throw new RequestException(header.place() + ": the column " + name
                        + " has no unit, and others are not in GeV. Give each energy and momentum its unit.");
            }
        }
    }

    /** Learns the table's decimal mark from the numbers that leave no doubt of it. */
    void noteDecimalMarks(Sheet.Row row) {
        for (String name : names) {
            Matcher cell = CELL.matcher(row.text(name));
            if (cell.matches() && isNumber(cell) && !isDoubtful(cell)) {
                int balance = cell.group(2).lastIndexOf(',') - cell.group(2).lastIndexOf('.');
                decimalCommas |= balance > 0;
                decimalPoints |= balance < 0;
            }
        }
    }

    /** The row with plain numbers in GeV. A cell that is no number stays, for its reader to refuse. */
    Sheet.Row inGeV(Sheet.Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        for (String name : names) {
            Matcher cell = CELL.matcher(row.text(name));
            if (cell.matches() && isNumber(cell)) {
                int power = cell.group(4) == null ? powers.getOrDefault(name, 0) : agreed(cell.group(4), name, row);
                int exponent = cell.group(3) == null ? 0 : Integer.parseInt(cell.group(3));
                // Moving the exponent rounds nothing, so every unit gives the same bits.
                cells.set(
                        Objects.requireNonNull(row.columns().get(name.toLowerCase(Locale.ROOT))),
                        cell.group(1) + digits(cell, name, row) + "e" + (exponent + power));
            }
        }
        return new Sheet.Row(row.place(), row.columns(), cells);
    }

    private String digits(Matcher cell, String name, Sheet.Row row) {
        String digits = cell.group(2);
        boolean comma = digits.lastIndexOf(',') > digits.lastIndexOf('.');
        if (isDoubtful(cell) && (comma ? decimalPoints || !decimalCommas : decimalCommas)) {
            throw new RequestException(
                    row.place() + ": in " + name + " = " + Words.quote(cell.group()) + ", the "
                            + (comma ? "comma" : "point")
                            + " may mark decimals or thousands. Write all decimals with a point, and thousands without a separator.");
        }
        return digits.replace(comma ? "." : ",", "")
                .replace(" ", "")
                .replace("'", "")
                .replace(',', '.');
    }

    private static boolean isNumber(Matcher cell) {
        return PLAIN.matcher(cell.group(2)).matches()
                || GROUPED.matcher(cell.group(2)).matches();
    }

    private static boolean isDoubtful(Matcher cell) {
        return cell.group(3) == null && DOUBTFUL.matcher(cell.group(2)).matches();
    }

    private int agreed(String unit, String name, Sheet.Row row) {
        int power = power(unit, name, row);
        if (powers.getOrDefault(name, power) != power) {
            throw new RequestException(row.place() + ": " + name + " is in " + Words.quote(unit)
                    + " here, but its column has another unit. Keep one.");
        }
        return power;
    }

    private static int power(String text, String name, Sheet.Row row) {
        Matcher unit = UNIT.matcher(text);
        // Case is free, but for the one spelling that means milli.
        Integer power = unit.matches() && !unit.group(1).equals("meV")
                ? POWERS.get(unit.group(1).toLowerCase(Locale.ROOT))
                : null;
        if (power == null) {
            throw new RequestException(row.place() + ": " + name + " has the unit " + Words.quote(text)
                    + ". Use GeV, or one of eV, keV, MeV and TeV.");
        }
        return power;
    }
}
