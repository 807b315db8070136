package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Cover.Material;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.Heights;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.Wasteland;

/** Covers a planet that is not green with its globe's biomes, a material for each, and bares the steep ground. */
record WasteCover(
        Ecology ecology, Wasteland wasteland, double cellKm, Heights heights, Waters waters, ContinentClimate weather) {
    void fill(Cover cover, int cell) {
        int water = waters.mask().cells()[cell];
        if (water == Waters.SEA || water == Waters.LAKE) {
            add(cover, water == Waters.SEA ? Material.SAND : Material.MUD, cell, 255);
            cover.biome().cells()[cell] = (byte) (water == Waters.SEA ? Ground.SEA : Ground.FRESHWATER).number();
            return;
        }
        double metres = Math.max(0, heights.metres().cells()[cell]);
        double moisture = weather.wetness().cells()[cell];
        double kelvin = weather.kelvin().cells()[cell];
        double steepness = heights.slope().cells()[cell] * Math.sqrt(cellKm);
        int rock = (int) Math.round(200 * Numbers.smoothstep(0.08, 0.3, steepness));
        add(cover, Material.ROCK, cell, rock);
        int bare = 255 - rock;
        for (int shade = 0; shade < Ecology.SHADES; shade++) {
            int weight = bare / (Ecology.SHADES - shade);
            add(cover, material(ecology.shade(shade, metres, moisture, kelvin)), cell, weight);
            bare -= weight;
        }
        Ground ground = rock > 127 ? Ground.HIGHLANDS : Ground.ofWaste(ecology.at(metres, moisture, kelvin));
        cover.biome().cells()[cell] = (byte) ground.number();
    }

    private Material material(Biome biome) {
        if (biome == wasteland.plain() || biome == wasteland.basin()) {
            return biome == wasteland.plain() ? Material.EARTH : Material.SAND;
        }
        return biome == wasteland.heights() ? Material.ROCK : biome == Biome.ICE_SHEET ? Material.ICE : Material.GRASS;
    }

    private static void add(Cover cover, Material material, int cell, int weight) {
        cover.weights(material).cells()[cell] += (byte) weight;
    }
}
