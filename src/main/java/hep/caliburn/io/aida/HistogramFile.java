package hep.caliburn.io.aida;

import hep.caliburn.event.Sample;
import hep.caliburn.histogram.Histogram;
import java.nio.file.Path;
import java.util.List;

/** The histograms of a run, with the record of that run. */
public record HistogramFile(Sample sample, List<Histogram> histograms) {
    public static final String EXTENSION = ".aida";

    /** The key of the annotation that holds the record. */
    static final String RECORD = "caliburn";

    /** Reads a plain or gzip file, or refuses it with its name. */
    public static HistogramFile read(Path file) {
        return AidaReader.read(file);
    }

    public byte[] toXml() {
        return new AidaWriter().write(this);
    }
}
