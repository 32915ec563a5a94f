package hep.caliburn.io.stdhep;

import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.Setup;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a table and its records at a time, and so never seeks back. */
final class StdHepWriter implements EventWriter {
    private static final int RUN_RECORD_BYTES = StdHepFormat.EVENT_HEADER_BYTES + 52;
    private static final int SLOTS = 100;

    /** Places within a record: its event number, its block's offset and its block's length. */
    private static final int NUMBER = 16;

    private static final int BLOCK_OFFSET = 52;
    private static final int BLOCK_LENGTH = 60;

    private final Sample sample;
    private final boolean extended;
    private final int eventBlock;
    private long position;

    StdHepWriter(Sample sample) {
        this.sample = sample;
        extended = Setup.of(sample).extendedStdHep();
        eventBlock = extended ? StdHepFormat.EXTENDED_EVENT : StdHepFormat.EVENT;
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        String record = SampleText.write(sample);
        if (record.length() > StdHepFormat.LONGEST_STRING) {
            throw new RequestException(
                    "a StdHep header holds " + StdHepFormat.LONGEST_STRING + " characters, and these settings take "
                            + record.length() + ". Shorten the card, or choose another format.");
        }
        ByteBuffer header = ByteBuffer.allocate(record.length() + 512);
        start(header, StdHepFormat.FILE_HEADER, 0, "1.00");
        Stream.of("Caliburn " + sample.version(), record, "").forEach(text -> string(header, text));
        header.putInt((int) sample.events()).putInt((int) sample.events() + 2);
        int firstTable = header.position();
        header.putInt(0)
                .putInt(SLOTS)
                .putInt(3)
                .putInt(3)
                .putInt(eventBlock)
                .putInt(StdHepFormat.BEGIN_RUN)
                .putInt(StdHepFormat.END_RUN);
        Stream.of("Event", "Begin run", "End run").forEach(text -> string(header, text));
        position = header.position();
        header.putInt(4, (int) position).putInt(firstTable, (int) position);
        out.write(header.array(), 0, header.position());
        table(runRecord(StdHepFormat.BEGIN_RUN, 0), false, out);
    }

    @Override
    public ByteBuffer encode(List<Event> events, long index) {
        ByteBuffer records = ByteBuffer.allocate(events.stream()
                .mapToInt(event -> StdHepFormat.recordBytes(event.particles().size(), extended))
                .sum());
        for (int i = 0; i < events.size(); i++) {
            add(events.get(i), Lineage.number(sample.firstNumber(), index + i), records);
        }
        return records.flip();
    }

    @Override
    public void append(ByteBuffer records, OutputStream out) throws IOException {
        while (records.hasRemaining()) {
            table(records, false, out);
        }
    }

    @Override
    public void end(OutputStream out) throws IOException {
        table(runRecord(StdHepFormat.END_RUN, (int) sample.events()), true, out);
    }

    /** Writes the next records with their table, and fills in the offsets, which only now are known. */
    private void table(ByteBuffer records, boolean last, OutputStream out) throws IOException {
        List<Integer> starts = new ArrayList<>();
        int from = records.position();
        int to = from;
        while (to < records.limit() && starts.size() < SLOTS) {
            starts.add(to);
            to += StdHepFormat.EVENT_HEADER_BYTES + records.getInt(to + BLOCK_LENGTH);
        }
        ByteBuffer table = ByteBuffer.allocate(44 + 20 * starts.size());
        int shift = Math.toIntExact(position + table.capacity() - from);
        position += table.capacity() + to - from;
        start(table, StdHepFormat.TABLE, table.capacity(), "1.00");
        table.putInt(last ? StdHepFormat.LAST_TABLE : Math.toIntExact(position)).putInt(starts.size());
        for (int column = 0; column < 5; column++) {
            table.putInt(starts.size());
            for (int start : starts) {
                table.putInt(column < 4 ? records.getInt(start + NUMBER + 4 * column) : start + shift);
            }
        }
        starts.forEach(start -> records.putInt(start + BLOCK_OFFSET, start + shift + StdHepFormat.EVENT_HEADER_BYTES));
        out.write(table.array());
        out.write(records.array(), from, to - from);
        records.position(to);
    }

    private ByteBuffer runRecord(int block, int written) {
        ByteBuffer record = ByteBuffer.allocate(RUN_RECORD_BYTES);
        // Delphes expects more fields from version 5.02 on.
        startRecord(record, 0, 0, block, RUN_RECORD_BYTES);
        record.putInt((int) sample.events())
                .putInt(written)
                .putInt(written)
                .putFloat((float) sample.sqrtS())
                .putFloat((float) sample.crossSection().sigma());
        return record.putDouble((double) sample.parts().get(0).seed())
                .putDouble(0)
                .flip();
    }

    private void add(Event event, int number, ByteBuffer out) {
        List<Particle> lines = Lineage.grouped(event);
        int n = lines.size();
        startRecord(out, number, event.process(), eventBlock, StdHepFormat.recordBytes(n, extended));
        out.putInt(number).putInt(n).putInt(n);
        lines.forEach(line -> out.putInt(line.status() == Particle.Status.BEAM ? 3 : Lineage.code(line.status())));
        out.putInt(n);
        lines.forEach(line -> out.putInt(line.pdg()));
        out.putInt(2 * n);
        lines.forEach(
                line -> out.putInt(Lineage.firstMother(line)).putInt(line.mother() > 0 ? 0 : Lineage.lastMother(line)));
        out.putInt(2 * n);
        for (int line = 1; line <= n; line++) {
            int[] daughters = Lineage.daughters(lines, line);
            out.putInt(daughters[0]).putInt(daughters[1]);
        }
        out.putInt(5 * n);
        lines.forEach(line -> out.putDouble(line.px())
                .putDouble(line.py())
                .putDouble(line.pz())
                .putDouble(line.energy())
                .putDouble(line.mass()));
        out.putInt(4 * n).position(out.position() + 32 * n);
        if (extended) {
            out.putDouble(event.weight()).putDouble(sample.alpha()).putDouble(sample.alphaS());
            out.putInt(StdHepFormat.SCALES)
                    .putDouble(event.scale())
                    .position(out.position() + 8 * (StdHepFormat.SCALES - 1));
            out.putInt(3 * n);
            lines.forEach(line -> out.putDouble(0).putDouble(0).putDouble(line.helicity()));
            out.putInt(2 * n);
            lines.forEach(line -> out.putInt(line.colour()).putInt(line.anticolour()));
            out.putInt(event.process());
        }
    }

    private static void startRecord(ByteBuffer out, int number, int store, int block, int length) {
        start(out, StdHepFormat.EVENT_HEADER, StdHepFormat.EVENT_HEADER_BYTES, "1.00");
        out.putInt(number)
                .putInt(store)
                .putInt(0)
                .putInt(0)
                .putInt(1)
                .putInt(1)
                .putInt(1)
                .putInt(block)
                .putInt(1)
                .putInt(0);
        start(out, block, length - StdHepFormat.EVENT_HEADER_BYTES, "5.00");
    }

    private static void start(ByteBuffer out, int id, int length, String version) {
        string(out.putInt(id).putInt(length), version);
    }

    private static void string(ByteBuffer out, String text) {
        out.putInt(text.length()).put(text.getBytes(StandardCharsets.US_ASCII));
        out.position(out.position() + (-text.length() & 3));
    }
}
