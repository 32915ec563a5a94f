package hep.caliburn.report;

import hep.caliburn.io.Formats;
import hep.caliburn.request.RequestException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A drawing as a list of marks, free of any graphics library. Units are pixels, from the top left; colours are RGB. */
public final class Figure {
    static final int INK = 0x222222;
    static final int FAINT = 0xE2E2E2;

    final double width;
    final double height;
    final List<Mark> marks = new ArrayList<>();

    /** Which part of a text stands at its position. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    sealed interface Mark {}

    /** A line through points, given as x, y, x, y, ...; with a width of 0, the area inside. */
    record Trace(List<Double> points, int colour, double width, double dash) implements Mark {}

    /** Text, with y at its baseline; an upright one reads from the bottom. */
    record Label(String text, double x, double y, double size, Anchor anchor, boolean upright, int colour)
            implements Mark {}

    record Inset(Figure figure, double x, double y) implements Mark {}

    Figure(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** Figures in rows. */
    static Figure grid(List<Figure> figures, int columns) {
        double cellWidth =
                figures.stream().mapToDouble(figure -> figure.width).max().orElse(1);
        double cellHeight =
                figures.stream().mapToDouble(figure -> figure.height).max().orElse(1);
        int rows = (figures.size() + columns - 1) / columns;
        Figure grid = new Figure(cellWidth * Math.min(columns, figures.size()), cellHeight * rows);
        for (int i = 0; i < figures.size(); i++) {
            int row = i / columns;
            grid.marks.add(new Inset(figures.get(i), cellWidth * (i % columns), cellHeight * row));
        }
        return grid;
    }

    void line(int colour, double lineWidth, double... points) {
        marks.add(new Trace(DoubleStream.of(points).boxed().toList(), colour, lineWidth, 0));
    }

    void area(int colour, double... points) {
        line(colour, 0, points);
    }

    void box(int colour, double left, double top, double right, double bottom) {
        area(colour, left, top, right, top, right, bottom, left, bottom);
    }

    void dot(int colour, double x, double y, double radius) {
        area(
                colour,
                IntStream.range(0, 24)
                        .mapToDouble(i -> {
                            double angle = Math.PI / 6 * (i >> 1);
                            return i % 2 == 0 ? x + radius * Math.cos(angle) : y + radius * Math.sin(angle);
                        })
                        .toArray());
    }

    void text(String text, double x, double y, double size, Anchor anchor) {
        marks.add(new Label(text, x, y, size, anchor, false, INK));
    }

    /** The file of a name that ends in .svg, .pdf, .png or .html. */
    public byte[] render(Path name) {
        requireExtension(name);
        if (Formats.endsWith(name, ".html")) {
            return Html.page("Caliburn", InlineSvg.of(this));
        }
        requireGraphics(name);
        return paint(name);
    }

    /**
     * Refuses a name that ends like no plot, nor in one of some other extensions, and a picture that this machine
     * cannot draw. Call it before the work that the plot is to show.
     */
    public static void requireFormat(Path name, String... others) {
        requireExtension(name, others);
        if (Stream.of(".svg", ".pdf", ".png").anyMatch(extension -> Formats.endsWith(name, extension))) {
            requireGraphics(name);
        }
    }

    private byte[] paint(Path name) {
        return Formats.endsWith(name, ".png") ? Painter.png(this) : VectorFile.of(this, Formats.endsWith(name, ".pdf"));
    }

    /** Java has no call that asks for its fonts and native libraries without failing, so a trial picture tells. */
    private static void requireGraphics(Path name) {
        Figure trial = new Figure(16, 16);
        trial.text("x", 0, 12, 12, Anchor.START);
        try {
            trial.paint(name);
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            String cause = e instanceof NoClassDefFoundError
                            && String.valueOf(e.getMessage()).contains("org/freehep")
                    ? "FreeHEP is not on the class path. Add freehep-graphicsio-svg and freehep-graphicsio-pdf"
                    : "Java finds no fonts or no graphics library on this machine. Install fontconfig and a font";
            throw new RequestException(
                    "cannot draw " + name + ": " + cause + ", or write .html, which needs neither.", e);
        }
    }

    private static void requireExtension(Path name, String... others) {
        List<String> known =
                Stream.concat(Stream.of(others), Report.EXTENSIONS.stream()).toList();
        if (known.stream().noneMatch(extension -> Formats.endsWith(name, extension))) {
            throw new RequestException("the name " + name + " does not tell its format. End it with one of "
                    + String.join(", ", known) + ".");
        }
    }
}
