package hep.caliburn.request;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Numbers and suggestions in messages, the same in every locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 120;

    private Words() {}

    public static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    /** The shortest decimal that reads back as this number; unlike {@code Double.toString}, the same on every JDK. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal shortest = exact;
        for (int digits = 1; digits <= 17; digits++) {
            shortest = exact.round(new MathContext(digits)).stripTrailingZeros();
            if (shortest.doubleValue() == value) {
                break;
            }
        }
        double size = Math.abs(value);
        return size >= 1e-6 && size < 1e15 ? shortest.toPlainString() : shortest.toString();
    }

    /** Seventeen digits, which always read back as the same number. */
    public static String exact(double value) {
        return value == Math.rint(value * 1e3) / 1e3
                ? number(value)
                : new BigDecimal(value, new MathContext(17)).toString();
    }

    /** Sorted numbers with runs shortened, such as "0-3,7". */
    public static String ranges(List<Integer> numbers) {
        StringJoiner text = new StringJoiner(",");
        int start = 0;
        for (int i = 0; i < numbers.size(); i++) {
            if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
                text.add((start < i ? numbers.get(start) + "-" : "") + numbers.get(i));
                start = i + 1;
            }
        }
        return text.toString();
    }

    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? number(new BigDecimal(value).round(new MathContext(digits)).doubleValue())
                : number(value);
    }

    /** A value with two digits of its error, such as {@code 0.36017 +- 0.00013}. */
    public static String measurement(double value, double error) {
        if (!(error > 0) || !Double.isFinite(value + error)) {
            return rounded(value, 6) + " +- " + number(error);
        }
        BigDecimal uncertainty = new BigDecimal(error).round(new MathContext(2));
        return new BigDecimal(value)
                        .setScale(uncertainty.scale(), RoundingMode.HALF_EVEN)
                        .toPlainString() + " +- " + uncertainty.toPlainString();
    }

    /** A user's text in quotes, on one line and of bounded length. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** Asks "Did you mean ...?" if a candidate is but a slip of the fingers away; otherwise it is empty. */
    public static String suggest(String word, Collection<String> candidates) {
        return hint(word, candidates, Map.of()).strip();
    }

    /**
     * The same after a space, to follow a sentence. Of a dotted name the last part counts.
     *
     * @param synonyms the candidates for words, in lower case, that mean the same
     */
    public static String hint(String word, Collection<String> candidates, Map<String, String> synonyms) {
        String typed = lastPart(word.substring(0, Math.min(word.length(), LONGEST_QUOTE)));
        // One letter turns a short name into another with a meaning of its own.
        int slips = typed.length() < 4 ? 0 : typed.length() < 8 ? 1 : 2;
        return Optional.ofNullable(synonyms.get(typed))
                .or(() -> candidates.stream()
                        .min(Comparator.comparingInt(candidate -> distance(typed, lastPart(candidate))))
                        .filter(nearest -> distance(typed, lastPart(nearest)) <= slips))
                .map(nearest -> " Did you mean " + quote(nearest) + "?")
                .orElse("");
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The number of letters added, dropped, replaced or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                edits[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1),
                                Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
