package dev.oikumene.export.worlds;

import dev.oikumene.export.json.JsonValue;
import dev.oikumene.export.store.StoredArtifact;
import dev.oikumene.world.Conditions;

/** A product's folder in an artifact that is being read. Its files already have the manifest's hashes. */
public record StoredWorld(StoredArtifact artifact, String worldId, String product, Conditions conditions) {
    private static final int LARGEST_JSON_BYTES = 64 << 20;

    public String path(String name) {
        return worldId + "/" + product + "/" + name;
    }

    public <T> T read(String name, StoredArtifact.Reader<T> reader) {
        return artifact.read(path(name), reader);
    }

    public JsonValue json(String name) {
        return artifact.read(path(name), LARGEST_JSON_BYTES, in -> JsonValue.read(in, path(name)));
    }
}
