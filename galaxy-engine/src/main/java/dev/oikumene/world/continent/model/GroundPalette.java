package dev.oikumene.world.continent.model;

import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.BiomePalette;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.Wasteland;
import java.util.Arrays;

/** A continent's colours, as 0xRRGGBB. On a planet that is not green they are those of its globe. */
public final class GroundPalette {
    /** In the order of the materials. */
    private static final int[] LIVING = {0x93A85C, 0x8F8474, 0x3A6B3E, 0xF0F3F6, 0xDCC68F, 0xA98A62, 0xCFE4F0, 0x5F8068
    };

    private final int[] grounds =
            Arrays.stream(Ground.values()).mapToInt(Ground::colour).toArray();
    private final int[] materials;

    public GroundPalette(Ecology ecology) {
        materials = ecology.wasteland()
                .map(wasteland -> materials(wasteland, ecology.palette()))
                .orElse(LIVING);
        ecology.wasteland().ifPresent(wasteland -> {
            BiomePalette globe = ecology.palette();
            for (Biome biome : Biome.values()) {
                if (ecology.allows(biome)) {
                    grounds[Ground.ofWaste(biome).number()] = globe.colour(biome);
                }
            }
            grounds[Ground.FRESHWATER.number()] = globe.colour(Biome.OCEAN);
        });
    }

    private static int[] materials(Wasteland wasteland, BiomePalette globe) {
        Biome growth = wasteland.growth();
        int plants = globe.colour(growth == null ? wasteland.plain() : growth);
        int ice = globe.colour(Biome.ICE_SHEET);
        return new int[] {
            plants,
            globe.colour(wasteland.heights()),
            plants,
            ice,
            globe.colour(wasteland.basin()),
            globe.colour(wasteland.plain()),
            ice,
            globe.colour(Biome.OCEAN)
        };
    }

    public int colour(Ground ground) {
        return grounds[ground.number()];
    }

    /** By its place among the {@link Cover.Material}s. */
    public int material(int index) {
        return materials[index];
    }
}
