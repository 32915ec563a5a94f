package hep.caliburn.request;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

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

    /** Asks "Did you mean ...?" with the candidate that is fewest edits away. */
    public static String suggest(String word, Collection<String> candidates) {
        String typed = quote(word).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> Math.min(
                        distance(typed, quote(candidate)),
                        distance(typed, quote(candidate.substring(candidate.lastIndexOf('.') + 1))))))
                .map(nearest -> "Did you mean " + quote(nearest) + "?")
                .orElse("");
    }

    private static int distance(String typed, String candidate) {
        String wanted = candidate.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, wanted.length()).toArray();
        for (int i = 0; i < typed.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < wanted.length(); j++) {
                int replaced = diagonal + (typed.charAt(i) == wanted.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[wanted.length()];
    }
}
