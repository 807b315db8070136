package dev.oikumene.artifact.worlds;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import dev.oikumene.store.Manifest;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.world.Conditions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
        return List.copyOf(products(artifact).keySet());
    }

    /** Checks the worlds, and gives the layers of each one's products, by id and then by name. */
    static Map<String, Map<String, Hashes>> products(StoredArtifact artifact) {
        artifact.requireKind(WorldsWriter.KIND);
        artifact.requireIntact();
        Map<String, String> listed = artifact.manifest().hashes().layers();
        List<String> ids = listed.keySet().stream()
                .map(layer -> layer.split("/", 2)[0])
                .distinct()
                .toList();
        List<String> problems = new ArrayList<>();
        Map<String, Map<String, Hashes>> worlds = new LinkedHashMap<>();
        for (String id : ids) {
            List<String> own = new ArrayList<>();
            try {
                layersOf(artifact, id, worlds.computeIfAbsent(id, any -> new TreeMap<>()), own)
                        .forEach((name, hash) -> {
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
        return worlds;
    }

    static JsonValue planet(StoredArtifact artifact, String id) {
        String path = id + "/" + PlanetJson.FILE;
        JsonValue planet = artifact.read(path, LARGEST_PLANET_BYTES, in -> JsonValue.read(in, path));
        planet.requireFormat(Manifest.FORMAT_VERSION);
        return planet;
    }

    static StoredWorld stored(StoredArtifact artifact, String id, Product product) {
        JsonValue planet = planet(artifact, id);
        return new StoredWorld(
                artifact,
                id,
                product.name(),
                PlanetJson.conditions(planet),
                PlanetJson.profile(planet),
                PlanetJson.config(planet));
    }

    private static SortedMap<String, String> layersOf(
            StoredArtifact artifact, String id, Map<String, Hashes> products, List<String> problems) {
        JsonValue planet = planet(artifact, id);
        Conditions conditions = PlanetJson.conditions(planet);
        SortedMap<String, String> layers = new TreeMap<>(Map.of(PlanetJson.LAYER, PlanetJson.hash(conditions)));
        for (Product product : ProductCatalogue.all()) {
            String folder = id + "/" + product.name() + "/";
            boolean declared = planet.items("products").stream()
                    .anyMatch(name -> product.name().equals(name.node().asText()));
            if (declared
                    || artifact.manifest().files().stream()
                            .anyMatch(file -> file.path().startsWith(folder))) {
                Map<String, String> own = product.verify(stored(artifact, id, product), problems);
                products.put(product.name(), new Hashes(new TreeMap<>(own)));
                layers.putAll(own);
            }
        }
        return layers;
    }
}
