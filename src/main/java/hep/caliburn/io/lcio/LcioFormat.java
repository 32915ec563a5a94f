package hep.caliburn.io.lcio;

import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.EventWriter;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** LCIO files, for the software of the ILC and CEPC, and for lcsim. */
public final class LcioFormat implements EventFormat {
    static final String RUN_RECORD = "LCRunHeader";
    static final String HEADER_RECORD = "LCEventHeader";
    static final String EVENT_RECORD = "LCEvent";
    static final String INDEX_RECORD = "LCIOIndex";
    static final String ACCESS_RECORD = "LCIORandomAccess";
    static final String COLLECTION = "MCParticle";

    /** The run parameter that holds the record of the sample. */
    static final String SETTINGS = "caliburn";

    static final String PROCESS = "ProcessID";
    static final String WEIGHT = "_weight";

    /** All weights, the nominal one first, as DD4hep names them. */
    static final String WEIGHTS = "EventWeights";

    static final String OTHER_WEIGHT = "weight_alt";
    static final String SCALE = "scale";

    static final int INDEX_ENTRY_BYTES = 12;
    static final int ACCESS_END = 0xabcd0088;

    @Override
    public List<String> extensions() {
        return List.of(".slcio");
    }

    @Override
    public EventWriter writer(Sample sample) {
        return new LcioWriter(sample);
    }

    @Override
    public EventReader reader(InputStream in) throws IOException {
        return new LcioReader(new DataInputStream(in));
    }

    /** The index is one record, whose length has 31 bits. */
    @Override
    public long capacity(boolean weighted, int variations) {
        return (Integer.MAX_VALUE - 1024) / INDEX_ENTRY_BYTES;
    }

    @Override
    public boolean carriesVariations() {
        return true;
    }
}
