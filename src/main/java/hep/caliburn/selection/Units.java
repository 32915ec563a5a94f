package hep.caliburn.selection;

import hep.caliburn.request.RequestException;
import hep.caliburn.request.Words;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The units of the cut language. Values are kept in GeV and degrees. */
public final class Units {
    static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    static final Pattern UNIT = Pattern.compile(
            "(?i)([kMGT])eV(\\s*(?:\\^|\\*\\*)\\s*2|2|\u00b2)?(?!\\w)|\u00b0|(?:deg(?:rees?)?|(m?rad))(?!\\w)");

    private static final Pattern SIZE = Pattern.compile("(?<![\\w.])(" + NUMBER + ")\\s*(" + UNIT + ")");
    private static final Map<String, Double> PREFIXES = Map.of("k", 1e-6, "m", 1e-3, "g", 1.0, "t", 1e3);

    /** A unit, with its size in GeV and degrees. */
    record Unit(double size, Dimension dimension) {}

    private Units() {}

    /** The unit of a text that matches {@link #UNIT}. */
    static Unit named(String text) {
        MatchResult parts = UNIT.matcher(text).results().findFirst().orElseThrow();
        if (parts.group(1) == null) {
            double size = parts.group(3) == null ? 1 : Observable.DEGREES / (text.length() == 3 ? 1 : 1e3);
            return new Unit(size, Dimension.ANGLE.asStated());
        }
        double size = Objects.requireNonNull(PREFIXES.get(parts.group(1).toLowerCase(Locale.ROOT)));
        return parts.group(2) == null
                ? new Unit(size, Dimension.ENERGY.asStated())
                : new Unit(size * size, Dimension.ENERGY_SQUARED.asStated());
    }

    /** A cut or an observable as it is, or if a unit does not fit, with bare numbers of the same sizes. */
    public static String withoutMisfits(String text) {
        if (!SIZE.matcher(text).find()) {
            return text;
        }
        try {
            new CutParser(text, UnaryOperator.identity(), Definitions.NONE).whole();
            return text;
        } catch (RequestException e) {
            return e.getCause() instanceof Dimension.Mismatch ? bare(text) : text;
        }
    }

    /** The text with each number in GeV or degrees, and no unit. */
    public static String bare(String text) {
        return SIZE.matcher(text)
                .replaceAll(size -> Words.number(Double.parseDouble(size.group(1)) * named(size.group(2)).size));
    }
}
