package hep.caliburn.io.lcio;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The frames and strings of SIO. Each of our records is uncompressed, and has one block. */
final class Sio {
    static final int RECORD_MARK = 0xabadcafe;
    static final int BLOCK_MARK = 0xdeadbeef;

    /** The bytes of a record's header without its name, and the place of the data's length among them. */
    static final int HEADER_BYTES = 24;

    static final int DATA_LENGTH = 12;

    /** LCIO 2.7. From 2.17 on, parameters have a group of doubles, at which lcsim and older C++ readers fail. */
    static final int VERSION = 2 << 16 | 7;

    static final int VERSION_WITH_DOUBLES = 2 << 16 | 17;

    private Sio() {}

    /** Begins a record and its block, and gives the place for {@link #close}. */
    static int open(ByteBuffer out, String record, String block) {
        return open(out, record, block, VERSION);
    }

    static int open(ByteBuffer out, String record, String block, int version) {
        int start = out.position();
        string(out.putInt(0).putInt(RECORD_MARK).putInt(0).putLong(0), record);
        out.putInt(start, out.position() - start);
        string(out.putInt(0).putInt(BLOCK_MARK).putInt(version), block);
        return start;
    }

    /** Fills in the lengths of a record that ends so many bytes after the buffer's position. */
    static void close(ByteBuffer out, int start, int following) {
        int block = start + out.getInt(start);
        int length = out.position() + following - block;
        out.putInt(start + DATA_LENGTH, length)
                .putInt(start + DATA_LENGTH + 4, length)
                .putInt(block, length);
    }

    /** The place of the record after the one at this place. */
    static int after(ByteBuffer records, int start) {
        return start + records.getInt(start) + records.getInt(start + DATA_LENGTH);
    }

    static ByteBuffer string(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
        out.putInt(bytes.length).put(bytes);
        return out.position(out.position() + (-bytes.length & 3));
    }

    static String string(ByteBuffer in) {
        int length = in.getInt();
        String text = new String(in.array(), in.position(), length, StandardCharsets.US_ASCII);
        in.position(in.position() + length + (-length & 3));
        return text;
    }
}
