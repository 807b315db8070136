package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.EnumText;
import dev.oikumene.world.terrain.Biome;
import java.util.List;

/** The biomes of a continent. */
public enum Ground {
    SEA(0x1F5486),
    PLAINS(0x93A85C),
    FOREST(0x3D7040),
    HIGHLANDS(0x97866B),
    SNOW(0xEEF2F5),
    FRESHWATER(0x4A93BD),
    WETLAND(0x5C8F78),
    DESERT(0xD5BC85),
    // The rest occur only where biomes follow the climate, and all but the first only on planets that are not green.
    TUNDRA(Biome.TUNDRA),
    SCRUB(Biome.THORN_SCRUB),
    LICHEN(Biome.LICHEN_FIELD),
    MOULD(Biome.MOULD_HEATH),
    REGOLITH(Biome.REGOLITH),
    BASALT(Biome.BASALT_PLAIN),
    SALT(Biome.SALT_PAN),
    CINDERS(Biome.CINDER_DESERT),
    ACID(Biome.ACID_FLATS),
    SULPHUR(Biome.SULPHUR_FIELD),
    TAR(Biome.TAR_FLATS);

    private static final List<Ground> ALL = List.of(values());

    private final int colour;

    Ground(int colour) {
        this.colour = colour;
    }

    Ground(Biome biome) {
        this(biome.colour());
    }

    /** For a biome of a planet that is not green. */
    public static Ground ofWaste(Biome biome) {
        return switch (biome) {
            case OCEAN -> SEA;
            case ICE_SHEET -> SNOW;
            case BARE_PEAKS, BAKED_CRAGS, ETCHED_CRAGS, FUMING_HEIGHTS -> HIGHLANDS;
            case DRY_BASIN, DESERT_PLATEAU, FROST_DESERT, HAZE_DUNES -> DESERT;
            case THORN_SCRUB -> SCRUB;
            case LICHEN_FIELD -> LICHEN;
            case MOULD_HEATH -> MOULD;
            case REGOLITH -> REGOLITH;
            case BASALT_PLAIN -> BASALT;
            case SALT_PAN -> SALT;
            case CINDER_DESERT -> CINDERS;
            case ACID_FLATS -> ACID;
            case SULPHUR_FIELD -> SULPHUR;
            case TAR_FLATS -> TAR;
            default -> throw new IllegalArgumentException(biome + " is of a green planet");
        };
    }

    public static Ground of(int number) {
        return ALL.get(number);
    }

    /** Its value in rasters. */
    @SuppressWarnings("EnumOrdinal") // The order is the file format.
    public int number() {
        return ordinal();
    }

    /** On a green planet. {@link GroundPalette} has those of the others. */
    public int colour() {
        return colour;
    }

    public String label() {
        return EnumText.of(this);
    }
}
