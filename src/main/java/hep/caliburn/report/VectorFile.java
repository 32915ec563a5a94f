package hep.caliburn.report;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Insets;
import java.io.ByteArrayOutputStream;
import org.freehep.graphics2d.VectorGraphics;
import org.freehep.graphicsbase.util.UserProperties;
import org.freehep.graphicsio.PageConstants;
import org.freehep.graphicsio.pdf.PDFGraphics2D;
import org.freehep.graphicsio.svg.SVGGraphics2D;

/** A figure as an SVG or PDF file, through FreeHEP VectorGraphics. */
final class VectorFile {
    private VectorFile() {}

    static byte[] of(Figure figure, boolean pdf) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Dimension size = new Dimension((int) Math.ceil(figure.width), (int) Math.ceil(figure.height));
        VectorGraphics graphics = pdf ? new PDFGraphics2D(bytes, size) : new SVGGraphics2D(bytes, size);
        UserProperties properties = new UserProperties();
        properties.setProperty(PDFGraphics2D.PAGE_SIZE, PDFGraphics2D.CUSTOM_PAGE_SIZE);
        properties.setProperty(PDFGraphics2D.CUSTOM_PAGE_SIZE, size);
        properties.setProperty(PDFGraphics2D.ORIENTATION, PageConstants.PORTRAIT);
        properties.setProperty(PDFGraphics2D.PAGE_MARGINS, new Insets(0, 0, 0, 0));
        properties.setProperty(SVGGraphics2D.COMPRESS, false);
        graphics.setProperties(properties);
        graphics.setCreator("Caliburn");
        graphics.setDeviceIndependent(true);
        graphics.startExport();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, size.width, size.height);
        Painter.paint(figure, graphics, 0, 0);
        graphics.endExport();
        return bytes.toByteArray();
    }
}
