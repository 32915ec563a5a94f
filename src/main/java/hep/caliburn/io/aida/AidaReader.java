package hep.caliburn.io.aida;

import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Axis;
import hep.caliburn.histogram.Histogram;
import hep.caliburn.io.BoundedInput;
import hep.caliburn.io.SampleText;
import hep.caliburn.request.RequestException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads the histograms of an AIDA file as a stream. It loads no DTD, and refuses every entity declaration. */
final class AidaReader extends DefaultHandler2 {
    private static final long MOST_BYTES = 64 << 20;

    /** The parser holds a whole tag in memory. */
    private static final long MOST_BYTES_PER_TAG = 8 << 20;

    private static final int DEEPEST = 16;

    private final BoundedInput sinceLastTag;
    private final List<Histogram> histograms = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();
    private final List<Axis> axes = new ArrayList<>();
    private final List<Double> edges = new ArrayList<>();
    private List<Histogram.Bin> bins = new ArrayList<>();
    private @Nullable Sample sample;
    private String path = "";
    private String title = "";
    private int binCount;
    private long cells;
    private int depth;

    private AidaReader(BoundedInput sinceLastTag) {
        this.sinceLastTag = sinceLastTag;
    }

    static HistogramFile read(Path file) {
        InputStream whole = new BoundedInput(
                BoundedInput.open(file), MOST_BYTES, "it is larger than the limit of " + (MOST_BYTES >> 20) + " MiB");
        try (BoundedInput in = new BoundedInput(
                whole,
                MOST_BYTES_PER_TAG,
                "a tag is larger than the limit of " + (MOST_BYTES_PER_TAG >> 20) + " MiB")) {
            AidaReader handler = new AidaReader(in);
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            // Newer JDKs count the escapes in the record as entities, and stop at 100000 characters.
            reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            reader.parse(new org.xml.sax.InputSource(in));
            if (handler.sample == null) {
                throw new IOException("it has no record of its settings");
            }
            return new HistogramFile(handler.sample, handler.histograms);
        } catch (IOException | SAXException | RuntimeException e) {
            String reason = e instanceof SAXParseException parse
                    ? "it is cut off or not XML at line " + parse.getLineNumber()
                    : e instanceof EOFException
                            ? "it is cut off"
                            : e instanceof RuntimeException && !(e instanceof RequestException)
                                    ? "it is damaged"
                                    : e.getMessage();
            throw new RequestException(file + " is not a whole Caliburn file: " + reason + ".", e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's own XML parser has these features", e);
        }
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
        throw new SAXException("it declares an XML entity");
    }

    @Override
    public void externalEntityDecl(String name, @Nullable String publicId, String systemId) throws SAXException {
        internalEntityDecl(name, systemId);
    }

    @Override
    public void startElement(String uri, String localName, String element, Attributes tag) throws SAXException {
        sinceLastTag.allow(MOST_BYTES_PER_TAG);
        if (++depth > DEEPEST) {
            throw new SAXException("its elements are nested more than " + DEEPEST + " deep");
        }
        switch (element) {
            case "histogram1d", "histogram2d" -> {
                String folder = Objects.requireNonNullElse(tag.getValue("path"), "/");
                path = (folder.endsWith("/") ? folder : folder + "/") + tag.getValue("name");
                title = Objects.requireNonNullElse(tag.getValue("title"), "");
                labels.clear();
                axes.clear();
                bins = new ArrayList<>();
            }
            case "item" -> item(tag.getValue("key"), tag.getValue("value"));
            case "axis" -> {
                edges.clear();
                edges.addAll(List.of(number(tag, "min"), number(tag, "max")));
                binCount = Integer.parseInt(tag.getValue("numberOfBins"));
            }
            case "binBorder" -> {
                requireRoom(edges.size());
                edges.add(edges.size() - 1, number(tag, "value"));
            }
            case "data1d", "data2d" -> {
                requireRoom(Histogram.cells(axes));
                cells += Histogram.cells(axes);
                bins.addAll(Collections.nCopies((int) Histogram.cells(axes), Histogram.Bin.EMPTY));
            }
            case "bin1d" -> bins.set(index(tag, "binNum", 0), bin(tag, "", ""));
            case "bin2d" ->
                bins.set(
                        index(tag, "binNumX", 0)
                                + index(tag, "binNumY", 1) * (axes.get(0).bins() + 2),
                        bin(tag, "X", "Y"));
            default -> {}
        }
    }

    @Override
    public void endElement(String uri, String localName, String element) throws SAXException {
        depth--;
        if (element.equals("axis")) {
            String label = labels.getOrDefault("xy".charAt(axes.size()) + "AxisLabel", "");
            axes.add(
                    edges.size() == 2
                            ? Axis.of(label, binCount, edges.get(0), edges.get(1))
                            : Axis.of(
                                    label,
                                    edges.stream().mapToDouble(edge -> edge).toArray()));
        } else if (element.equals("histogram1d") || element.equals("histogram2d")) {
            if (axes.isEmpty() || bins.size() != Histogram.cells(axes)) {
                throw new SAXException("a histogram lacks its axes or its data");
            }
            histograms.add(new Histogram(path, title, axes, bins));
            bins = new ArrayList<>();
        }
    }

    private void item(String key, String value) throws SAXException {
        if (key.equals(HistogramFile.RECORD)) {
            try {
                sample = SampleText.read(value);
            } catch (IOException e) {
                throw new SAXException(e.getMessage(), e);
            }
        } else if (key.matches("[xy]AxisLabel")) {
            labels.put(key, value);
        }
    }

    private void requireRoom(long more) throws SAXException {
        if (cells + more > Histogram.MOST_BINS) {
            throw new SAXException("it has more than the limit of " + Histogram.MOST_BINS + " bins");
        }
    }

    private int index(Attributes tag, String name, int axis) {
        String text = tag.getValue(name);
        int count = axes.get(axis).bins();
        return text.equals("UNDERFLOW")
                ? 0
                : text.equals("OVERFLOW") ? count + 1 : Objects.checkIndex(Integer.parseInt(text), count) + 1;
    }

    private static Histogram.Bin bin(Attributes tag, String x, String y) throws SAXException {
        return new Histogram.Bin(
                Long.parseLong(tag.getValue("entries")),
                number(tag, "height"),
                number(tag, "error"),
                number(tag, "weightedMean" + x),
                number(tag, "weightedRms" + x),
                y.isEmpty() ? 0 : number(tag, "weightedMean" + y),
                y.isEmpty() ? 0 : number(tag, "weightedRms" + y));
    }

    private static double number(Attributes tag, String name) throws SAXException {
        double value = Double.parseDouble(tag.getValue(name));
        if (!(Math.abs(value) < 1e100)) {
            throw new SAXException("its " + name + " " + value + " is out of range");
        }
        return value;
    }
}
