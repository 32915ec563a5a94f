package hep.caliburn.io.lcio;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.Scratch;
import hep.caliburn.io.Setup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parameters have WHIZARD's names, which analyses read. The index is needed: without it ddsim misses an event. */
final class LcioWriter implements EventWriter {
    private static final int RUN = 1;
    private static final int RUN_HEADER_NUMBER = -1;
    private static final int UNREFERENCED = -1;
    private static final int ONE_RUN_AND_LONG_OFFSETS = 3;
    private static final double FEMTOBARN = 1e3;

    private final Sample sample;
    private final Setup setup;
    private final Map<Integer, String> stateNames = new HashMap<>();

    /** The float parameters that the run and all its events share. */
    private final Map<String, Double> constants = new LinkedHashMap<>();

    private final ByteBuffer encodedConstants = ByteBuffer.allocate(512);
    private @Nullable Scratch index;
    private long position;
    private long written;

    private int highest = RUN_HEADER_NUMBER;

    LcioWriter(Sample sample) {
        this.sample = sample;
        setup = Setup.of(sample);
        sample.crossSection().processes().forEach(state -> stateNames.put(state.number(), state.finalState()));
        constants.put("crossSection", FEMTOBARN * sample.crossSection().sigma());
        constants.put("crossSectionError", FEMTOBARN * sample.crossSection().error());
        constants.put("Energy", sample.sqrtS());
        constants.put("beamPol1", setup.firstPolarization());
        constants.put("beamPol2", setup.secondPolarization());
        constants.put("Pol0", setup.firstPolarization());
        constants.put("Pol1", setup.secondPolarization());
        constants.put("alphaQCD", sample.alphaS());
        constants.forEach((name, value) -> real(encodedConstants, name, value));
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        String record = SampleText.write(sample);
        ByteBuffer run = ByteBuffer.allocate(record.length() + 2048);
        Sio.open(run, LcioFormat.RUN_RECORD, "RunHeader");
        Sio.string(run.putInt(RUN), "");
        Sio.string(run, "Caliburn " + sample.version()).putInt(0);
        run.putInt(0).putInt(constants.size()).put(encodedConstants.array(), 0, encodedConstants.position());
        text(run.putInt(1), LcioFormat.SETTINGS, record);
        Sio.close(run, 0, 0);
        index = new Scratch();
        index.add(ByteBuffer.allocate(LcioFormat.INDEX_ENTRY_BYTES)
                .putInt(RUN_HEADER_NUMBER)
                .putLong(0)
                .flip());
        out.write(run.array(), 0, run.position());
        position = run.position();
    }

    @Override
    public ByteBuffer encode(List<Event> events, long first) {
        int each = 960 + setup.spectrum().length() + 44 * sample.variations().size() + 96 * Lineage.MOST_LINES;
        ByteBuffer records = ByteBuffer.allocate(events.size() * each);
        for (int i = 0; i < events.size(); i++) {
            header(events.get(i), Lineage.number(sample.firstNumber(), first + i), records);
            particles(events.get(i).particles(), records);
        }
        return records.flip();
    }

    private void header(Event event, int number, ByteBuffer out) {
        int start = Sio.open(
                out,
                LcioFormat.HEADER_RECORD,
                "EventHeader",
                setup.lcioDoubles() ? Sio.VERSION_WITH_DOUBLES : Sio.VERSION);
        Sio.string(out.putInt(RUN).putInt(number).putLong(0), "");
        Sio.string(Sio.string(out.putInt(1), LcioFormat.COLLECTION), LcioFormat.COLLECTION);
        out.putInt(5);
        whole(out, LcioFormat.PROCESS, event.process());
        whole(out, "Run ID", RUN);
        whole(out, "Event Number", number);
        whole(out, "beamPDG1", setup.beams().get(0).pdg());
        whole(out, "beamPDG2", setup.beams().get(1).pdg());
        out.putInt(constants.size() + 3 + event.variations().size());
        out.put(encodedConstants.array(), 0, encodedConstants.position());
        real(out, LcioFormat.WEIGHT, event.weight());
        real(out, LcioFormat.SCALE, event.scale());
        for (int i = 0; i < event.variations().size(); i++) {
            real(out, LcioFormat.OTHER_WEIGHT + (i + 1), event.variations().get(i));
        }
        // ddsim's reader of LCIO passes on floats alone, and its writer takes the weight from doubles.
        Sio.string(out, LcioFormat.WEIGHTS)
                .putInt(1 + event.variations().size())
                .putFloat((float) event.weight());
        event.variations().forEach(weight -> out.putFloat(weight.floatValue()));
        if (setup.lcioDoubles()) {
            Sio.string(out.putInt(1), LcioFormat.WEIGHTS)
                    .putInt(1 + event.variations().size())
                    .putDouble(event.weight());
            event.variations().forEach(out::putDouble);
        }
        out.putInt(2);
        text(out, "processName", stateNames.getOrDefault(event.process(), ""));
        text(out, "BeamSpectrum", setup.spectrum());
        Sio.close(out, start, 0);
    }

