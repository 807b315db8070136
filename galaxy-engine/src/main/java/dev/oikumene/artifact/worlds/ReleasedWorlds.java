package dev.oikumene.artifact.worlds;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.ProductUpgrade;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.model.Hashes;
import dev.oikumene.store.FileEntry;
import dev.oikumene.store.StoredArtifact;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One side of a diff: a worlds artifact that has passed its check, or none. */
final class ReleasedWorlds implements AutoCloseable {
    /** An artifact holds its prefix only in its SQL, where every file begins by creating this table. */
    private static final Pattern GUARD = Pattern.compile("CREATE TABLE IF NOT EXISTS (\\w*)worlds_guard ");

    private final Optional<StoredArtifact> artifact;
    private final Map<String, Map<String, Hashes>> products;

    ReleasedWorlds(@Nullable Path location) {
        artifact = Optional.ofNullable(location).map(StoredArtifact::open);
        try {
            products = artifact.map(WorldsCheck::products).orElse(Map.of());
        } catch (RuntimeException e) {
            artifact.ifPresent(StoredArtifact::close);
            throw e;
        }
    }

    List<String> ids() {
        return List.copyOf(products.keySet());
    }

    SortedMap<String, String> layers() {
        return artifact.map(stored -> stored.manifest().hashes().layers()).orElseGet(TreeMap::new);
    }

    Map<String, String> layers(String id) {
        Map<String, String> own = new TreeMap<>();
        layers().forEach((name, hash) -> {
            if (name.startsWith(id + "/")) {
                own.put(name.substring(id.length() + 1), hash);
            }
        });
        return own;
    }

    /** A world's parameters, and the facts of its planet that both sides record. */
    Map<String, String> settings(String id, ReleasedWorlds other) {
        JsonValue planet = WorldsCheck.planet(artifact.orElseThrow(), id);
        Map<String, String> settings =
                new LinkedHashMap<>(PlanetJson.config(planet).values());
        for (String fact : List.of("systemName", "planet", "oceanShare", "temperature", "atmosphere", "radiusKm")) {
            if (planet.has(fact)) {
                settings.put("planet.json " + fact, planet.node().path(fact).asText());
            }
        }
        if (planet.has("profile")
                && WorldsCheck.planet(other.artifact.orElseThrow(), id).has("profile")) {
            planet.node()
                    .path("profile")
                    .forEachEntry((fact, value) -> settings.put("planet.json " + fact, value.asText()));
        }
        return settings;
    }

    /** Empty if the world lacks the product, or the product has no tables. */
    Optional<ProductUpgrade.Content> content(String id, Product product) {
        return Optional.ofNullable(products.getOrDefault(id, Map.of()).get(product.name()))
                .flatMap(hashes -> product.rows(WorldsCheck.stored(artifact.orElseThrow(), id, product))
                        .map(rows -> new ProductUpgrade.Content(hashes.contentHash(), rows)));
    }

    /** Format 1 has life, but no SQL for it. */
    boolean hasSql(String id, Product product) {
        return sqlFiles()
                .anyMatch(path -> path.startsWith(id + "/sql/")
                        && path.substring(id.length()).contains("_" + product.name() + "_"));
    }

    /** Empty if there is no SQL. */
    Optional<String> tablePrefix() {
        return sqlFiles()
                .findFirst()
                .map(path -> artifact.orElseThrow().read(path, in -> new String(in.readAllBytes(), UTF_8)))
                .flatMap(sql -> GUARD.matcher(sql).results().findFirst())
                .map(found -> found.group(1));
    }

    private Stream<String> sqlFiles() {
        return artifact.stream()
                .flatMap(stored -> stored.manifest().files().stream())
                .map(FileEntry::path)
                .filter(path -> path.endsWith(".sql"));
    }

    @Override
    public void close() {
        artifact.ifPresent(StoredArtifact::close);
    }
}
