package hep.caliburn.io.promc;

import com.google.protobuf.CodedOutputStream;
import hep.caliburn.card.Card;
import hep.caliburn.card.Settings;
import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventWriter;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.SampleText;
import hep.caliburn.io.Setup;
import hep.caliburn.model.Masses;
import hep.caliburn.model.Model;
import hep.caliburn.model.Species;
import hep.caliburn.request.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries stand in the order in which ProMC's C++ reader expects them. Field numbers are those of the schemas. */
final class ProMcWriter implements EventWriter {
    private static final int VERSION = 4;
    private static final int SYSTEM_CODE = 90;
    private static final int SYSTEM_STATUS = 11;
    private static final int COLUMNS = 20;
    private static final int UNUSED_WEIGHT_COLUMN = 17;

    /** The columns that are zigzag coded. */
    private static final Set<Integer> SIGNED = Set.of(2, 5, 6, 7, 12, 13, 14, 15, 18, 19);

    private final Sample sample;
    private @Nullable StoredZip zip;

    ProMcWriter(Sample sample) {
        this.sample = sample;
    }

    @Override
    public void begin(OutputStream out) throws IOException {
        zip = new StoredZip();
        String record = SampleText.write(sample);
        Message message = new Message(record.length() + 4096);
        text("version", Integer.toString(VERSION), out);
        CodedOutputStream description = message.restart();
        description.writeUInt64(1, VERSION);
        description.writeUInt64(2, sample.events());
        description.writeString(3, record);
        description.writeUInt64(4, 0);
        entry("description", message.bytes(), message.size(), out);
        CodedOutputStream header = message.restart();
        List<Species> beams = Setup.of(sample).beams();
        header.writeInt32(1, beams.get(0).pdg());
        header.writeInt32(2, beams.get(1).pdg());
        header.writeDouble(10, sample.sqrtS());
        header.writeDouble(11, sample.sqrtS() * sample.sqrtS());
        header.writeString(12, title());
        header.writeDouble(14, sample.crossSection().sigma());
        header.writeDouble(15, sample.crossSection().error());
        header.writeInt32(16, ProMcFormat.MOMENTUM_UNIT);
        header.writeInt32(17, 1000);
        header.writeString(18, "GeV");
        header.writeString(19, "mm");
        header.writeDouble(21, (double) sample.events());
        Message data = new Message(64);
        Model model = new Settings(Card.parse(sample.card(), "the settings")).model();
        for (Species flavour : Species.ALL) {
            CodedOutputStream particle = data.restart();
            particle.writeSInt32(1, flavour.pdg());
            particle.writeDouble(2, flavour.isHeavy() ? model.mass(flavour) : Masses.PHYSICAL.of(flavour));
            particle.writeString(3, flavour.toString());
            particle.writeSInt32(6, flavour.thirds());
            data.writeTo(header, 30);
        }
        entry("header", message.bytes(), message.size(), out);
    }

    @Override
    public ByteBuffer encode(List<Event> events, long index) throws IOException {
        int capacity = 1024 + 8 * sample.variations().size();
        ByteBuffer entries = StoredZip.buffer(events.size() * (capacity - 400));
        Message whole = new Message(capacity);
        Message part = new Message(capacity);
        long[][] columns = new long[COLUMNS][3 * Lineage.MOST_LINES + 1];
        for (int i = 0; i < events.size(); i++) {
            Event event = events.get(i);
            List<Particle> lines = Lineage.grouped(event);
            CodedOutputStream out = whole.restart();
            writeEvent(event, lines, Lineage.number(sample.firstNumber(), index + i), part.restart(), columns[0]);
            part.writeTo(out, 1);
            writeParticles(lines, part.restart(), columns);
            part.writeTo(out, 2);
            StoredZip.put(entries, Long.toString(index + i), whole.bytes(), whole.size());
        }
        return entries.flip();
    }

    private void writeEvent(Event event, List<Particle> lines, int number, CodedOutputStream out, long[] column)
            throws IOException {
        out.writeInt32(1, number);
        out.writeInt32(2, event.process());
        out.writeFloat(11, (float) sample.alpha());
        out.writeFloat(12, (float) event.scale());
        out.writeFloat(13, (float) sample.alphaS());
        out.writeDouble(14, event.weight());
        if (!event.variations().isEmpty()) {
            ByteBuffer packed =
                    StoredZip.buffer(Double.BYTES * event.variations().size());
            event.variations().forEach(packed::putDouble);
            out.writeByteArray(15, packed.array());
        }
        for (int i = 0; i < lines.size(); i++) {
            column[3 * i] = lines.get(i).colour();
            column[3 * i + 1] = lines.get(i).anticolour();
            column[3 * i + 2] = lines.get(i).helicity();
        }
        Message.column(out, 16, true, column, 3 * lines.size());
    }

