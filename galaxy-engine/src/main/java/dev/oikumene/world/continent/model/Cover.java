package dev.oikumene.world.continent.model;

import dev.oikumene.kernel.ByteGrid;
import java.util.List;

/**
 * What lies on the ground.
 *
 * @param biome each cell's {@link Ground#number}
 * @param materials a grid of weights for each {@link Material}, in that order; a cell's add up to 255
 * @param forest 255 or 0, as is {@code wetland}
 */
public record Cover(ByteGrid biome, List<ByteGrid> materials, ByteGrid forest, ByteGrid wetland) {
    /** What a renderer blends. */
    public enum Material {
        GRASS,
        ROCK,
        CANOPY,
        SNOW,
        SAND,
        EARTH,
        ICE,
        MUD
    }

    @SuppressWarnings("EnumOrdinal") // The list is in the enum's order.
    public ByteGrid weights(Material material) {
        return materials.get(material.ordinal());
    }

    public Ground ground(int cell) {
        return Ground.of(biome.cells()[cell]);
    }
}
