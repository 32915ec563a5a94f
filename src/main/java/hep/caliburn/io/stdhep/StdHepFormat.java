package hep.caliburn.io.stdhep;

import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lineage;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** StdHep files, for FreeHEP's reader and so for SLIC and LCIO. */
public final class StdHepFormat implements EventFormat {
    static final int FILE_HEADER = 1;
    static final int TABLE = 2;
    static final int EVENT_HEADER = 4;
    static final int BEGIN_RUN = 106;
    static final int END_RUN = 107;

    /** Older readers know only this block, which has no weight, helicity or colour. */
    static final int EVENT = 101;

    static final int EXTENDED_EVENT = 201;
    static final int LAST_TABLE = -2;
    static final int EVENT_HEADER_BYTES = 56;
    static final int SCALES = 10;

    /** FreeHEP's reader takes no longer string. */
    static final int LONGEST_STRING = 32_767;

    @Override
    public List<String> extensions() {
        return List.of(".stdhep");
    }

    @Override
    public EventWriter writer(Sample sample) {
        return new StdHepWriter(sample);
    }

    @Override
    public EventReader reader(InputStream in) throws IOException {
        return new StdHepReader(new DataInputStream(in));
    }

    /** Offsets have 31 bits. */
    @Override
    public long capacity(boolean weighted, int variations) {
        return (Integer.MAX_VALUE - 2L * LONGEST_STRING) / (recordBytes(Lineage.MOST_LINES, weighted) + 21);
    }

    static int recordBytes(int lines, boolean extended) {
        return EVENT_HEADER_BYTES + 48 + 96 * lines + (extended ? 40 + 8 * SCALES + 32 * lines : 0);
    }
}
