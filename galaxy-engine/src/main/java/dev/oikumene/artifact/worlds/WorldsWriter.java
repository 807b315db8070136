package dev.oikumene.artifact.worlds;

import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.html.Html;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Progress;
import dev.oikumene.store.Disk;
import dev.oikumene.store.Manifest;
import dev.oikumene.store.OutputDirectory;
import dev.oikumene.store.OutputFiles;
import dev.oikumene.view.text.ProfileWords;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.Placement;
import dev.oikumene.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Fills a worlds artifact, a world at a time. Layers and validations are named {@code <id>/<name>}. */
public final class WorldsWriter {
    public static final String KIND = "worlds";

    /** A world's part of the page is a file of its own, so that the page can be remade without the world. */
    private static final String SECTION = "/section.html";

    private final OutputFiles files;
    private final Progress progress;
    private final SortedMap<String, String> layers = new TreeMap<>();
    private final Map<String, String> validations = new TreeMap<>();
    private final Map<String, String> sections = new LinkedHashMap<>();

    public WorldsWriter(OutputFiles files, Progress progress) {
        this.files = files;
        this.progress = progress;
    }

    public void write(World world, Optional<Placement> placement, String tablePrefix) {
        String id = world.config().id();
        List<Product> products = ProductCatalogue.of(world.config());
        files.write(id + "/" + PlanetJson.FILE, PlanetJson.bytes(world, placement, products));
        layers.put(id + "/" + PlanetJson.LAYER, PlanetJson.hash(world.conditions()));
        Map<String, Product.Made> parts = new LinkedHashMap<>();
        for (Product product : products) {
            Progress own = (stage, time, result) -> progress.finished(id + "/" + stage, time, result);
            Product.Made made = product.write(world, new WorldFiles(files, id, product.name(), tablePrefix), own);
            made.layers().forEach((name, hash) -> layers.put(id + "/" + name, hash));
            made.validations().forEach((name, result) -> validations.put(id + "/" + name, result));
            parts.put(product.name(), made);
        }
        String section = Html.fill(
                template("world.html"),
                Map.of(
                        "id",
                        id,
                        "about",
                        Html.escape(about(world, placement)),
                        "products",
                        new ZoomLevels(world.config(), parts).html()));
        files.write(id + SECTION, section);
        sections.put(id, section);
    }

    /** Takes a world over from the output that is being replaced, if it is intact there, and tells whether it did. */
    public boolean keep(String id, OutputDirectory old) {
        Optional<Manifest> manifest = old.manifest();
        if (manifest.isEmpty() || !old.keep(id, files)) {
            return false;
        }
        copyOwn(id, manifest.get().hashes().layers(), layers);
        copyOwn(id, manifest.get().validations(), validations);
        try {
            sections.put(id, Files.readString(old.path().resolve(id + SECTION)));
        } catch (IOException e) {
            throw Disk.failure("read " + id + SECTION, e);
        }
        progress.finished(id, Duration.ZERO, "unchanged");
        return true;
    }

    public Hashes seal() {
        String links = sections.keySet().stream()
                .map(id -> "<a href=\"#" + id + "\">" + id + "</a>")
                .collect(Collectors.joining(" "));
        files.write(
                "index.html",
                Html.fill(
                        template("index.html"), Map.of("links", links, "worlds", String.join("", sections.values()))));
        Hashes hashes = new Hashes(layers);
        files.seal(KIND, hashes, validations);
        return hashes;
    }

    private static void copyOwn(String id, Map<String, String> from, Map<String, String> to) {
        from.forEach((name, value) -> {
            if (name.startsWith(id + "/")) {
                to.put(name, value);
            }
        });
    }

    private static String about(World world, Optional<Placement> placement) {
        Conditions conditions = world.conditions();
        return placement
                        .map(place -> "Planet " + place.number() + " of "
                                + place.system().name() + " at "
                                + place.system().position())
                        .orElse("A world that stands alone")
                + ": " + Numbers.grouped(Math.round(2 * conditions.radiusKm())) + " km across, "
                + ProfileWords.ATMOSPHERE.of(conditions.atmosphere()) + ", "
                + conditions.temperature() + " K, " + Math.round(100 * conditions.oceanShare()) + "% water.";
    }

    private static String template(String name) {
        return Resources.text(WorldsWriter.class, name);
    }
}
