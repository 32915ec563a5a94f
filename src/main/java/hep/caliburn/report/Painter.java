package hep.caliburn.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a figure with Java 2D. */
final class Painter {
    /** An image has twice the figure's pixels each way, as far as this many allow. */
    private static final double MOST_PIXELS = 2e7;

    private Painter() {}

    static byte[] png(Figure figure) {
        double scale = Math.min(2, Math.sqrt(MOST_PIXELS / (figure.width * figure.height)));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(figure.width * scale),
                (int) Math.ceil(figure.height * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        paint(figure, graphics, 0, 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO needs a temporary folder that it can write to.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static void paint(Figure figure, Graphics2D graphics, double left, double top) {
        for (Figure.Mark mark : figure.marks) {
            if (mark instanceof Figure.Trace trace) {
                paint(trace, graphics, left, top);
            } else if (mark instanceof Figure.Label label) {
                paint(label, graphics, left + label.x(), top + label.y());
            } else if (mark instanceof Figure.Inset inset) {
                paint(inset.figure(), graphics, left + inset.x(), top + inset.y());
            }
        }
    }

    private static void paint(Figure.Trace trace, Graphics2D graphics, double left, double top) {
        Path2D path = new Path2D.Double();
        path.moveTo(left + trace.points().get(0), top + trace.points().get(1));
        for (int i = 2; i < trace.points().size(); i += 2) {
            path.lineTo(left + trace.points().get(i), top + trace.points().get(i + 1));
        }
        graphics.setColor(new Color(trace.colour()));
        if (trace.width() == 0) {
            graphics.fill(path);
        } else {
            graphics.setStroke(new BasicStroke(
                    (float) trace.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_MITER,
                    4,
                    trace.dash() > 0 ? new float[] {(float) trace.dash(), (float) trace.dash()} : null,
                    0));
            graphics.draw(path);
        }
    }

    /** Text goes in as outlines, so that it looks the same whatever fonts the viewer has. */
    private static void paint(Figure.Label label, Graphics2D graphics, double x, double y) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) (0.92 * label.size()));
        java.awt.font.GlyphVector glyphs =
                font.createGlyphVector(new FontRenderContext(null, true, true), label.text());
        double before = switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
        java.awt.geom.AffineTransform place = java.awt.geom.AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(label.upright() ? -1 : 0);
        place.translate(-before * glyphs.getLogicalBounds().getWidth(), 0);
        graphics.setColor(new Color(label.colour()));
        if (!label.text().isBlank()) {
            graphics.fill(place.createTransformedShape(glyphs.getOutline()));
        }
    }
}
