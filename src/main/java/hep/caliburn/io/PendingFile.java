package hep.caliburn.io;

import hep.caliburn.request.RequestException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that gets its name only when it is complete. Until then it is a hidden file in the same folder, so an older
 * file of that name stays as it is, whatever happens to the program or the machine.
 */
public final class PendingFile implements Closeable {
    private static final int MOST_LINKS = 40;

    private final Path name;
    private final Path target;
    private final @Nullable Path temporary;
    private final boolean replace;
    private final @Nullable PosixFileAttributes replaced;
    private final OutputStream out;

    /** Opens the file, and refuses at once if it cannot be written. */
    public PendingFile(Path name, boolean replace) {
        this.name = name;
        this.replace = replace;
        if (Files.isDirectory(name)) {
            throw new RequestException("cannot write " + name + ": it is a folder.");
        }
        boolean stream = isStream(name);
        if (!stream && !replace && Files.exists(name, LinkOption.NOFOLLOW_LINKS)) {
            throw new RequestException(name + " exists. Choose another name, or replace it with --force.");
        }
        try {
            target = stream ? name.toAbsolutePath() : destination(name);
            replaced = stream ? null : Access.of(target);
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
                    ? new LateStream(target)
                    : Files.newOutputStream(Files.createFile(temporary, Access.whileWriting(replaced)));
        } catch (IOException e) {
            throw RequestException.of("write", name, e);
        }
        if (temporary != null) {
            temporary.toFile().deleteOnExit();
        }
    }

    /** Whether the name is that of a pipe or a device. */
    public static boolean isStream(Path name) {
        return Files.exists(name) && !Files.isRegularFile(name) && !Files.isDirectory(name);
    }

    /** The file that a name stands for, at the end of its links, whether or not that file exists. */
    private static Path destination(Path name) throws IOException {
        if (Files.exists(name)) {
            return name.toRealPath();
        }
        Path path = name.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        Path folder = Objects.requireNonNull(path.getParent());
        if (Files.isSymbolicLink(name) && !Files.isDirectory(folder)) {
            throw new IOException("it is a link into " + folder + ", and there is no such folder");
        }
        return folder.toRealPath().resolve(path.getFileName());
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

    /** Whether one of the two would take the other's place. */
    public boolean hasSameTarget(PendingFile other) {
        return temporary != null && target.equals(other.target);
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
        try {
            out.write(content);
        } catch (IOException e) {
            throw failure(name, e);
        }
        finish();
    }

    /** Ends the content and forces it to disk; some file systems report a full disk only now. */
    public void finish() {
        try {
            out.close();
            if (temporary != null) {
                // A channel of its own, since a format's writer may have closed the stream.
                try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                    if (replaced != null) {
                        Access.copy(replaced, temporary);
                    }
                    channel.force(true);
                }
            }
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
        if (temporary != null) {
            forceFolder();
        }
    }

    /** The new name is an entry of the folder, and lasts only once that is on disk too. */
    private void forceFolder() {
        try (FileChannel folder = FileChannel.open(Objects.requireNonNull(target.getParent()))) {
            folder.force(true);
        } catch (IOException unsupported) {
            // Windows and some network file systems cannot do this. The content is safe without it.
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
