package hep.caliburn.batch;

import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Lets one caller at a time change a campaign's folder. The system frees the lock when its holder ends. */
final class FolderLock {
    private static final String FILE = "lock";

    /** A file's lock belongs to the whole JVM, so its threads must take turns first. */
    private static final Map<Path, Object> IN_THIS_JVM = new ConcurrentHashMap<>();

    private FolderLock() {}

    static <T> T holding(Path folder, Monitor monitor, Supplier<T> work) {
        Path file = folder.resolve(FILE);
        try {
            Files.createDirectories(folder);
            synchronized (IN_THIS_JVM.computeIfAbsent(folder.toRealPath(), unused -> new Object())) {
                try (FileChannel channel =
                        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    lock(channel, folder, monitor);
                    return work.get();
                }
            }
        } catch (IOException e) {
            throw RequestException.of("prepare", folder, e);
        }
    }

    private static void lock(FileChannel channel, Path folder, Monitor monitor) {
        try {
            if (channel.tryLock() == null) {
                monitor.note("another batch command is at work in " + folder + "; waiting for it.");
                channel.lock();
            }
        } catch (FileLockInterruptionException e) {
            throw new CancellationException("interrupted");
        } catch (IOException e) {
            // Some shared file systems are mounted without locks.
            monitor.warning(
                    folder + " cannot be locked (" + e.getMessage() + "). Give one batch command at a time for it.");
        }
    }
}
