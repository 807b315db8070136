package dev.oikumene.artifact.life;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.artifact.globe.GlobeProduct;
import dev.oikumene.artifact.product.Product;
import dev.oikumene.artifact.product.ProductRows;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.artifact.runtime.RuntimeModule;
import dev.oikumene.config.WorldRulesConfig;
import dev.oikumene.format.gltf.Glb;
import dev.oikumene.format.html.Html;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Resources;
import dev.oikumene.model.Progress;
import dev.oikumene.view.world.DepositMap;
import dev.oikumene.view.world.SpecimenPortrait;
import dev.oikumene.world.World;
import dev.oikumene.world.life.Biosphere;
import dev.oikumene.world.life.Life;
import dev.oikumene.world.life.LifeRules;
import dev.oikumene.world.life.Mineral;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A planet's flora, fauna and deposits, with a mesh and a portrait of each species. */
public final class LifeProduct implements Product {
    private static final double EYE_LEVEL_RADIANS = 0.15;
    private static final double FROM_ABOVE_RADIANS = 1.05;

    @Override
    public String name() {
        return "life";
    }

    @Override
    public Made write(World world, WorldFiles files, Progress progress) {
        return progress.stage(
                "life", () -> write(world, files), made -> made.validations().getOrDefault("life", ""));
    }

    private static Made write(World world, WorldFiles files) {
        Surface surface = Surface.of(world, Biosphere.MAP_WIDTH, Biosphere.MAP_WIDTH / 2);
        Life life = Biosphere.of(world, surface);
        List<String> problems = LifeRules.problems(
                life, world.conditions(), world.profile(), world.config().rules());
        if (!problems.isEmpty()) {
            throw new IllegalStateException("Life breaks its own rules: " + String.join("; ", problems));
        }
        List<Runnable> jobs = new ArrayList<>();
        jobs.add(() -> LifeFiles.write(life, files));
        jobs.add(() -> LifeSql.write(life, files));
        jobs.add(() -> files.write("map.png", DepositMap.png(life.deposits(), surface)));
        life.plants()
                .forEach(plant -> jobs.add(
                        () -> model(files, LifeFiles.stem(plant), plant.name(), plant.mesh(), EYE_LEVEL_RADIANS)));
        life.creatures()
                .forEach(creature -> jobs.add(() -> {
                    String stem = LifeFiles.stem(creature);
                    model(
                            files,
                            stem,
                            creature.name(),
                            creature.smoothed(),
                            creature.swims() ? FROM_ABOVE_RADIANS : EYE_LEVEL_RADIANS);
                    files.write(stem + "-voxels.glb", Glb.of(creature.name(), creature.voxels()));
                }));
        Parallel.loop(jobs.size(), job -> jobs.get(job).run());
        files.write(LifeFiles.SCHEMA, resource(LifeFiles.SCHEMA).getBytes(UTF_8));
        files.write("behaviour.mjs", RuntimeModule.source("behaviour").getBytes(UTF_8));
        return new Made(life.layers(), Map.of("life", summary(life)), html(files, life));
    }

    private static void model(WorldFiles files, String stem, String name, Mesh mesh, double pitch) {
        files.write(stem + ".glb", Glb.of(name, mesh));
        files.write(stem + ".png", SpecimenPortrait.png(mesh, pitch));
    }

    @Override
    public Optional<ProductRows> rows(StoredWorld stored) {
        return LifeFiles.read(stored, new ArrayList<>()).map(life -> LifeSql.rows(stored.worldId(), life));
    }

    @Override
    public Map<String, String> verify(StoredWorld stored, List<String> problems) {
        Optional<Life> life = LifeFiles.read(stored, problems);
        life.ifPresent(read -> {
            WorldRulesConfig rules = stored.config().rules();
            problems.addAll(LifeRules.problems(read, stored.conditions(), stored.profile(), rules));
            if (rules.biomesFromClimate()) {
                GlobeProduct.beside(stored).ifPresent(globe -> problems.addAll(LifeRules.problemsOn(globe, read)));
            }
        });
        return life.map(Life::layers).orElse(Map.of());
    }

    private static String summary(Life life) {
        return life.plants().isEmpty()
                ? "nothing lives here"
                : life.plants().size() + " species of plant in "
                        + Numbers.grouped(life.stands().size()) + " stands, and "
                        + life.creatures().size() + " of creature";
    }

    private static String html(WorldFiles files, Life life) {
        Stream<String> plants = life.plants().stream()
                .map(plant -> card(
                        files,
                        LifeFiles.stem(plant),
                        plant.name(),
                        plant.biome(),
                        EnumText.words(plant.habit()) + ", " + Numbers.text(plant.height(), 1) + " m"));
        Stream<String> creatures = life.creatures().stream()
                .map(creature -> card(
                        files,
                        LifeFiles.stem(creature),
                        creature.name(),
                        creature.biome(),
                        "rule " + creature.behaviourRule() + ", " + Numbers.text(creature.size(), 1) + " m"));
        String key = Mineral.NUMBERED.stream()
                .map(mineral -> Html.fill(
                        resource("mineral.html"),
                        Map.of("colour", Html.colour(mineral.colour()), "name", EnumText.words(mineral))))
                .collect(Collectors.joining());
        return Html.fill(
                resource("life.html"),
                Map.of(
                        "folder", Html.escape(files.path("")),
                        "summary", summary(life),
                        "species", Stream.concat(plants, creatures).collect(Collectors.joining()),
                        "key", key));
    }

    private static String card(WorldFiles files, String stem, String name, Biome biome, String about) {
        return Html.fill(
                resource("species.html"),
                Map.of(
                        "stem",
                        Html.escape(files.path(stem)),
                        "name",
                        Html.escape(name),
                        "biome",
                        biome.label(),
                        "about",
                        about));
    }

    private static String resource(String name) {
        return Resources.text(LifeProduct.class, name);
    }
}
