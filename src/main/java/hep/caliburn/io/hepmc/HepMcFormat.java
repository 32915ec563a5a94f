package hep.caliburn.io.hepmc;

import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** HepMC3 ASCII files. */
public final class HepMcFormat implements EventFormat {
    static final String VERSION = "HepMC::Version 3.02.05";
    static final String START = "HepMC::Asciiv3-START_EVENT_LISTING";
    static final String END = "HepMC::Asciiv3-END_EVENT_LISTING";

    /** The run attributes caliburn.000001, ... each hold one line of the record, after a colon. */
    static final String RECORD = "A caliburn.";

    /** The run attribute of a file whose events start with the nominal beams, and have the smeared ones next. */
    static final String SMEARED = "A smeared_beams 1";

    /** The status of a beam particle with the energy at which it collides, where that is not the nominal one. */
    static final int SMEARED_BEAM = 3;

    @Override
    public List<String> extensions() {
        return List.of(".hepmc", ".hepmc.gz", ".hepmc3", ".hepmc3.gz");
    }

    @Override
    public EventWriter writer(Sample sample) {
        return new HepMcWriter(sample);
    }

    @Override
    public EventReader reader(InputStream in) throws IOException {
        return new HepMcReader(new Lines(in, END));
    }

    @Override
    public boolean carriesVariations() {
        return true;
    }
}
