package dev.oikumene.config;

import dev.oikumene.kernel.TextDecoder;
import dev.oikumene.model.GalaxyException;
import java.io.IOException;
import java.nio.file.Path;

/** The one place where a user's text file is read. */
final class TextFile {
    private TextFile() {}

    static String read(Path file, int largestBytes) {
        try {
            return TextDecoder.read(file, largestBytes);
        } catch (IOException e) {
            throw new GalaxyException(String.valueOf(e.getMessage()), e);
        }
    }
}
