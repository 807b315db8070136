package dev.oikumene;

import java.nio.file.Path;
import java.util.Map;

/** Files that a release wrote. They are never written again: every later version must open them as they are. */
final class Released {
    private static final Path FOLDER = Path.of("src/test/released/format-1");

    private Released() {}

    static Path file(String name) {
        return FOLDER.resolve(name);
    }

    static Path unpack(String zip, Path folder) {
        try (OutputFolder out = OutputFolder.open(folder, folder.resolveSibling(folder.getFileName() + "-state"))) {
            out.unpack(file(zip), hashes -> {}, Map.of());
        }
        return folder;
    }
}
