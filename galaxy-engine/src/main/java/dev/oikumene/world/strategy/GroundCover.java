package dev.oikumene.world.strategy;

import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.Surface;

/** The terrain of level ground, from the biome that the globe's climate gives it. */
final class GroundCover {
    private static final double LUSH_MOISTURE = 0.43;

    /** Ice that is no colder than this below the planet's mean is thin, so that a cold planet has room to build. */
    private static final double THIN_ICE_KELVIN = 4;

    private GroundCover() {}

    /** {@code metres} are the globe's. */
    static TileKind of(Ecology ecology, Surface surface, int cell, double metres) {
        double moisture = surface.moisture().cells()[cell];
        double kelvin = surface.temperature().cells()[cell];
        Biome biome = ecology.at(metres, moisture, kelvin);
        return switch (biome) {
            case OCEAN -> TileKind.SHALLOW_WATER;
            case ICE_SHEET, SNOW_PEAK ->
                kelvin < ecology.planet().temperature() - THIN_ICE_KELVIN ? TileKind.ICE : TileKind.SNOWFIELD;
            case TUNDRA, ALPINE_MEADOW -> TileKind.TUNDRA;
            case TAIGA, WOODLAND, CLOUD_FOREST -> TileKind.FOREST;
            case JUNGLE -> TileKind.JUNGLE;
            case COAST, GRASSLAND ->
                moisture >= LUSH_MOISTURE
                        ? TileKind.GRASSLAND
                        : Zone.ofKelvin(kelvin) == Zone.TEMPERATE ? TileKind.PLAINS : TileKind.SAVANNA;
            case DRY_BASIN -> ecology.wasteland().isPresent() ? TileKind.SALT_FLAT : TileKind.DESERT;
            case DESERT_PLATEAU, CINDER_DESERT, HAZE_DUNES, SULPHUR_FIELD -> TileKind.DESERT;
            case THORN_SCRUB, LICHEN_FIELD, MOULD_HEATH -> TileKind.SCRUB;
            case SALT_PAN, ACID_FLATS -> TileKind.SALT_FLAT;
            case REGOLITH, FROST_DESERT -> TileKind.REGOLITH;
            case BASALT_PLAIN, TAR_FLATS, BARE_PEAKS, BAKED_CRAGS, ETCHED_CRAGS, FUMING_HEIGHTS -> TileKind.BARE_ROCK;
        };
    }
}
