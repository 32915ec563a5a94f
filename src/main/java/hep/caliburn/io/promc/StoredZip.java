package hep.caliburn.io.promc;

import hep.caliburn.io.Scratch;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * A zip archive of uncompressed entries. Unlike the JDK's writer it takes entries that other threads made, and keeps
 * its directory in a temporary file, so that memory does not grow with the number of events.
 */
final class StoredZip implements Closeable {
    static final int LOCAL_SIGNATURE = 0x04034b50;
    static final int CENTRAL_SIGNATURE = 0x02014b50;
    static final int END64_SIGNATURE = 0x06064b50;
    static final int END_SIGNATURE = 0x06054b50;
    static final int LOCAL_BYTES = 30;
    static final int CENTRAL_BYTES = 46;
    static final int END64_BYTES = 56 + 20;
    static final int END_BYTES = 22;
    static final int MOST_SHORT = 0xFFFF;

    private static final short VERSION = 20;
    private static final short VERSION_64 = 45;

    /** Midnight on 1 January 1980, the earliest time there is. */
    private static final int TIME = 0x21 << 16;

    private final Scratch directory;
    private long position;
    private long entries;

    StoredZip() throws IOException {
        directory = new Scratch();
    }

    static ByteBuffer buffer(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Adds an entry, with its size and checksum in front: ProMC's C++ reader takes no data descriptors. */
    static void put(ByteBuffer out, String name, byte[] content, int size) {
        CRC32 crc = new CRC32();
        crc.update(content, 0, size);
        out.putInt(LOCAL_SIGNATURE)
                .putShort(VERSION)
                .putInt(0)
                .putInt(TIME)
                .putInt((int) crc.getValue())
                .putInt(size)
                .putInt(size);
        out.putInt(name.length()).put(name.getBytes(StandardCharsets.US_ASCII)).put(content, 0, size);
    }

    /** Writes entries made with {@link #put}. */
    void append(ByteBuffer local, OutputStream out) throws IOException {
        ByteBuffer central = buffer(local.limit() * CENTRAL_BYTES / LOCAL_BYTES);
        for (int at = 0; at < local.limit(); at += LOCAL_BYTES + local.getShort(at + 26) + local.getInt(at + 18)) {
            central.putInt(CENTRAL_SIGNATURE).putShort(VERSION).put(local.array(), at + 4, LOCAL_BYTES - 4);
            central.putShort((short) 0)
                    .putLong(0)
                    .putInt(Math.toIntExact(position + at))
                    .put(local.array(), at + LOCAL_BYTES, local.getShort(at + 26));
            entries++;
        }
        directory.add(central.flip());
        out.write(local.array(), 0, local.limit());
        position += local.limit();
    }

    void finish(OutputStream out) throws IOException {
        long size = directory.size();
        directory.writeTo(out);
        ByteBuffer end = buffer(END64_BYTES + END_BYTES);
        if (entries >= MOST_SHORT) {
            end.putInt(END64_SIGNATURE)
                    .putLong(44)
                    .putShort(VERSION_64)
                    .putShort(VERSION_64)
                    .putLong(0);
            end.putLong(entries).putLong(entries).putLong(size).putLong(position);
            end.putInt(0x07064b50).putInt(0).putLong(position + size).putInt(1);
        }
        short count = (short) Math.min(entries, MOST_SHORT);
        end.putInt(END_SIGNATURE)
                .putInt(0)
                .putShort(count)
                .putShort(count)
                .putInt((int) size)
                .putInt((int) position)
                .putShort((short) 0);
        out.write(end.array(), 0, end.position());
    }

    @Override
    public void close() throws IOException {
        directory.close();
    }
}
