package hep.caliburn.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens a pipe only with the first byte. Opening waits for the reader, who may in turn wait for a command file. */
final class LateStream extends OutputStream {
    private final Path pipe;
    private @Nullable OutputStream out;

    LateStream(Path pipe) throws IOException {
        if (!Files.isWritable(pipe)) {
            throw new AccessDeniedException(pipe.toString());
        }
        this.pipe = pipe;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (out == null) {
            out = Files.newOutputStream(pipe);
        }
        out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }
}
