package hep.caliburn.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Measurements with their errors. */
public final class PointPlot {
    /** A value at x. */
    public record Measurement(double x, double y, double error) {}

    private PointPlot() {}

    /** A plot of the points; {@code joined} draws a line through them. */
    public static Figure of(String title, String xTitle, String yTitle, List<Measurement> points, boolean joined) {
        Figure figure = Frame.titled(title, Frame.HEIGHT);
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Measurement::x).summaryStatistics();
        double low = points.stream().mapToDouble(point -> point.y - point.error).reduce(0, Math::min);
        double high =
                points.stream().mapToDouble(point -> point.y + point.error).reduce(1e-30, Math::max);
        double margin = xs.getMax() > xs.getMin() ? 0.03 * (xs.getMax() - xs.getMin()) : 1;
        Frame frame = new Frame(
                figure,
                new Scale(xs.getMin() - margin, xs.getMax() + margin, false, Frame.LEFT, Frame.RIGHT),
                new Scale(1.1 * low, 1.1 * high, false, Frame.BOTTOM, Frame.TOP));
        frame.grid();
        int colour = HistogramPlot.COLOURS[0];
        if (joined) {
            figure.line(
                    colour,
                    1.5,
                    points.stream()
                            .sorted(Comparator.comparingDouble(Measurement::x))
                            .flatMapToDouble(point -> DoubleStream.of(
                                    frame.x().at(point.x), frame.y().at(point.y)))
                            .toArray());
        }
        for (Measurement point : points) {
            frame.errorBar(colour, point.x, point.y, point.error);
            figure.dot(colour, frame.x().at(point.x), frame.y().at(point.y), 3);
        }
        frame.axes(xTitle, yTitle);
        return figure;
    }
}
