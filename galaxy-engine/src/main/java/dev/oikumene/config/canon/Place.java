package dev.oikumene.config.canon;

import dev.oikumene.model.Point;
import org.jspecify.annotations.Nullable;

/** A system as a writer points at it: by its position, its id or both, or else by an authored name. */
public record Place(
        Origin origin,
        @Nullable Point at,
        @Nullable String id,
        @Nullable String name) {
    @Override
    public String toString() {
        return at != null ? at.toString() : id != null ? id : "\"" + name + "\"";
    }
}
