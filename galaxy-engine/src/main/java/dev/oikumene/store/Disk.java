package dev.oikumene.store;

import dev.oikumene.model.GalaxyException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;

/** File operations that the store shares. None but {@link #open} follows a symbolic link. */
public final class Disk {
    private Disk() {}

    /** Writes a file beside its place and moves it in, so that it is either the old one or the whole new one. */
    public static void replace(Path file, OutputFiles.Content content) throws IOException {
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                content.writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Opens a file at a third of the cost of a channel, which shows when there are many thousand. */
    static InputStream open(File file) throws IOException {
        try {
            return new FileInputStream(file);
        } catch (FileNotFoundException anyCause) {
            // This way tells the causes apart.
            return Files.newInputStream(file.toPath());
        }
    }

    /** The names in a folder, sorted. */
    static List<String> names(Path folder) throws IOException {
        String[] names = folder.toFile().list();
        if (names == null) {
            throw new IOException("cannot list " + folder);
        }
        Arrays.sort(names);
        return Arrays.asList(names);
    }

    static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    static boolean isFolder(Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    static void deleteTree(Path path) throws IOException {
        if (isFolder(path)) {
            for (String name : names(path)) {
                deleteTree(path.resolve(name));
            }
        }
        Files.deleteIfExists(path);
    }

    /** "Cannot ...", with the cause in words: Java's file exceptions often hold only a path. */
    public static GalaxyException failure(String action, IOException e) {
        String cause = e instanceof AccessDeniedException
                ? "permission denied for "
                : e instanceof NoSuchFileException
                        ? "there is no "
                        : e instanceof FileAlreadyExistsException ? "a file is in the way at " : "";
        return new GalaxyException("Cannot " + action + ": " + cause + e.getMessage(), e);
    }
}
