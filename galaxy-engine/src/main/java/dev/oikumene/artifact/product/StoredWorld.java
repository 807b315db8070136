package dev.oikumene.artifact.product;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.json.SchemaValidator;
import dev.oikumene.kernel.Resources;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.WorldProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A product's folder in an artifact that is being read. Its files already have the manifest's hashes. */
public record StoredWorld(
        StoredArtifact artifact,
        String worldId,
        String product,
        Conditions conditions,
        WorldProfile profile,
        WorldConfig config) {
    private static final int LARGEST_JSON_BYTES = 64 << 20;
    private static final int MOST_VIOLATIONS = 5;

    /** Another product of the same world, if it was made. */
    public Optional<StoredWorld> sibling(String other) {
        String folder = worldId + "/" + other + "/";
        return artifact.manifest().files().stream().anyMatch(file -> file.path().startsWith(folder))
                ? Optional.of(new StoredWorld(artifact, worldId, other, conditions, profile, config))
                : Optional.empty();
    }

    public String path(String name) {
        return worldId + "/" + product + "/" + name;
    }

    public <T> T read(String name, StoredArtifact.Reader<T> reader) {
        return artifact.read(path(name), reader);
    }

    /**
     * Reads {@code <part>.json} for each part, if all match their definitions in a schema that lies beside {@code owner}.
     * Otherwise the first violations of each are added to {@code problems}.
     */
    public Optional<List<JsonValue>> valid(
            List<String> parts, int newestFormat, Class<?> owner, String schema, List<String> problems) {
        SchemaValidator schemas = new SchemaValidator(name -> Resources.text(owner, name));
        List<JsonValue> values = new ArrayList<>();
        int known = problems.size();
        for (String part : parts) {
            JsonValue json = json(part + ".json");
            json.requireFormat(newestFormat);
            schemas.violations(schema + "#/$defs/" + part, json).stream()
                    .limit(MOST_VIOLATIONS)
                    .forEach(problems::add);
            values.add(json);
        }
        return problems.size() == known ? Optional.of(values) : Optional.empty();
    }

    public JsonValue json(String name) {
        return artifact.read(path(name), LARGEST_JSON_BYTES, in -> JsonValue.read(in, path(name)));
    }
}
