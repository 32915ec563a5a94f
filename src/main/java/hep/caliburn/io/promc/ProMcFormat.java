package hep.caliburn.io.promc;

import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.SampleText;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** ProMC files, for HepSim and Delphes. */
public final class ProMcFormat implements EventFormat {
    /** Integer steps per GeV, as in HepSim's files. */
    static final int MOMENTUM_UNIT = 100_000;

    static final String LAST_ENTRY = "logfile.txt";

    /** No event takes more, with its two zip headers. */
    private static final int EVENT_BYTES = 640;

    @Override
    public List<String> extensions() {
        return List.of(".promc");
    }

    @Override
    public EventWriter writer(Sample sample) {
        return new ProMcWriter(sample);
    }

    @Override
    public EventReader reader(InputStream in) throws IOException {
        return new ProMcReader(new DataInputStream(in));
    }

    /** The C++ reader's offsets have 31 bits. */
    @Override
    public long capacity(boolean weighted, int variations) {
        return (Integer.MAX_VALUE - 4L * SampleText.LONGEST) / (EVENT_BYTES + 8L * variations);
    }

    @Override
    public boolean carriesVariations() {
        return true;
    }
}
