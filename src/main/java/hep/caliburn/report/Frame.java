package hep.caliburn.report;

import hep.caliburn.report.Figure.Anchor;
import org.jspecify.annotations.Nullable;

/** A pair of axes on a figure. */
record Frame(Figure figure, Scale x, Scale y) {
    static final double WIDTH = 640;
    static final double HEIGHT = 440;
    static final double LEFT = 84;
    static final double RIGHT = 616;
    static final double TOP = 42;
    static final double BOTTOM = 382;

    private static final double TICK = 6;

    static Figure titled(String title, double height) {
        Figure figure = new Figure(WIDTH, height);
        figure.text(title, LEFT, 28, Math.max(9, Math.min(18, 1000.0 / Math.max(1, title.length()))), Anchor.START);
        return figure;
    }

    void grid() {
        y.ticks().forEach(tick -> figure.line(Figure.FAINT, 1, x.from(), y.at(tick), x.to(), y.at(tick)));
    }

    /** Draws the axes; without a title for x, its numbers are left to a frame below. */
    void axes(@Nullable String xTitle, String yTitle) {
        figure.line(
                Figure.INK,
                1.2,
                x.from(),
                y.from(),
                x.to(),
                y.from(),
                x.to(),
                y.to(),
                x.from(),
                y.to(),
                x.from(),
                y.from());
        for (double tick : x.ticks()) {
            figure.line(Figure.INK, 1, x.at(tick), y.from(), x.at(tick), y.from() - TICK);
            if (xTitle != null) {
                figure.text(x.label(tick), x.at(tick), y.from() + 20, 15, Anchor.MIDDLE);
            }
        }
        for (double tick : y.ticks()) {
            figure.line(Figure.INK, 1, x.from(), y.at(tick), x.from() + TICK, y.at(tick));
            figure.text(y.label(tick), x.from() - 7, y.at(tick) + 5, 15, Anchor.END);
        }
        if (xTitle != null) {
            figure.text(x.title(xTitle), x.to(), y.from() + 44, 16, Anchor.END);
        }
        upright(y.title(yTitle), 22);
    }

    void upright(String title, double at) {
        figure.marks.add(new Figure.Label(title, at, (y.from() + y.to()) / 2, 16, Anchor.MIDDLE, true, Figure.INK));
    }

    void errorBar(int colour, double at, double value, double error) {
        figure.line(colour, 1.2, x.at(at), y.at(value - error), x.at(at), y.at(value + error));
    }
}