    /** A line's tag is its number, if it has daughters. */
    private static void particles(List<Particle> lines, ByteBuffer out) {
        int start = Sio.open(out, LcioFormat.EVENT_RECORD, LcioFormat.COLLECTION);
        // No flags, and three empty groups of parameters.
        out.putInt(0).putInt(0).putInt(0).putInt(0).putInt(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            Particle line = lines.get(i);
            out.putInt(line.status() == Particle.Status.FINAL ? UNREFERENCED : i + 1);
            if (line.status() == Particle.Status.BEAM) {
                out.putInt(0);
            } else if (line.mother() == 0) {
                out.putInt(2).putInt(1).putInt(2);
            } else {
                out.putInt(1).putInt(line.mother());
            }
            out.putInt(line.pdg()).putInt(Lineage.code(line.status())).putInt(0);
            // The vertex and its time.
            out.putDouble(0).putDouble(0).putDouble(0).putFloat(0);
            out.putFloat((float) line.px()).putFloat((float) line.py()).putFloat((float) line.pz());
            out.putFloat((float) line.mass()).putFloat(Lineage.thirds(line.pdg()) / 3f);
            out.putFloat(0).putFloat(0).putFloat((float) line.helicity());
            out.putInt(line.colour()).putInt(line.anticolour());
        }
        Sio.close(out, start, 0);
    }

    @Override
    public void append(ByteBuffer records, OutputStream out) throws IOException {
        // An event takes over 50 times the room of its entry.
        ByteBuffer entries = ByteBuffer.allocate(records.limit() / 50);
        for (int at = 0; at < records.limit(); at = Sio.after(records, Sio.after(records, at))) {
            int number = Lineage.number(sample.firstNumber(), written++);
            highest = Math.max(highest, number);
            entries.putInt(number).putLong(position + at);
        }
        Objects.requireNonNull(index).add(entries.flip());
        out.write(records.array(), 0, records.limit());
        position += records.limit();
    }

    @Override
    public void end(OutputStream out) throws IOException {
        Scratch entries = Objects.requireNonNull(index);
        ByteBuffer head = ByteBuffer.allocate(128);
        Sio.open(head, LcioFormat.INDEX_RECORD, LcioFormat.INDEX_RECORD);
        head.putInt(ONE_RUN_AND_LONG_OFFSETS).putInt(RUN).putLong(0).putInt((int) written + 1);
        Sio.close(head, 0, Math.toIntExact(entries.size()));
        out.write(head.array(), 0, head.position());
        entries.writeTo(out);
        long first = position + head.position() + entries.size();
        access(out, position, 0, 0, first);
        access(out, 0, first, first, 0);
    }

    /** One such record points at the index, and the one that ends the file points at that. */
    private void access(OutputStream out, long... places) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(256);
        Sio.open(record, LcioFormat.ACCESS_RECORD, LcioFormat.ACCESS_RECORD);
        record.putInt(RUN).putInt(RUN_HEADER_NUMBER).putInt(RUN).putInt(highest);
        record.putInt(1).putInt((int) written).putInt(1);
        Arrays.stream(places).forEach(record::putLong);
        Sio.close(record.putInt(LcioFormat.ACCESS_END), 0, 0);
        out.write(record.array(), 0, record.position());
    }

    @Override
    public void close() throws IOException {
        if (index != null) {
            index.close();
        }
    }

    private static void whole(ByteBuffer out, String name, int value) {
        Sio.string(out, name).putInt(1).putInt(value);
    }

    private static void real(ByteBuffer out, String name, double value) {
        Sio.string(out, name).putInt(1).putFloat((float) value);
    }

    private static void text(ByteBuffer out, String name, String value) {
        Sio.string(Sio.string(out, name).putInt(1), value);
    }
}
