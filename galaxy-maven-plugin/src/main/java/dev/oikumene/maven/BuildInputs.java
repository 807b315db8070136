package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Release;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Everything that the output depends on, by name. Output is up to date while these stay the same. */
final class BuildInputs {
    static final String VERSION = "project.version";

    private BuildInputs() {}

    static Map<String, String> of(Map<String, String> parameters, Release release) {
        Map<String, String> inputs = new LinkedHashMap<>(parameters);
        inputs.put(VERSION, release.version());
        inputs.put("project.build.outputTimestamp", release.timestamp().toString());
        inputs.put("engine build", fingerprint(Galaxy.class));
        inputs.put("plugin build", fingerprint(BuildInputs.class));
        return inputs;
    }

    /** A checksum of the jar or class folder that a class came from. A version would not show a rebuilt SNAPSHOT. */
    private static String fingerprint(Class<?> member) {
        try {
            Path origin = Path.of(member.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toRealPath();
            CRC32 first = new CRC32();
            CRC32C second = new CRC32C();
            try (Stream<Path> walk = Files.walk(origin)) {
                for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
                    byte[] bytes = Files.readAllBytes(file);
                    first.update(bytes);
                    second.update(bytes);
                }
            }
            return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
        } catch (IOException | URISyntaxException e) {
            throw new GalaxyException("Cannot read the jar of " + member.getName() + ": " + e.getMessage(), e);
        }
    }
}
