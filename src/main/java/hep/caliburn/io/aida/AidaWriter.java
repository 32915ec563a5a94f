package hep.caliburn.io.aida;

import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.Markup;
import hep.caliburn.io.SampleText;
import hep.caliburn.request.Words;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** JAIDA validates against its DTD, so the order of elements and the set of attributes are fixed. */
final class AidaWriter {
    private final StringBuilder xml = new StringBuilder();

    byte[] write(HistogramFile file) {
        xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append(
                "<!DOCTYPE aida SYSTEM \"http://aida.freehep.org/schemas/3.2.1/aida.dtd\">\n<aida version=\"3.2.1\">\n");
        empty("implementation", "package", "Caliburn", "version", file.sample().version());
        crossSections(file.sample());
        file.histograms().forEach(this::histogram);
        return xml.append("</aida>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private void crossSections(Sample sample) {
        open(
                "dataPointSet",
                "name",
                "cross sections",
                "title",
                "Cross section [pb] by number of final state",
                "path",
                "/run info",
                "dimension",
                2);
        annotation(Map.of(HistogramFile.RECORD, SampleText.write(sample)));
        for (CrossSection.State process : sample.crossSection().processes()) {
            open("dataPoint");
            empty("measurement", "value", process.number(), "errorPlus", 0, "errorMinus", 0);
            empty("measurement", "value", process.sigma(), "errorPlus", process.error(), "errorMinus", process.error());
            close("dataPoint");
        }
        close("dataPointSet");
    }

    private void histogram(Histogram histogram) {
        List<Axis> axes = histogram.axes();
        String kind = axes.size() + "d";
        int slash = histogram.path().lastIndexOf('/');
        open(
                "histogram" + kind,
                "name",
                histogram.path().substring(slash + 1),
                "title",
                histogram.title(),
                "path",
                histogram.path().substring(0, Math.max(1, slash)));
        Map<String, String> labels = new TreeMap<>();
        for (int i = 0; i <= axes.size(); i++) {
            labels.put(
                    "xyz".charAt(i) + "AxisLabel",
                    i < axes.size() ? axes.get(i).label() : "cross section per bin [pb]");
        }
        annotation(labels);
        for (int i = 0; i < axes.size(); i++) {
            Axis axis = axes.get(i);
            open(
                    "axis",
                    "direction",
                    "xy".charAt(i),
                    "min",
                    axis.edge(0),
                    "max",
                    axis.edge(axis.bins()),
                    "numberOfBins",
                    axis.bins());
            for (int bin = 1; bin < axis.bins() && !axis.isUniform(); bin++) {
                empty("binBorder", "value", axis.edge(bin));
            }
            close("axis");
        }
        Histogram.Bin sum = histogram.inRange();
        open("statistics", "entries", entries(sum));
        for (int i = 0; i < axes.size(); i++) {
            empty("statistic", "direction", "xy".charAt(i), "mean", sum.mean(i), "rms", sum.rms(i));
        }
        close("statistics");
        open("data" + kind);
        int columns = axes.get(0).bins() + 2;
        for (int cell = 0; cell < histogram.bins().size(); cell++) {
            Histogram.Bin bin = histogram.bins().get(cell);
            if (bin.entries() > 0 && axes.size() == 1) {
                empty(
                        "bin1d",
                        "binNum",
                        number(axes.get(0), cell),
                        "entries",
                        entries(bin),
                        "height",
                        bin.height(),
                        "error",
                        bin.error(),
                        "weightedMean",
                        bin.meanX(),
                        "weightedRms",
                        bin.rmsX());
            } else if (bin.entries() > 0) {
                empty(
                        "bin2d",
                        "binNumX",
                        number(axes.get(0), cell % columns),
                        "binNumY",
                        number(axes.get(1), cell / columns),
                        "entries",
                        entries(bin),
                        "height",
                        bin.height(),
                        "error",
                        bin.error(),
                        "weightedMeanX",
                        bin.meanX(),
                        "weightedRmsX",
                        bin.rmsX(),
                        "weightedMeanY",
                        bin.meanY(),
                        "weightedRmsY",
                        bin.rmsY());
            }
        }
        close("data" + kind);
        close("histogram" + kind);
    }

    /** AIDA counts entries in 32 bits. */
    private static long entries(Histogram.Bin bin) {
        return Math.min(bin.entries(), Integer.MAX_VALUE);
    }

    private static String number(Axis axis, int bin) {
        return bin == 0 ? "UNDERFLOW" : bin > axis.bins() ? "OVERFLOW" : Integer.toString(bin - 1);
    }

    private void annotation(Map<String, String> items) {
        open("annotation");
        items.forEach((key, value) -> empty("item", "key", key, "value", value));
        close("annotation");
    }

    private void open(String element, Object... attributes) {
        tag(element, attributes).append(">\n");
    }

    private void empty(String element, Object... attributes) {
        tag(element, attributes).append("/>\n");
    }

    private void close(String element) {
        xml.append("</").append(element).append(">\n");
    }

    private StringBuilder tag(String element, Object[] attributes) {
        xml.append('<').append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            String text = value instanceof Double number
                    ? Words.exact(number)
                    : value instanceof Number ? value.toString() : Markup.escape(value.toString());
            xml.append(' ').append(attributes[i]).append("=\"").append(text).append('"');
        }
        return xml;
    }
}
