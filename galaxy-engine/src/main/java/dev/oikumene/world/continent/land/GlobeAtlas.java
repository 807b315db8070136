package dev.oikumene.world.continent.land;

import dev.oikumene.config.GlobeConfig;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Surface;

/**
 * What a continent reads of its globe, whether or not the globe's files are made.
 *
 * @param metres the pixels of {@code height.png}
 * @param overview the same, as coarse as the climate's charts
 * @param shoreKelvin the temperature that the ground would have at sea level
 */
record GlobeAtlas(GlobeChart metres, GlobeChart overview, GlobeChart shoreKelvin, GlobeChart moisture) {
    private static final int WIDTH_WITHOUT_A_GLOBE = 1024;

    /** The climate has no finer features than this shows. */
    private static final int CLIMATE_WIDTH = 256;

    static GlobeAtlas of(World world) {
        GlobeConfig globe = world.config().globe();
        int width = globe == null ? WIDTH_WITHOUT_A_GLOBE : globe.mapWidth();
        int coarse = Math.min(width, CLIMATE_WIDTH);
        Surface surface = Surface.of(world, coarse, coarse / 2);
        double lapse = ContinentClimate.globeLapse(world.conditions());
        return new GlobeAtlas(
                GlobeChart.heights(surface.landform(), width),
                GlobeChart.of(surface.elevation()),
                new GlobeChart(
                        coarse,
                        pixel -> surface.temperature().cells()[pixel]
                                + lapse * Math.max(0, surface.elevation().cells()[pixel])),
                GlobeChart.of(surface.moisture()));
    }
}
