package hep.caliburn.report;

import hep.caliburn.request.Words;
import java.util.List;
import java.util.stream.IntStream;

/** The map from the values of an axis to pixels, with round numbers to mark on it. */
record Scale(double low, double high, boolean logarithmic, double from, double to) {
    private static final String SUPERSCRIPTS = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";

    /** A value beyond the range is put on its edge. */
    double at(double value) {
        double bounded = Math.max(low, Math.min(high, value));
        double part = logarithmic ? Math.log(bounded / low) / Math.log(high / low) : (bounded - low) / (high - low);
        return from + part * (to - from);
    }

    List<Double> ticks() {
        double room = Math.max(3, Math.abs(to - from) / (to > from ? 80 : 48));
        if (logarithmic) {
            int first = (int) Math.ceil(Math.log10(low));
            int last = (int) Math.floor(Math.log10(high));
            int step = (int) Math.ceil((last - first + 1) / (room + 2));
            return IntStream.rangeClosed(first, last)
                    .filter(n -> n % step == 0)
                    .mapToObj(n -> Math.pow(10, n))
                    .toList();
        }
        double rough = (high - low) / room;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough > 7 * decade ? 10 : rough > 3.2 * decade ? 5 : rough > 1.5 * decade ? 2 : 1);
        double first = Math.ceil(low / step - 1e-9);
        return IntStream.range(0, 40)
                .mapToObj(n -> (first + n) * step)
                .filter(value -> value <= high + 1e-9 * step)
                .toList();
    }

    /** The power of ten that the labels leave out, so that they stay short. */
    int exponent() {
        int decade = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
        return logarithmic || (decade > -3 && decade < 5) ? 0 : 3 * Math.floorDiv(decade, 3);
    }

    String label(double value) {
        return logarithmic
                ? power((int) Math.round(Math.log10(value)))
                : Words.rounded(value / Math.pow(10, exponent()), 10).replace('-', '\u2212');
    }

    /** An axis title with the factor that the labels leave out. */
    String title(String title) {
        if (exponent() == 0) {
            return title;
        }
        int unit = title.lastIndexOf('[');
        return unit < 0
                ? title + " [" + power(exponent()) + "]"
                : title.substring(0, unit + 1) + power(exponent()) + " " + title.substring(unit + 1);
    }

    private static String power(int exponent) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(exponent)
                .chars()
                .forEach(c -> text.append(c == '-' ? '\u207b' : SUPERSCRIPTS.charAt(c - '0')));
        return exponent == 0 ? "1" : text.toString();
    }
}
