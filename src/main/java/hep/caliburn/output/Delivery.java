package hep.caliburn.output;

import hep.caliburn.io.PendingFile;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The last steps of a run's files. One that fails stops no other, and its fault is thrown at the end. */
final class Delivery {
    private final List<String> written = new ArrayList<>();
    private final List<String> lost = new ArrayList<>();
    private @Nullable Throwable fault;

    void attempt(PendingFile file, Runnable step) {
        try {
            step.run();
            written.add(file.name().toString());
        } catch (RuntimeException | Error e) {
            giveUp(List.of(file), e);
        }
    }

    /** A step that chooses the names of its files itself, and gives them. */
    List<Path> attempt(String what, Supplier<List<Path>> step) {
        try {
            List<Path> files = step.get();
            files.forEach(file -> written.add(file.toString()));
            return files;
        } catch (RuntimeException | Error e) {
            lost.add(what);
            giveUp(List.of(), e);
            return List.of();
        }
    }

    boolean hasWritten(Path file) {
        return written.contains(file.toString());
    }

    /** What these files need; empty if making it fails. */
    <T> Optional<T> prepare(List<PendingFile> files, Supplier<T> source) {
        try {
            return Optional.of(source.get());
        } catch (RuntimeException | Error e) {
            giveUp(files, e);
            return Optional.empty();
        }
    }

    /** Throws the first fault, with word of which files there are. */
    void requireAll(Monitor monitor) {
        if (fault == null) {
            return;
        }
        if (!written.isEmpty()) {
            String outcome =
                    "Not written: " + String.join(", ", lost) + ". Written whole: " + String.join(", ", written) + ".";
            String message = String.valueOf(fault.getMessage()).replaceFirst("\\.?$", ". ") + outcome;
            if (fault instanceof RequestException) {
                throw new RequestException(message, fault);
            }
            if (fault instanceof UncheckedIOException) {
                throw new UncheckedIOException(message, (IOException) Objects.requireNonNull(fault.getCause()));
            }
            // It may come from the caller's own function, and so goes back as it is.
            monitor.warning("the run failed at its end. " + outcome);
        }
        if (fault instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) fault;
    }

    private void giveUp(List<PendingFile> files, Throwable cause) {
        for (PendingFile file : files) {
            lost.add(file.name().toString());
            // On a full disk, this makes room for the next one.
            file.close();
        }
        if (fault == null) {
            fault = cause;
        }
    }
}
