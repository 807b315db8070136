package dev.oikumene.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A file as it was when last seen intact. {@code modified} is in nanoseconds. */
record FileStamp(FileEntry file, long modified) {
    static long timeOf(Path file) throws IOException {
        return Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS);
    }

    /** The file's stamp now, or null if it is gone or differs. It is hashed only if its time has changed. */
    @Nullable
    FileStamp recheck(Path path) {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (!now.isRegularFile() || now.size() != file.size()) {
                return null;
            }
            long time = now.lastModifiedTime().to(TimeUnit.NANOSECONDS);
            if (time == modified) {
                return this;
            }
            try (InputStream in = Files.newInputStream(path)) {
                return HashingStream.copy(in, OutputStream.nullOutputStream(), file) ? new FileStamp(file, time) : null;
            }
        } catch (IOException unreadable) {
            return null;
        }
    }
}
