package dev.oikumene.maven.preview;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Files and folders as they were just before they were read. They are polled: unlike a watch service, that is prompt on
 * every system, follows links and renames, and sees a file come whose folder was missing.
 */
public final class WatchedFiles {
    private static final int POLL_MILLIS = 25;
    private static final int MOST_IN_A_FOLDER = 5000;

    private final Map<Path, List<String>> stamps = new HashMap<>();

    public void add(Path fileOrFolder) {
        stamps.computeIfAbsent(fileOrFolder, WatchedFiles::stampsUnder);
    }

    /** Returns once something differs and has come to rest. All are then watched from that state. */
    public void awaitChange() throws InterruptedException {
        boolean changed = false;
        while (true) {
            Thread.sleep(POLL_MILLIS);
            Map<Path, List<String>> before = new HashMap<>(stamps);
            stamps.replaceAll((path, old) -> stampsUnder(path));
            if (!stamps.equals(before)) {
                changed = true;
            } else if (changed) {
                return;
            }
        }
    }

    private static List<String> stampsUnder(Path root) {
        try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return files.limit(MOST_IN_A_FOLDER).map(WatchedFiles::stamp).toList();
        } catch (IOException | UncheckedIOException missingOrUnreadable) {
            return List.of();
        }
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return file + " " + now.size() + " " + now.lastModifiedTime() + " " + now.fileKey();
        } catch (IOException justDeleted) {
            return "";
        }
    }
}
