package hep.caliburn.io.lhe;

import hep.caliburn.event.Sample;
import hep.caliburn.io.EventFormat;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Les Houches event files, for Pythia and Delphes. */
public final class LheFormat implements EventFormat {
    static final String OPENING = "<LesHouchesEvents version=\"3.0\">";
    static final String CLOSING = "</LesHouchesEvents>";

    @Override
    public List<String> extensions() {
        return List.of(".lhe", ".lhe.gz");
    }

    @Override
    public EventWriter writer(Sample sample) {
        return new LheWriter(sample);
    }

    @Override
    public EventReader reader(InputStream in) throws IOException {
        return new LheReader(new Lines(in, CLOSING));
    }

    @Override
    public boolean carriesVariations() {
        return true;
    }
}
