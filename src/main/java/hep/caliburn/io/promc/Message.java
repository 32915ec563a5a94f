package hep.caliburn.io.promc;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;

/** A protocol buffer that is written field by field, and can be used again. */
final class Message {
    private final byte[] bytes;
    private CodedOutputStream out;

    Message(int capacity) {
        bytes = new byte[capacity];
        out = CodedOutputStream.newInstance(bytes);
    }

    /** Empties the message, and returns the stream for its fields. */
    CodedOutputStream restart() {
        out = CodedOutputStream.newInstance(bytes);
        return out;
    }

    byte[] bytes() {
        return bytes;
    }

    int size() {
        return out.getTotalBytesWritten();
    }

    /** Writes this message as a field of another. */
    void writeTo(CodedOutputStream parent, int field) throws IOException {
        parent.writeByteArray(field, bytes, 0, size());
    }

    /** Writes a packed column of the first {@code count} values, zigzag coded if {@code signed}. */
    static void column(CodedOutputStream out, int field, boolean signed, long[] values, int count) throws IOException {
        int length = 0;
        for (int i = 0; i < count; i++) {
            length += CodedOutputStream.computeUInt64SizeNoTag(coded(values[i], signed));
        }
        out.writeTag(field, WireFormat.WIRETYPE_LENGTH_DELIMITED);
        out.writeUInt32NoTag(length);
        for (int i = 0; i < count; i++) {
            out.writeUInt64NoTag(coded(values[i], signed));
        }
    }

    private static long coded(long value, boolean signed) {
        return signed ? CodedOutputStream.encodeZigZag64(value) : value;
    }
}
