package dev.oikumene.artifact.product;

import dev.oikumene.model.Hashes;
import dev.oikumene.model.Progress;
import dev.oikumene.store.OutputDirectory;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.world.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs one product alone, into {@code folder/<id>/<product>}. */
public final class Products {
    private Products() {}

    public static Product.Made write(Product product, World world, Path folder) {
        try (OutputDirectory out = OutputDirectory.open(folder, folder.resolveSibling("state"))) {
            return out.replace(Map.of(), files -> {
                Product.Made made = product.write(
                        world, new WorldFiles(files, world.config().id(), product.name(), ""), Progress.SILENT);
                files.seal("worlds", new Hashes(new TreeMap<>(made.layers())));
                return made;
            });
        }
    }

    /** Several products side by side, for the checks that read one against another. */
    public static void write(List<Product> products, World world, Path folder) {
        try (OutputDirectory out = OutputDirectory.open(folder, folder.resolveSibling("state"))) {
            out.replace(Map.of(), files -> {
                TreeMap<String, String> layers = new TreeMap<>();
                for (Product product : products) {
                    WorldFiles own = new WorldFiles(files, world.config().id(), product.name(), "");
                    layers.putAll(product.write(world, own, Progress.SILENT).layers());
                }
                files.seal("worlds", new Hashes(layers));
                return layers;
            });
        }
    }

    public static Map<String, String> verify(Product product, World world, Path folder, List<String> problems) {
        try (StoredArtifact artifact = StoredArtifact.open(folder)) {
            return product.verify(
                    new StoredWorld(
                            artifact,
                            world.config().id(),
                            product.name(),
                            world.conditions(),
                            world.profile(),
                            world.config()),
                    problems);
        }
    }
}
