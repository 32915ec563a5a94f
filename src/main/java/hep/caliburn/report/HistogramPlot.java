package hep.caliburn.report;

import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.report.Figure.Anchor;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** One-dimensional histograms: alone, overlaid above their ratios to the first, or stacked. */
final class HistogramPlot {
    /** Okabe and Ito's colours and three of Tol's, which stay apart for colour-blind readers. */
    static final int[] COLOURS = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555, 0x882255, 0x999933, 0x332288
    };

    private static final double RATIO_HEIGHT = 110;

    private final List<Series> series;
    private final Axis axis;
    private final Figure figure;
    private final Scale x;

    /** A histogram with its name in the legend; {@code index} picks its colour. */
    record Series(String label, int index, Histogram histogram) {
        int colour() {
            return COLOURS[index % COLOURS.length];
        }

        List<Histogram.Bin> inRange() {
            return histogram.bins().subList(1, histogram.bins().size() - 1);
        }
    }

    private HistogramPlot(List<Series> series, double height) {
        this.series = series;
        axis = series.get(0).histogram.axes().get(0);
        figure = Frame.titled(series.get(0).histogram.title(), height);
        x = new Scale(axis.edge(0), axis.edge(axis.bins()), false, Frame.LEFT, Frame.RIGHT);
    }

    static Figure of(List<Series> series, String heightTitle, boolean stacked, boolean logarithmic, boolean legend) {
        List<Series> shown = new ArrayList<>(series);
        for (int i = 1; stacked && i < shown.size(); i++) {
            shown.set(
                    i,
                    new Series(
                            shown.get(i).label,
                            shown.get(i).index,
                            shown.get(i).histogram.plus(shown.get(i - 1).histogram)));
        }
        boolean ratio = series.size() > 1 && !stacked;
        HistogramPlot plot = new HistogramPlot(shown, Frame.HEIGHT + (ratio ? RATIO_HEIGHT : 0));
        Frame frame = plot.frame(logarithmic);
        frame.grid();
        for (int i = shown.size() - 1; i >= 0 && !ratio; i--) {
            plot.fill(frame, shown.get(i));
        }
        shown.forEach(one -> plot.outline(frame, one));
        frame.axes(ratio ? null : plot.axis.label(), heightTitle);
        if (ratio) {
            plot.ratios();
        }
        if (legend) {
            plot.legend(stacked);
        }
        return plot.figure;
    }

    private Frame frame(boolean logarithmic) {
        DoubleSummaryStatistics heights = series.stream()
                .flatMap(one -> one.inRange().stream())
                .filter(bin -> bin.height() > 0)
                .mapToDouble(bin -> bin.height() + bin.error())
                .summaryStatistics();
        double top = heights.getCount() == 0 ? 1 : heights.getMax();
        double headroom = series.size() > 1 ? 1 / Math.max(0.5, 0.93 - 0.06 * series.size()) : 1.08;
        double bottom = Math.max(top * 1e-6, Math.min(heights.getMin() / 2, top / 20));
        Scale y = logarithmic
                ? new Scale(bottom, bottom * Math.pow(top / bottom, headroom), true, Frame.BOTTOM, Frame.TOP)
                : new Scale(0, top * headroom, false, Frame.BOTTOM, Frame.TOP);
        return new Frame(figure, x, y);
    }

    private void fill(Frame frame, Series one) {
        int pale = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            pale |= (((one.colour() >> shift & 0xFF) + 3 * 0xFF) / 4) << shift;
        }
        figure.area(pale, steps(frame, one));
    }

    private void outline(Frame frame, Series one) {
        figure.line(one.colour(), 1.8, steps(frame, one));
        for (int bin = 1; bin <= axis.bins(); bin++) {
            Histogram.Bin content = one.histogram.bins().get(bin);
            if (content.error() > 0) {
                frame.errorBar(one.colour(), centre(bin), content.height(), content.error());
            }
        }
    }

    private double[] steps(Frame frame, Series one) {
        DoubleStream.Builder points =
                DoubleStream.builder().add(x.from()).add(frame.y().from());
        for (int bin = 1; bin <= axis.bins(); bin++) {
            double height = frame.y().at(one.histogram.bins().get(bin).height());
            points.add(x.at(axis.edge(bin - 1)))
                    .add(height)
                    .add(x.at(axis.edge(bin)))
                    .add(height);
        }
        return points.add(x.to()).add(frame.y().from()).build().toArray();
    }

    private void ratios() {
        record Ratio(int colour, double at, double value, double error) {}
        List<Ratio> ratios = new ArrayList<>();
        for (Series one : series.subList(1, series.size())) {
            for (int bin = 1; bin <= axis.bins(); bin++) {
                Histogram.Bin above = one.histogram.bins().get(bin);
                Histogram.Bin below = series.get(0).histogram.bins().get(bin);
                if (below.height() > 0) {
                    double value = above.height() / below.height();
                    ratios.add(new Ratio(
                            one.colour(),
                            centre(bin),
                            value,
                            Math.hypot(above.error(), value * below.error()) / below.height()));
                }
            }
        }
        // The range follows the well-measured ratios; any other that falls outside gets an arrow.
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(0.98, 1.02),
                        ratios.stream()
                                .filter(ratio -> ratio.error < 0.2 * ratio.value && ratio.value < 10)
                                .mapToDouble(Ratio::value))
                .summaryStatistics();
        double margin = 0.2 * (range.getMax() - range.getMin());
        Scale y = new Scale(
                range.getMin() - margin,
                range.getMax() + margin,
                false,
                Frame.BOTTOM + RATIO_HEIGHT,
                Frame.BOTTOM + 12);
        Frame frame = new Frame(figure, x, y);
        frame.grid();
        figure.line(series.get(0).colour(), 1.4, x.from(), y.at(1), x.to(), y.at(1));
        for (Ratio ratio : ratios) {
            double at = x.at(ratio.at);
            double inward = ratio.value > y.high() ? 7 : ratio.value < y.low() ? -7 : 0;
            if (inward == 0) {
                frame.errorBar(ratio.colour, ratio.at, ratio.value, ratio.error);
                figure.dot(ratio.colour, at, y.at(ratio.value), 2.4);
            } else {
                figure.area(
                        ratio.colour,
                        at,
                        y.at(ratio.value),
                        at - 3,
                        y.at(ratio.value) + inward,
                        at + 3,
                        y.at(ratio.value) + inward);
            }
        }
        frame.axes(axis.label(), "ratio");
    }

    /** That of a stack runs from its top down, as the layers do. */
    private void legend(boolean stacked) {
        for (int i = 0; i < series.size(); i++) {
            double y = Frame.TOP + 22 + 20 * (stacked ? series.size() - 1 - i : i);
            figure.line(series.get(i).colour(), 3, Frame.RIGHT - 40, y - 5, Frame.RIGHT - 14, y - 5);
            figure.text(series.get(i).label, Frame.RIGHT - 48, y, 15, Anchor.END);
        }
    }

    private double centre(int bin) {
        return (axis.edge(bin - 1) + axis.edge(bin)) / 2;
    }
}
