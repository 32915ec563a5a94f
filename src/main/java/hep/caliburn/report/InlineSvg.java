package hep.caliburn.report;

import hep.caliburn.io.Markup;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** A figure as markup within a page. It needs no fonts and no AWT, which batch nodes often lack. */
final class InlineSvg {
    private InlineSvg() {}

    static String of(Figure figure) {
        StringBuilder svg = new StringBuilder("<svg viewBox=\"0 0 " + number(figure.width) + " " + number(figure.height)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" role=\"img\">\n");
        append(figure, svg);
        return svg.append("</svg>\n").toString();
    }

    private static void append(Figure figure, StringBuilder svg) {
        for (Figure.Mark mark : figure.marks) {
            if (mark instanceof Figure.Trace trace) {
                svg.append("<polyline points=\"")
                        .append(trace.points().stream().map(InlineSvg::number).collect(Collectors.joining(" ")));
                svg.append(
                                trace.width() == 0
                                        ? "\" fill=\""
                                        : "\" fill=\"none\" stroke-width=\"" + number(trace.width()) + "\" stroke=\"")
                        .append(colour(trace.colour()));
                svg.append(trace.dash() > 0 ? "\" stroke-dasharray=\"" + number(trace.dash()) : "")
                        .append("\"/>\n");
            } else if (mark instanceof Figure.Label label) {
                svg.append("<text transform=\"translate(" + number(label.x()) + " " + number(label.y())
                        + (label.upright() ? ") rotate(-90" : "")
                        + ")\" font-size=\"" + number(label.size()) + "\" text-anchor=\""
                        + label.anchor().name().toLowerCase(Locale.ROOT)
                        + "\" fill=\"" + colour(label.colour()) + "\">" + Markup.escape(label.text()) + "</text>\n");
            } else if (mark instanceof Figure.Inset inset) {
                svg.append("<g transform=\"translate(" + number(inset.x()) + " " + number(inset.y()) + ")\">\n");
                append(inset.figure(), svg);
                svg.append("</g>\n");
            }
        }
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1).toPlainString();
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }
}
