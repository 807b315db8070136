package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.Heights;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.terrain.Ecology;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Weighs the materials of each cell from its height, slope, climate and water, and names its biome after them. */
record Vegetation(ContinentPlan plan, Heights heights, Waters waters, ContinentClimate weather) {
    private static final Cover.Material[] MATERIALS = Cover.Material.values();

    /** The kelvin at which snow is gone and plants begin and end to wilt, and the metres at which rock begins and ends to show. */
    private record Limits(double thawed, double wilting, double wilted, double stony, double bare) {
        static final Limits OF_ITS_OWN = new Limits(272, 315, 335, 1100, 2000);
        static final Limits OF_GLOBE = new Limits(264.5, 315, 323, 1400, 3000);
    }

    Cover grow() {
        int size = plan.size();
        Supplier<ByteGrid> grid = () -> new ByteGrid(size, size);
        Cover cover = new Cover(
                grid.get(), Stream.generate(grid).limit(MATERIALS.length).toList(), grid.get(), grid.get());
        Ecology ecology = plan.ecology();
        ObjIntConsumer<Cover> filler = ecology.wasteland()
                .<ObjIntConsumer<Cover>>map(
                        wasteland -> new WasteCover(ecology, wasteland, plan.cellKm(), heights, waters, weather)::fill)
                .orElse(this::fill);
        Parallel.loop(size, row -> {
            for (int cell = row * size; cell < (row + 1) * size; cell++) {
                filler.accept(cover, cell);
            }
        });
        return cover;
    }

    /** Each material covers its share of what those before it have left bare. */
    private void fill(Cover cover, int cell) {
        int water = waters.mask().cells()[cell];
        double metres = heights.metres().cells()[cell];
        double kelvin = weather.kelvin().cells()[cell];
        // Wide cells flatten slopes; this undoes most of that.
        double steepness = heights.slope().cells()[cell] * Math.sqrt(plan.cellKm());
        double climate = weather.wetness().cells()[cell];
        double banks = Numbers.smoothstep(2, 60, waters.flow().cells()[cell] / (plan.cellKm() * plan.cellKm()));
        double moisture = climate + 0.18 * banks;
        Limits limits = plan.biomesFromClimate() ? Limits.OF_GLOBE : Limits.OF_ITS_OWN;
        double heat = Numbers.smoothstep(limits.wilted, limits.wilting, kelvin);
        double life = Numbers.smoothstep(limits.thawed - 10, limits.thawed, kelvin)
                * heat
                * Numbers.smoothstep(0.12, 0.3, moisture);
        // As on the globe, snow lies at a higher temperature on high ground, and tundra borders it.
        double snowLine = limits.thawed + (plan.biomesFromClimate() ? 6 * Numbers.smoothstep(1500, 2500, metres) : 0);
        double frost = climate > 0 ? Numbers.smoothstep(snowLine, snowLine - 5, kelvin) : 0;
        double tundra = plan.biomesFromClimate() ? Numbers.smoothstep(272, 268, kelvin) : 0;

        int bare = 255;
        bare -= lay(
                cover,
                Cover.Material.SAND,
                cell,
                bare,
                water == Waters.SEA
                        ? 1
                        : (1 - frost)
                                * Math.max(
                                        0.7 * Numbers.smoothstep(7, 1, metres),
                                        Numbers.smoothstep(0.26, 0.1, moisture)
                                                * Numbers.smoothstep(0.08, 0.02, steepness)));
        bare -= lay(
                cover,
                Cover.Material.ICE,
                cell,
                bare,
                frost * Numbers.smoothstep(262, 250, kelvin) * Numbers.smoothstep(0.08, 0.02, steepness));
        bare -= lay(cover, Cover.Material.SNOW, cell, bare, frost);
        bare -= lay(
                cover,
                Cover.Material.ROCK,
                cell,
                bare,
                Math.max(
                        Numbers.smoothstep(0.1, 0.26, steepness),
                        Numbers.smoothstep(limits.stony, limits.bare, metres)));
        int mud = lay(
                cover,
                Cover.Material.MUD,
                cell,
                bare,
                water == Waters.LAKE
                        ? 1
                        : life * Numbers.smoothstep(0.009, 0.002, steepness) * Numbers.smoothstep(0.55, 0.7, moisture));
        bare -= mud;
        int canopy = lay(
                cover,
                Cover.Material.CANOPY,
                cell,
                bare,
                (1 - tundra) * life * Numbers.smoothstep(0.48, 0.66, moisture));
        bare -= canopy;
        int grass = lay(
                cover,
                Cover.Material.GRASS,
                cell,
                bare,
                (1 - 0.5 * tundra) * life * Numbers.smoothstep(0.15, 0.42, moisture));
        lay(cover, Cover.Material.EARTH, cell, bare - grass, 1);

        Ground ground = biome(
                water,
                frost,
                tundra,
                Byte.toUnsignedInt(cover.weights(Cover.Material.ROCK).cells()[cell]),
                mud,
                canopy,
                grass);
        cover.biome().cells()[cell] = (byte) ground.number();
        cover.forest().cells()[cell] = (byte) (ground == Ground.FOREST ? 255 : 0);
        cover.wetland().cells()[cell] = (byte) (ground == Ground.WETLAND ? 255 : 0);
    }

    private static int lay(Cover cover, Cover.Material material, int cell, int bare, double share) {
        int weight = (int) Math.round(bare * share);
        cover.weights(material).cells()[cell] = (byte) weight;
        return weight;
    }

    private static Ground biome(int water, double frost, double tundra, int rock, int mud, int canopy, int grass) {
        if (water == Waters.SEA || water == Waters.LAKE) {
            return water == Waters.SEA ? Ground.SEA : Ground.FRESHWATER;
        }
        if (frost > 0.5 || rock > 100) {
            return frost > 0.5 ? Ground.SNOW : Ground.HIGHLANDS;
        }
        if (tundra > 0.5) {
            return Ground.TUNDRA;
        }
        if (mud + canopy + grass < 60) {
            return Ground.DESERT;
        }
        return mud > Math.max(canopy, grass) ? Ground.WETLAND : canopy > grass ? Ground.FOREST : Ground.PLAINS;
    }
}
