package hep.caliburn.io;

import hep.caliburn.request.RequestException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that gets its name only when it is complete. Until then it is a hidden file in the same folder, so an older
 * file of that name stays as it is, whatever happens to the program.
 */
public final class PendingFile implements Closeable {
    private final Path name;
    private final Path target;
    private final @Nullable Path temporary;
    private final boolean replace;
    private final OutputStream out;

    /** Opens the file, and refuses at once if it cannot be written. */
    public PendingFile(Path name, boolean replace) {
        this.name = name;
        this.replace = replace;
        if (Files.isDirectory(name)) {
            throw new RequestException("cannot write " + name + ": it is a folder.");
        }
        boolean stream = Files.exists(name) && !Files.isRegularFile(name);
        if (!stream && !replace && Files.exists(name, LinkOption.NOFOLLOW_LINKS)) {
            throw new RequestException(name + " exists. Choose another name, or replace it with --force.");
        }
        try {
            target = Files.isRegularFile(name) ? name.toRealPath() : name.toAbsolutePath();
            String stem = target.getFileName().toString();
            // A pipe or device cannot be renamed, and holds nothing to protect.
            temporary = stream
                    ? null
                    : target.resolveSibling("." + stem.substring(0, Math.min(stem.length(), 60)) + "."
                            + Long.toHexString(new SplittableRandom().nextLong()
                                    ^ ProcessHandle.current().pid()) + ".part");
            if (!stream && stem.getBytes(StandardCharsets.UTF_8).length > 255) {
                throw new IOException("the name is too long");
            }
            out = temporary == null
                    ? Files.newOutputStream(target)
                    : Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw RequestException.of("write", name, e);
        }
        if (temporary != null) {
            temporary.toFile().deleteOnExit();
        }
    }

    /** Writes a small file in one go. */
    public static void write(Path name, boolean replace, byte[] content) {
        try (PendingFile file = new PendingFile(name, replace)) {
            file.complete(content);
        }
    }

    public static UncheckedIOException failure(Object name, IOException cause) {
        return new UncheckedIOException("cannot write " + name + ": " + cause.getMessage(), cause);
    }

    public Path name() {
        return name;
    }

    public OutputStream out() {
        return out;
    }

    /** Writes the whole content, and gives the file its name. */
    public void complete(byte[] content) {
        fill(content);
        commit();
    }

    /** Writes the last of the content. */
    public void fill(byte[] content) {
        try (OutputStream closing = out) {
            closing.write(content);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Ends the content; some file systems report a full disk only now. */
    public void finish() {
        try {
            out.close();
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Gives the finished file its name. */
    public void commit() {
        try {
            if (temporary != null && replace) {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } else if (temporary != null) {
                Files.move(temporary, target);
            }
        } catch (FileAlreadyExistsException e) {
            throw failure(name, new IOException("another program made a file of that name meanwhile", e));
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Removes the file unless it was committed. */
    @Override
    public void close() {
        try (OutputStream closing = out) {
            closing.flush();
        } catch (IOException alreadyReported) {
            // Only a file that is being given up can fail here.
        } finally {
            if (temporary != null) {
                temporary.toFile().delete();
            }
        }
    }
}
