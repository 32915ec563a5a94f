package hep.caliburn.io.parquet;

import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.EventWriter;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Parquet files, with one row for each event, for Python and data frames. */
public final class ParquetFormat implements EventFormat {
    /** "PAR1", in little-endian order. */
    static final int MAGIC = 0x31524150;
    /** The footer has an entry for each group of rows, and stays in memory until the end. */
    private static final long MOST_EVENTS = 50_000_000;

    @Override
    public List<String> extensions() {
        return List.of(".parquet");
    }

    @Override
    public EventWriter writer(Sample sample) {
        return new ParquetWriter(sample);
    }

    @Override
    public EventReader reader(InputStream in) throws IOException {
        return new ParquetReader(new DataInputStream(in));
    }

    @Override
    public long capacity(boolean weighted, int variations) {
        return MOST_EVENTS;
    }

    @Override
    public boolean carriesVariations() {
        return true;
    }
}
