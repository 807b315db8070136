package dev.oikumene.artifact.worlds;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.store.Manifest;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.world.Conditions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads a worlds artifact back: its files must have the manifest's hashes, and so must the data in them. */
public final class WorldsCheck {
    private static final int LARGEST_PLANET_BYTES = 1 << 20;

    private WorldsCheck() {}

    /** Returns the worlds' ids. Products and layers that only a later release knows are passed over. */
    public static List<String> check(StoredArtifact artifact) {
        artifact.requireKind(WorldsWriter.KIND);
        artifact.requireIntact();
        Map<String, String> listed = artifact.manifest().hashes().layers();
        List<String> ids = listed.keySet().stream()
                .map(layer -> layer.split("/", 2)[0])
                .distinct()
                .toList();
        List<String> problems = new ArrayList<>();
        for (String id : ids) {
            List<String> own = new ArrayList<>();
            try {
                layersOf(artifact, id, own).forEach((name, hash) -> {
                    if (!hash.equals(listed.get(id + "/" + name))) {
                        own.add("the " + name + " layer does not have the hash that the manifest gives");
                    }
                });
            } catch (GalaxyException e) {
                own.addAll(e.problems());
            }
            own.forEach(problem -> problems.add("world " + id + ": " + problem));
        }
        if (!problems.isEmpty()) {
            throw new GalaxyException("The worlds in " + artifact.location() + " fail their check:", problems);
        }
        return ids;
    }

    private static SortedMap<String, String> layersOf(StoredArtifact artifact, String id, List<String> problems) {
        String path = id + "/" + PlanetJson.FILE;
        JsonValue planet = artifact.read(path, LARGEST_PLANET_BYTES, in -> JsonValue.read(in, path));
        planet.requireFormat(Manifest.FORMAT_VERSION);
        Conditions conditions = PlanetJson.conditions(planet);
        SortedMap<String, String> layers = new TreeMap<>(Map.of(PlanetJson.LAYER, PlanetJson.hash(conditions)));
        for (Product product : ProductCatalogue.all()) {
            String folder = id + "/" + product.name() + "/";
            boolean declared = planet.items("products").stream()
                    .anyMatch(name -> product.name().equals(name.node().asText()));
            if (declared
                    || artifact.manifest().files().stream()
                            .anyMatch(file -> file.path().startsWith(folder))) {
                layers.putAll(product.verify(
                        new StoredWorld(
                                artifact,
                                id,
                                product.name(),
                                conditions,
                                PlanetJson.profile(planet),
                                PlanetJson.config(planet)),
                        problems));
            }
        }
        return layers;
    }
}
