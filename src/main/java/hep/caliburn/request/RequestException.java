package hep.caliburn.request;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A request that cannot be met as it stands. The message names the cause and the remedy. */
public final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RequestException(String message) {
        super(message);
    }

    public RequestException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The refusal for a file that cannot be read or written, as {@code action} says. */
    public static RequestException of(String action, Path file, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return new RequestException("cannot " + action + " " + file + ": " + reason + ".", cause);
    }

    /** The same refusal with its place in front, such as {@code zz.toml:7}. */
    public RequestException at(String place) {
        return place.isEmpty() ? this : new RequestException(place + ": " + getMessage(), this);
    }
}
