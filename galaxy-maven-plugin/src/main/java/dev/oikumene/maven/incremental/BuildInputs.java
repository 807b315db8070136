package dev.oikumene.maven.incremental;

import dev.oikumene.Galaxy;
import dev.oikumene.Worlds;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.model.Canon;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Release;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Everything that the output depends on, by name. Output is up to date while these stay the same. */
public final class BuildInputs {
    /** The worlds' own. It has no dot, so that a change concerns every world. */
    public static final String TABLE_PREFIX = "table prefix";

    public static final String VERSION = "project.version";

    private static final String TIMESTAMP = "project.build.outputTimestamp";
    private static final String PLUGIN = "plugin build";
    private static final String ARTIFACT = "artifact";
    private static final String ORDER = "index.html lists";
    private static final String GALAXY_SUFFIX = ".galaxy";
    private static final String DECISION = "canon ";
    private static final String INHERITED = ".galaxy's canon ";
    private static final String ZIP = "zip checksum";

    private BuildInputs() {}

    public static Map<String, String> of(Map<String, String> parameters, Release release) {
        Map<String, String> inputs = new LinkedHashMap<>(parameters);
        inputs.put(VERSION, release.version());
        inputs.put(TIMESTAMP, release.timestamp().toString());
        inputs.put(PLUGIN, fingerprint());
        return inputs;
    }

    /** {@code galaxy} identifies what the worlds that have a system take from it. */
    public static Map<String, String> of(Worlds worlds, String galaxy) {
        Map<String, String> inputs = new LinkedHashMap<>(worlds.values());
        worlds.configs().stream()
                .filter(config -> config.system() != null)
                .forEach(config -> inputs.put(config.id() + GALAXY_SUFFIX, galaxy));
        inputs.put(ORDER, worlds.configs().stream().map(WorldConfig::id).collect(Collectors.joining(", ")));
        inputs.put(PLUGIN, fingerprint());
        return inputs;
    }

    /** Adds the names that worlds take from the canon in their galaxy's folder, because their own has none. */
    public static void addInheritedNames(Worlds worlds, Path galaxy, Map<String, String> inputs) {
        Path file = galaxy.resolve("canon.json");
        Canon canon =
                Files.exists(file) ? GalaxyConfig.of("any").with("canon", file).canon() : null;
        if (canon == null) {
            return;
        }
        for (WorldConfig world : worlds.configs()) {
            canon.decisions(world.id()).forEach((place, name) -> {
                String own = inputs.get(world.id() + "." + DECISION + place);
                // A world's own name for a place wins, but both lists of forbidden names count.
                if (own == null || (place.equals("forbiddenNames") && !own.equals(name))) {
                    inputs.put(world.id() + INHERITED + place, name);
                }
            });
        }
    }

    /** Covers a galaxy's systems and planets, but not its dust or routes. Without a bodies layer, its parameters decide them. */
    public static String planetsOf(Hashes galaxy, Path folder) {
        SortedMap<String, String> layers = new TreeMap<>(galaxy.layers());
        layers.keySet().retainAll(Set.of("stars", "names", "profiles", "bodies"));
        layers.computeIfAbsent("bodies", absent -> checksum(folder.resolve("metadata.json")));
        return new Hashes(layers).contentHash().substring(0, 16);
    }

    public static Map<String, String> ofRelease(String coordinates, Path zip) {
        return new TreeMap<>(Map.of(ARTIFACT, coordinates, ZIP, checksum(zip)));
    }

    /** Whether a folder with these inputs was unpacked. */
    public static boolean areOfRelease(Map<String, String> inputs) {
        return inputs.containsKey(ZIP);
    }

    public static Map<String, String> ofPlugin() {
        return Map.of(PLUGIN, fingerprint());
    }

    /** A galaxy's parameters, and each decision of its canon as "canon " and the subject, so that a change can be named. */
    public static Map<String, String> parameters(GalaxyConfig config) {
        Map<String, String> parameters = new LinkedHashMap<>(config.values());
        Canon canon = config.canon();
        if (canon != null) {
            canon.decisions().forEach((subject, decision) -> parameters.put(DECISION + subject, decision));
        }
        return parameters;
    }

    /** Whether these inputs came from this configuration. */
    static boolean areOf(GalaxyConfig config, Map<String, String> inputs) {
        Map<String, String> parameters = parameters(inputs);
        parameters.keySet().removeIf(name -> name.startsWith(DECISION));
        return parameters.equals(config.values());
    }

    /** Those of the inputs that the user configured. */
    public static Map<String, String> parameters(Map<String, String> inputs) {
        Map<String, String> parameters = new LinkedHashMap<>(inputs);
        parameters.keySet().removeAll(Set.of(VERSION, TIMESTAMP, PLUGIN, ARTIFACT, ZIP, ORDER, TABLE_PREFIX));
        parameters.keySet().removeIf(name -> name.endsWith(GALAXY_SUFFIX) || name.contains(INHERITED));
        return parameters;
    }

    /** A version would not show a rebuilt SNAPSHOT. The engine is in the plugin's jar, unless an IDE runs their classes. */
    private static String fingerprint() {
        return Stream.of(BuildInputs.class, Galaxy.class)
                .map(BuildInputs::origin)
                .distinct()
                .map(BuildInputs::checksum)
                .collect(Collectors.joining());
    }

    private static Path origin(Class<?> member) {
        try {
            return Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new GalaxyException("Cannot find the jar of " + member.getName() + ": " + e.getMessage(), e);
        }
    }

    /** Two CRCs: unlike SHA-256, they run at full speed in a JVM that has only just started. */
    private static String checksum(Path fileOrFolder) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        byte[] buffer = new byte[1 << 18];
        try (Stream<Path> walk = Files.walk(fileOrFolder.toRealPath())) {
            for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        first.update(buffer, 0, count);
                        second.update(buffer, 0, count);
                    }
                }
            }
        } catch (IOException e) {
            throw new GalaxyException("Cannot read " + fileOrFolder + ": " + e.getMessage(), e);
        }
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }
}
