package hep.caliburn.io.promc;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.io.EventReader;
import hep.caliburn.io.LegOrder;
import hep.caliburn.io.Lineage;
import hep.caliburn.io.SampleText;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ProMcWriter} wrote, entry after entry, and then the zip directory to its end. */
final class ProMcReader implements EventReader {
    private static final int LARGEST_ENTRY = 2 * SampleText.LONGEST;

    private final DataInputStream in;
    private final Sample sample;
    private final LegOrder order;
    private long entries;
    private String name = "";

    ProMcReader(DataInputStream in) throws IOException {
        this.in = in;
        entry();
        CodedInputStream description = entry();
        String record = "";
        for (int tag = description.readTag(); tag != 0; tag = description.readTag()) {
            if (WireFormat.getTagFieldNumber(tag) == 3) {
                record = description.readString();
            } else {
                description.skipField(tag);
            }
        }
        sample = SampleText.read(record);
        order = new LegOrder(sample);
        entry();
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public @Nullable Event next() throws IOException {
        CodedInputStream entry = entry();
        if (name.equals(Long.toString(entries - 4))) {
            return order.restore(event(entry));
        }
        while (!name.equals(ProMcFormat.LAST_ENTRY)) {
            entry();
        }
        for (long i = 0; i < entries; i++) {
            in.skipNBytes(
                    header(StoredZip.CENTRAL_SIGNATURE, StoredZip.CENTRAL_BYTES).getShort(28));
        }
        if (entries >= StoredZip.MOST_SHORT) {
            header(StoredZip.END64_SIGNATURE, StoredZip.END64_BYTES);
        }
        header(StoredZip.END_SIGNATURE, StoredZip.END_BYTES);
        if (in.read() >= 0) {
            throw new IOException("something follows its end mark");
        }
        return null;
    }

    private static Event event(CodedInputStream entry) throws IOException {
        entry.readTag();
        CodedInputStream head = entry.readBytes().newCodedInput();
        int process = 0;
        double scale = 0;
        double weight = 0;
        List<Double> variations = new ArrayList<>();
        long[] extras = new long[0];
        for (int tag = head.readTag(); tag != 0; tag = head.readTag()) {
            switch (WireFormat.getTagFieldNumber(tag)) {
                case 2 -> process = head.readInt32();
                case 12 -> scale = head.readFloat();
                case 14 -> weight = head.readDouble();
                case 15 -> {
                    for (CodedInputStream packed = head.readBytes().newCodedInput(); !packed.isAtEnd(); ) {
                        variations.add(packed.readDouble());
                    }
                }
                case 16 -> extras = column(head);
                default -> head.skipField(tag);
            }
        }
        entry.readTag();
        CodedInputStream body = entry.readBytes().newCodedInput();
        long[][] columns = new long[20][];
        for (int tag = body.readTag(); tag != 0; tag = body.readTag()) {
            columns[WireFormat.getTagFieldNumber(tag)] = column(body);
        }
        List<Particle> lines = new ArrayList<>();
        double unit = ProMcFormat.MOMENTUM_UNIT;
        for (int row = 1; row <= Lineage.count(columns[1].length - 1); row++) {
            lines.add(new Particle(
                    (int) signed(columns[2], row),
                    Lineage.status((int) columns[3][row]),
                    Lineage.mother((int) columns[8][row]),
                    (int) signed(extras, 3 * row - 3),
                    (int) signed(extras, 3 * row - 2),
                    signed(columns[5], row) / unit,
                    signed(columns[6], row) / unit,
                    signed(columns[7], row) / unit,
                    signed(columns[19], row) / unit,
                    columns[4][row] / unit,
                    (int) signed(extras, 3 * row - 1)));
        }
        return new Event(process, weight, variations, scale, lines);
    }

    private static long signed(long[] column, int row) {
        return CodedInputStream.decodeZigZag64(column[row]);
    }

    private static long[] column(CodedInputStream message) throws IOException {
        int outer = message.pushLimit(message.readRawVarint32());
        long[] values = new long[3 * Lineage.MOST_LINES];
        int count = 0;
        while (!message.isAtEnd()) {
            values[count++] = message.readRawVarint64();
        }
        message.popLimit(outer);
        return Arrays.copyOf(values, count);
    }

    private CodedInputStream entry() throws IOException {
        ByteBuffer header = header(StoredZip.LOCAL_SIGNATURE, StoredZip.LOCAL_BYTES);
        int size = header.getInt(18);
        if (header.getInt(6) != 0 || size < 0 || size > LARGEST_ENTRY) {
            throw new IOException("an entry is compressed or too large");
        }
        name = new String(bytes(header.getShort(26)), StandardCharsets.US_ASCII);
        byte[] content = bytes(size);
        CRC32 crc = new CRC32();
        crc.update(content);
        if ((int) crc.getValue() != header.getInt(14)) {
            throw new IOException("an entry fails its checksum");
        }
        entries++;
        return CodedInputStream.newInstance(content);
    }

    private ByteBuffer header(int signature, int length) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes(length)).order(ByteOrder.LITTLE_ENDIAN);
        if (header.getInt(0) != signature) {
            throw new IOException("its zip structure is damaged");
        }
        return header;
    }

    private byte[] bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return bytes;
    }
}
