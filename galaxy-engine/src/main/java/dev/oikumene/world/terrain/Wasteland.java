package dev.oikumene.world.terrain;

import static dev.oikumene.world.terrain.Biome.ACID_FLATS;
import static dev.oikumene.world.terrain.Biome.BAKED_CRAGS;
import static dev.oikumene.world.terrain.Biome.BARE_PEAKS;
import static dev.oikumene.world.terrain.Biome.BASALT_PLAIN;
import static dev.oikumene.world.terrain.Biome.CINDER_DESERT;
import static dev.oikumene.world.terrain.Biome.DESERT_PLATEAU;
import static dev.oikumene.world.terrain.Biome.DRY_BASIN;
import static dev.oikumene.world.terrain.Biome.ETCHED_CRAGS;
import static dev.oikumene.world.terrain.Biome.FROST_DESERT;
import static dev.oikumene.world.terrain.Biome.FUMING_HEIGHTS;
import static dev.oikumene.world.terrain.Biome.HAZE_DUNES;
import static dev.oikumene.world.terrain.Biome.ICE_SHEET;
import static dev.oikumene.world.terrain.Biome.LICHEN_FIELD;
import static dev.oikumene.world.terrain.Biome.MOULD_HEATH;
import static dev.oikumene.world.terrain.Biome.REGOLITH;
import static dev.oikumene.world.terrain.Biome.SALT_PAN;
import static dev.oikumene.world.terrain.Biome.SULPHUR_FIELD;
import static dev.oikumene.world.terrain.Biome.TAR_FLATS;
import static dev.oikumene.world.terrain.Biome.THORN_SCRUB;

import dev.oikumene.world.Conditions;
import dev.oikumene.world.Habitat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The biomes of a planet that is not green.
 *
 * @param growth the only one of them that bears life; null if none can
 * @param hasWater without which there is no ice
 */
public record Wasteland(
        Biome basin, Biome plain, Biome heights, @Nullable Biome growth, boolean hasWater) {
    private static final double BASIN_METRES = 350;
    /** A dry planet counts from its lowest ground, so most of it stands high. */
    private static final double DRY_BASIN_METRES = 750;

    private static final double HEIGHTS_METRES = 2100;
    private static final double GROWTH_MOISTURE = 0.52;
    private static final double GROWTH_METRES = 1100;
    private static final double ICE_KELVIN = 250;
    private static final double SNOW_MOISTURE = 0.36;
    private static final double DEEP_SNOW_MOISTURE = 0.65;
    /** In a vacuum, warmer ice than this boils away. */
    private static final double COLD_TRAP_KELVIN = 150;

    /** Empty for a living planet. */
    static Optional<Wasteland> of(Conditions planet) {
        boolean water = planet.oceanShare() > 0;
        boolean fertile = water && planet.allowsLife();
        return Optional.ofNullable(
                switch (Habitat.of(planet)) {
                    case AIRLESS -> new Wasteland(BASALT_PLAIN, REGOLITH, BARE_PEAKS, null, water);
                    case CORROSIVE -> new Wasteland(ACID_FLATS, SULPHUR_FIELD, ETCHED_CRAGS, null, water);
                    case TOXIC ->
                        new Wasteland(TAR_FLATS, HAZE_DUNES, FUMING_HEIGHTS, fertile ? MOULD_HEATH : null, water);
                    case SCORCHED ->
                        new Wasteland(SALT_PAN, CINDER_DESERT, BAKED_CRAGS, fertile ? THORN_SCRUB : null, water);
                    case FROZEN ->
                        new Wasteland(
                                water ? FROST_DESERT : BASALT_PLAIN,
                                FROST_DESERT,
                                BARE_PEAKS,
                                fertile ? LICHEN_FIELD : null,
                                water);
                    case BARREN ->
                        new Wasteland(DRY_BASIN, DESERT_PLATEAU, BARE_PEAKS, fertile ? LICHEN_FIELD : null, water);
                    case LIVING -> null;
                });
    }

    Biome at(double metres, double moisture, double kelvin) {
        if (growth != null && moisture >= GROWTH_MOISTURE && metres < GROWTH_METRES && growth.endures(kelvin, kelvin)) {
            return growth;
        }
        if (hasWater && kelvin < ICE_KELVIN && gathersIce(metres, moisture, kelvin)) {
            return ICE_SHEET;
        }
        return metres >= HEIGHTS_METRES
                ? heights
                : metres < (hasWater ? BASIN_METRES : DRY_BASIN_METRES) ? basin : plain;
    }

    private boolean gathersIce(double metres, double moisture, double kelvin) {
        if (plain == REGOLITH) {
            return kelvin < COLD_TRAP_KELVIN && metres < BASIN_METRES;
        }
        // Foul air stains all but the deepest snow.
        return moisture >= (plain == SULPHUR_FIELD || plain == HAZE_DUNES ? DEEP_SNOW_MOISTURE : SNOW_MOISTURE);
    }

    boolean has(Biome biome) {
        return biome == basin
                || biome == plain
                || biome == heights
                || biome == growth
                || (hasWater && biome == ICE_SHEET);
    }
}
