package hep.caliburn.report;

import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Histogram;
import java.util.stream.IntStream;

/** A two-dimensional histogram in colours, with their scale beside it. */
final class HeatMap {
    /** From pale yellow through green to dark blue, darker at every step. */
    private static final int[] RAMP = {0xFFFBD6, 0xB9E3A8, 0x45B5B0, 0x2368AC, 0x101A5C};

    private static final double RIGHT = Frame.RIGHT - 92;
    private static final int BAR_STEPS = 64;

    private HeatMap() {}

    static Figure of(Histogram histogram, String title, String heightTitle, boolean logarithmic) {
        Figure figure = Frame.titled(title, Frame.HEIGHT);
        Axis across = histogram.axes().get(0);
        Axis up = histogram.axes().get(1);
        Scale x = new Scale(across.edge(0), across.edge(across.bins()), false, Frame.LEFT, RIGHT);
        Scale y = new Scale(up.edge(0), up.edge(up.bins()), false, Frame.BOTTOM, Frame.TOP);
        double top = IntStream.rangeClosed(1, up.bins())
                .mapToDouble(j -> IntStream.rangeClosed(1, across.bins())
                        .mapToDouble(i -> histogram.bin(i, j).height())
                        .max()
                        .orElse(0))
                .filter(height -> height > 0)
                .max()
                .orElse(1);
        Scale z = new Scale(logarithmic ? top * 1e-4 : 0, top, logarithmic, Frame.BOTTOM, Frame.TOP);
        for (int j = 1; j <= up.bins(); j++) {
            for (int i = 1; i <= across.bins(); i++) {
                double height = histogram.bin(i, j).height();
                if (height > 0) {
                    // Cells overlap a little, or their seams would show.
                    figure.box(
                            colour((z.at(height) - z.from()) / (z.to() - z.from())),
                            x.at(across.edge(i - 1)),
                            y.at(up.edge(j)) - 0.5,
                            x.at(across.edge(i)) + 0.5,
                            y.at(up.edge(j - 1)));
                }
            }
        }
        Frame frame = new Frame(figure, x, y);
        frame.axes(across.label(), up.label());
        double step = (Frame.BOTTOM - Frame.TOP) / BAR_STEPS;
        for (int i = 0; i < BAR_STEPS; i++) {
            figure.box(
                    colour((i + 0.5) / BAR_STEPS),
                    RIGHT + 10,
                    Frame.BOTTOM - (i + 1) * step - 0.5,
                    RIGHT + 26,
                    Frame.BOTTOM - i * step);
        }
        z.ticks().forEach(tick -> figure.text(z.label(tick), RIGHT + 31, z.at(tick) + 5, 14, Figure.Anchor.START));
        frame.upright(z.title(heightTitle), Frame.WIDTH - 10);
        return figure;
    }

    private static int colour(double fraction) {
        double position = Math.min(fraction, 0.9999) * (RAMP.length - 1);
        int below = (int) position;
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = RAMP[below] >> shift & 0xFF;
            rgb |= (int) (from + (position - below) * ((RAMP[below + 1] >> shift & 0xFF) - from)) << shift;
        }
        return rgb;
    }
}