    /** Delphes reads columns 2 to 16 whatever their length, and takes a barcode above 0 for pile-up. */
    private static void writeParticles(List<Particle> lines, CodedOutputStream out, long[][] columns)
            throws IOException {
        double first = lines.get(0).energy();
        double second = lines.get(1).energy();
        columns[2][0] = SYSTEM_CODE;
        columns[3][0] = SYSTEM_STATUS;
        columns[4][0] = Math.round(2 * Math.sqrt((double) steps(first) * steps(second)));
        columns[7][0] = steps(first) - steps(second);
        columns[19][0] = steps(first) + steps(second);
        for (int row = 1; row <= lines.size(); row++) {
            Particle line = lines.get(row - 1);
            int[] daughters = Lineage.daughters(lines, row);
            columns[1][row] = row;
            columns[2][row] = line.pdg();
            columns[3][row] = Lineage.code(line.status());
            columns[4][row] = steps(line.mass());
            columns[5][row] = steps(line.px());
            columns[6][row] = steps(line.py());
            columns[7][row] = steps(line.pz());
            columns[8][row] = Lineage.firstMother(line);
            columns[9][row] = line.mother() > 0 ? 0 : Lineage.lastMother(line);
            columns[10][row] = daughters[0];
            columns[11][row] = daughters[1];
            columns[18][row] = Lineage.thirds(line.pdg());
            columns[19][row] = steps(line.energy());
        }

        for (int field = 1; field < COLUMNS; field++) {
            if (field != UNUSED_WEIGHT_COLUMN) {
                Message.column(out, field, SIGNED.contains(field), columns[field], lines.size() + 1);
            }
        }
    }

    @Override
    public void append(ByteBuffer encoded, OutputStream out) throws IOException {
        Objects.requireNonNull(zip).append(encoded, out);
    }

    @Override
    public void end(OutputStream out) throws IOException {
        text("promc_description", title(), out);
        text("promc_nevents", Long.toString(sample.events()), out);
        CrossSection total = sample.crossSection();
        Message message = new Message(1 << 16);
        CodedOutputStream statistics = message.restart();
        statistics.writeInt32(1, (int) sample.events());
        statistics.writeInt32(2, 0);
        statistics.writeDouble(3, total.sigma());
        statistics.writeDouble(4, total.error());
        statistics.writeDouble(5, sample.events() / total.sigma());
        for (int field = 6; field <= 8; field++) {
            statistics.writeInt32(field, (int) sample.events());
        }
        Message data = new Message(256);
        for (CrossSection.State process : total.processes()) {
            CodedOutputStream part = data.restart();
            part.writeSInt32(1, process.number());
            part.writeDouble(2, process.sigma());
            part.writeDouble(3, process.error());
            part.writeString(4, process.finalState());
            data.writeTo(statistics, 10);
        }
        entry("statistics", message.bytes(), message.size(), out);
        for (String schema : List.of("ProMCHeader.proto", "ProMC.proto", "ProMCStat.proto", "ProMCDescription.proto")) {
            try (InputStream in = Objects.requireNonNull(ProMcWriter.class.getResourceAsStream(schema))) {
                text(schema, new String(in.readAllBytes(), StandardCharsets.UTF_8), out);
            }
        }
        text(ProMcFormat.LAST_ENTRY, SampleText.write(sample), out);
        Objects.requireNonNull(zip).finish(out);
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
    }

    private String title() {
        return "Caliburn " + sample.version() + ": " + Setup.of(sample).title() + " at " + Words.number(sample.sqrtS())
                + " GeV";
    }

    private void text(String name, String content, OutputStream out) throws IOException {
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        entry(name, bytes, bytes.length, out);
    }

    private void entry(String name, byte[] content, int size, OutputStream out) throws IOException {
        ByteBuffer entry = StoredZip.buffer(StoredZip.LOCAL_BYTES + name.length() + size);
        StoredZip.put(entry, name, content, size);
        append(entry.flip(), out);
    }

    private static long steps(double gev) {
        return Math.round(gev * ProMcFormat.MOMENTUM_UNIT);
    }
}
