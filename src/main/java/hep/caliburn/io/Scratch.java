package hep.caliburn.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Keeps on disk what a file needs only at its end, such as an index, so that memory does not grow with the events. */
public final class Scratch implements Closeable {
    private final FileChannel channel;

    public Scratch() throws IOException {
        channel = FileChannel.open(
                Files.createTempFile("caliburn", ".index"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public void add(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    public long size() throws IOException {
        return channel.size();
    }

    public void writeTo(OutputStream out) throws IOException {
        Channels.newInputStream(channel.position(0)).transferTo(out);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
