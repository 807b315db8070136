package dev.oikumene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Files that a release wrote. They are never written again: every later version must open them as they are. */
final class Released {
    static final Path SECOND = Path.of("src/test/released/format-2");
    private static final Path FOLDER = Path.of("src/test/released/format-1");

    private Released() {}

    static Path file(String name) {
        return FOLDER.resolve(name);
    }

    /** The folder of every release. */
    static List<Path> folders() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER.getParent())) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    static Path unpack(String zip, Path folder) {
        return unpack(file(zip), folder);
    }

    static Path unpack(Path zip, Path folder) {
        try (OutputFolder out = OutputFolder.open(folder, folder.resolveSibling(folder.getFileName() + "-state"))) {
            out.unpack(zip, hashes -> {}, Map.of());
        }
        return folder;
    }
}
