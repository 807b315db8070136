package dev.oikumene.model;

import dev.oikumene.kernel.Digest;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** The identity of generated content: a SHA-256 for each layer, by the layer's name. */
public record Hashes(SortedMap<String, String> layers) {
    public Hashes {
        layers = Collections.unmodifiableSortedMap(new TreeMap<>(layers));
    }

    /** One SHA-256 over the names and hashes of all layers. */
    public String contentHash() {
        Digest digest = new Digest();
        layers.forEach((name, hash) -> digest.add(name).add(hash));
        return digest.hex();
    }
}
