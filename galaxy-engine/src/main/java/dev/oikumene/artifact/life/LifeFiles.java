package dev.oikumene.artifact.life;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.format.png.Png;
import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.world.life.BodyPlan;
import dev.oikumene.world.life.Creature;
import dev.oikumene.world.life.Deposits;
import dev.oikumene.world.life.GrowthHabit;
import dev.oikumene.world.life.Life;
import dev.oikumene.world.life.Mineral;
import dev.oikumene.world.life.Plant;
import dev.oikumene.world.life.PlantStand;
import dev.oikumene.world.terrain.Biome;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** flora.json, fauna.json and the deposits, written and read back. */
final class LifeFiles {
    static final String SCHEMA = "life.schema.json";
    private static final List<String> PARTS = List.of("flora", "fauna", "deposits");
    private static final int FORMAT_VERSION = 1;

    private LifeFiles() {}

    /** A species' files are this and an ending. */
    static String stem(Plant plant) {
        return "flora/" + plant.id();
    }

    static String stem(Creature creature) {
        return "fauna/" + creature.id();
    }

    static void write(Life life, WorldFiles files) {
        Json.Fields version = json -> json.writeNumberField("formatVersion", FORMAT_VERSION);
        Json.Fields flora = json -> {
            version.write(json);
            Json.objects(json, "species", life.plants(), LifeFiles::plant);
        };
        files.stream("flora.json", out -> Json.list(out, flora, "stands", life.stands(), LifeFiles::stand));
        files.stream("fauna.json", out -> Json.list(out, version, "species", life.creatures(), LifeFiles::creature));
        files.write("deposits.json", Json.indented(json -> {
            version.write(json);
            deposits(json, life.deposits());
        }));
        files.write("deposits.png", Png.grey(life.deposits().kinds()));
        files.write("amounts.png", Png.grey(life.deposits().amounts()));
    }

    /** Gives nothing if the files break their schema, and adds that to {@code problems}. */
    static Optional<Life> read(StoredWorld stored, List<String> problems) {
        return stored.valid(PARTS, FORMAT_VERSION, LifeFiles.class, SCHEMA, problems)
                .map(parts -> {
                    JsonValue spawn = parts.get(2).get("spawn");
                    return new Life(
                            parts.get(0).items("species").stream()
                                    .map(LifeFiles::plant)
                                    .toList(),
                            parts.get(0).items("stands").stream()
                                    .map(LifeFiles::stand)
                                    .toList(),
                            parts.get(1).items("species").stream()
                                    .map(LifeFiles::creature)
                                    .toList(),
                            new Deposits(
                                    raster(stored, "deposits.png"),
                                    raster(stored, "amounts.png"),
                                    spawn.integer("y") * Deposits.WIDTH + spawn.integer("x")));
                });
    }

    private static ByteGrid raster(StoredWorld stored, String name) {
        return stored.read(name, in -> Png.readGrey(in, Deposits.WIDTH, Deposits.WIDTH / 2));
    }

    private static void plant(JsonGenerator json, Plant plant) throws IOException {
        json.writeNumberField("id", plant.id());
        json.writeStringField("name", plant.name());
        json.writeStringField("biome", plant.biome().label());
        json.writeStringField("habit", plant.habit().name());
        json.writeStringField("axiom", plant.habit().axiom());
        json.writeStringField("production", plant.habit().production());
        Json.decimal(json, "angle", plant.angle());
        Json.decimal(json, "ratio", plant.ratio());
        json.writeNumberField("iterations", plant.iterations());
        Json.decimal(json, "trunk", plant.trunk());
        json.writeNumberField("hue", plant.hue());
        Json.decimal(json, "height", plant.height());
        json.writeStringField("mesh", stem(plant) + ".glb");
    }

    private static Plant plant(JsonValue json) {
        return new Plant(
                json.integer("id"),
                json.text("name"),
                biome(json),
                GrowthHabit.valueOf(json.text("habit")),
                json.number("angle"),
                json.number("ratio"),
                json.integer("iterations"),
                json.number("trunk"),
                json.integer("hue"),
                json.number("height"));
    }

    private static void stand(JsonGenerator json, PlantStand stand) throws IOException {
        json.writeNumberField("species", stand.species());
        Json.decimal(json, "latitude", stand.latitude());
        Json.decimal(json, "longitude", stand.longitude());
        Json.decimal(json, "scale", stand.scale());
        Json.decimal(json, "leafDensity", stand.leafDensity());
    }

    private static PlantStand stand(JsonValue json) {
        return new PlantStand(
                json.integer("species"),
                json.number("latitude"),
                json.number("longitude"),
                json.number("scale"),
                json.number("leafDensity"));
    }

    private static void creature(JsonGenerator json, Creature creature) throws IOException {
        json.writeNumberField("id", creature.id());
        json.writeStringField("name", creature.name());
        json.writeStringField("biome", creature.biome().label());
        json.writeBooleanField("swims", creature.swims());
        json.writeNumberField("behaviourRule", creature.behaviourRule());
        json.writeNumberField("hue", creature.hue());
        Json.decimal(json, "size", creature.size());
        json.writeStringField("mesh", stem(creature) + ".glb");
        json.writeStringField("voxelMesh", stem(creature) + "-voxels.glb");
        json.writeFieldName("plan");
        json.writeArray(creature.plan().rows().toArray(String[]::new), 0, BodyPlan.SIDE);
        json.writeArrayFieldStart("depths");
        for (int row = 0; row < BodyPlan.SIDE; row++) {
            StringBuilder digits = new StringBuilder();
            for (int column = 0; column < BodyPlan.SIDE; column++) {
                digits.append(creature.plan().depth(column, row));
            }
            json.writeString(digits.toString());
        }
        json.writeEndArray();
    }

    private static Creature creature(JsonValue json) {
        BodyPlan plan = new BodyPlan(
                json.items("plan").stream().map(row -> row.node().asText()).toList());
        return new Creature(
                json.integer("id"),
                json.text("name"),
                biome(json),
                plan,
                json.integer("behaviourRule"),
                json.integer("hue"),
                json.number("size"));
    }

    private static Biome biome(JsonValue json) {
        return json.choice("biome", Biome.values(), Biome::label);
    }

    private static void deposits(JsonGenerator json, Deposits deposits) throws IOException {
        json.writeNumberField("width", deposits.kinds().width());
        json.writeNumberField("height", deposits.kinds().height());
        Json.object(json, "spawn", spawn -> place(spawn, deposits.spawn()));
        Json.objects(json, "minerals", Mineral.NUMBERED, (item, mineral) -> {
            item.writeNumberField("value", mineral.number());
            item.writeStringField("name", mineral.name());
            item.writeNumberField("cells", deposits.cellsOf(mineral).count());
        });
        Json.objects(
                json,
                "questSites",
                deposits.cellsOf(Mineral.CIPHER_FRAGMENT).boxed().toList(),
                LifeFiles::place);
    }

    private static void place(JsonGenerator json, int cell) throws IOException {
        json.writeNumberField("x", cell % Deposits.WIDTH);
        json.writeNumberField("y", cell / Deposits.WIDTH);
    }
}
