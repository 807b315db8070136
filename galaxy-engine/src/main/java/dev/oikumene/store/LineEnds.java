package dev.oikumene.store;

import dev.oikumene.kernel.Numbers;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Recognises files that differ from their manifest only because a checkout has turned LF into CRLF. */
final class LineEnds {
    private LineEnds() {}

    /** Whether the bytes are the expected ones, but for at least one CR before an LF. */
    static boolean turned(InputStream source, FileEntry expected) throws IOException {
        InputStream in = new BufferedInputStream(source);
        HashingStream hashed = new HashingStream(OutputStream.nullOutputStream(), Long.MAX_VALUE);
        byte[] buffer = new byte[1 << 13];
        int filled = 0;
        long kept = 0;
        boolean dropped = false;
        int current = in.read();
        while (current >= 0 && kept <= expected.size()) {
            int next = in.read();
            if (current == '\r' && next == '\n') {
                dropped = true;
            } else {
                buffer[filled++] = (byte) current;
                kept++;
            }
            if (filled == buffer.length) {
                hashed.write(buffer, 0, filled);
                filled = 0;
            }
            current = next;
        }
        hashed.write(buffer, 0, filled);
        return dropped && hashed.matches(expected);
    }

    static boolean turned(Path file, FileEntry expected) {
        try (InputStream in = Files.newInputStream(file)) {
            return turned(in, expected);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The cause and the cure, once for all the files. */
    static String explain(List<String> paths, Path location) {
        String folder = Files.isDirectory(location)
                ? String.valueOf(location.toAbsolutePath().normalize().getFileName())
                : "<folder>";
        return paths.get(0)
                + (paths.size() == 1 ? " has" : " and " + Numbers.grouped(paths.size() - 1) + " more have")
                + " CRLF line ends in the place of LF, as after a Git checkout with core.autocrlf."
                + " Add the line `**/" + folder.replace(' ', '?') + "/** -text` to .gitattributes,"
                + " then delete the folder and check it out again";
    }
}
