package hep.caliburn.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands the owner, group and mode of a file on to the one that replaces it. */
final class Access {
    private Access() {}

    /** Null if there is no such file, or its file system has no modes. */
    static @Nullable PosixFileAttributes of(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return view != null && Files.exists(file) ? view.readAttributes() : null;
    }

    /** The successor of a file that may be private is private from its first byte. */
    static FileAttribute<?>[] whileWriting(@Nullable PosixFileAttributes replaced) {
        return replaced == null
                ? new FileAttribute<?>[0]
                : new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                };
    }

    /** Copies as much as the user and the file system allow. */
    static void copy(PosixFileAttributes replaced, Path file) {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        Set<PosixFilePermission> mode = new HashSet<>(replaced.permissions());
        try {
            view.setGroup(replaced.group());
        } catch (IOException notAMember) {
            // The file stays in another group, which must not gain by it.
            mode.remove(PosixFilePermission.GROUP_WRITE);
            if (!mode.contains(PosixFilePermission.OTHERS_READ)) {
                mode.remove(PosixFilePermission.GROUP_READ);
            }
        }
        try {
            view.setPermissions(mode);
            view.setOwner(replaced.owner());
        } catch (IOException notAllowed) {
            // Only root may give a file away, and some mounts fix the mode. Neither is worth the content.
        }
    }
}
