package hep.caliburn.io.hepmc;

import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The ASCII files of HepMC2, for programs that were built without HepMC3. */
public final class HepMc2Format implements EventFormat {
    static final String VERSION = "HepMC::Version 2.06.11";
    static final String START = "HepMC::IO_GenEvent-START_EVENT_LISTING";
    static final String END = "HepMC::IO_GenEvent-END_EVENT_LISTING";

    /** The format has no run attributes. Each line of the record follows this, before the events. */
    static final String RECORD = "HepMC::IO_GenEvent-COMMENT :";

    /** The nominal beams come before the lines of the event. */
    static final int NOMINAL_BEAMS = 2;

    @Override
    public List<String> extensions() {
        return List.of(".hepmc2", ".hepmc2.gz");
    }

    @Override
    public EventWriter writer(Sample sample) {
        return new HepMc2Writer(sample);
    }

    @Override
    public EventReader reader(InputStream in) throws IOException {
        return new HepMc2Reader(new Lines(in, END));
    }

    @Override
    public boolean carriesVariations() {
        return true;
    }
}
