package dev.oikumene.world.strategy;

import java.util.List;

/** A band of climate, and the terrain that it has when it is dry, middling or wet. */
public enum Zone {
    TROPICAL(TileKind.DESERT, TileKind.SAVANNA, TileKind.JUNGLE),
    SUBTROPICAL(TileKind.DESERT, TileKind.SAVANNA, TileKind.JUNGLE),
    TEMPERATE(TileKind.PLAINS, TileKind.GRASSLAND, TileKind.FOREST),
    POLAR(TileKind.ICE, TileKind.TUNDRA, TileKind.TUNDRA);

    private static final List<Zone> FROM_THE_EQUATOR = List.of(values());
    private static final double DRY = 0.36;
    private static final double WET = 0.6;

    private final TileKind dry;
    private final TileKind middling;
    private final TileKind wet;

    Zone(TileKind dry, TileKind middling, TileKind wet) {
        this.dry = dry;
        this.middling = middling;
        this.wet = wet;
    }

    /** High ground is a band colder, and very high ground two. */
    static Zone of(double degreesFromEquator, int metres) {
        int band = degreesFromEquator > 60 ? 3 : degreesFromEquator > 30 ? 2 : degreesFromEquator > 15 ? 1 : 0;
        return FROM_THE_EQUATOR.get(Math.min(3, band + (metres > 2500 ? 2 : metres > 1500 ? 1 : 0)));
    }

    /** The bounds are the globe's temperatures at 15°, 30° and 60° on a planet like the Earth. */
    static Zone ofKelvin(double kelvin) {
        return kelvin >= 300 ? TROPICAL : kelvin >= 292 ? SUBTROPICAL : kelvin >= 270 ? TEMPERATE : POLAR;
    }

    TileKind lowland(double rainfall) {
        return rainfall < DRY ? dry : rainfall < WET ? middling : wet;
    }
}
