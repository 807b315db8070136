package dev.oikumene.view.world;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.view.picture.Canvas;
import dev.oikumene.world.globe.GlobeMaps;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.BiomePalette;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.Surface;
import java.util.Arrays;

/** The flat picture: biomes that blend into each other, hill shading, depths, ice, lakes and rivers. */
public final class ShadedMap {

    private static final double SHELF_METRES = 900;
    private static final double LAKE_DEPTH_METRES = 70;
    private static final int ICE = 0xDDE9F2;

    private final Surface surface;
    private final Ecology ecology;
    private final BiomePalette palette;
    private final GlobeSlopes slopes;
    private final GlobeMaps maps;
    private final float[] flow;

    private ShadedMap(Surface surface, GlobeSlopes slopes, GlobeMaps maps) {
        this.surface = surface;
        ecology = surface.ecology();
        this.slopes = slopes;
        this.maps = maps;
        palette = surface.palette();
        flow = surface.flow();
    }

    public static Canvas draw(Surface surface, GlobeSlopes slopes, GlobeMaps maps) {
        ShadedMap map = new ShadedMap(surface, slopes, maps);
        Canvas canvas = new Canvas(maps.width(), maps.height(), 0);
        Parallel.loop(maps.height(), row -> {
            int[] colours = new int[maps.width()];
            Arrays.setAll(colours, column -> surface.isSea(column, row) ? map.sea(column, row) : map.land(column, row));
            canvas.setRow(row, colours);
        });
        return canvas;
    }

    private int sea(int column, int row) {
        double depth = -surface.elevation().get(column, row);
        double shelf = SHELF_METRES / (SHELF_METRES + 3 * depth);
        boolean freezes = palette == BiomePalette.LIVING
                || (ecology.followsClimate() && palette != BiomePalette.FROZEN && palette != BiomePalette.AIRLESS);
        int deep = Canvas.mix(palette.colour(Biome.OCEAN), 0x040C24, Math.min(0.5, depth / 9000));
        int water = Canvas.mix(deep, palette.shallows(), 0.65 * shelf);
        double cold = Ecology.PACK_ICE_KELVIN - surface.temperature().get(column, row) + 4 * shelf;
        return freezes ? Canvas.mix(water, ICE, Numbers.clamp(cold / 1.5, 0, 0.9)) : water;
    }

    private int land(int column, int row) {
        double metres = surface.elevation().get(column, row);
        double moisture = surface.moisture().get(column, row);
        double kelvin = surface.temperature().get(column, row);
        int colour = 0;
        for (int at = 0; at < Ecology.SHADES; at++) {
            Biome biome = ecology.shade(at, metres, moisture, kelvin);
            colour = Canvas.mix(colour, palette.colour(biome), 1.0 / (at + 1));
        }
        double light = slopes.light(column, row);
        colour = light > 0 ? Canvas.mix(colour, 0xFFF8E8, 0.4 * light) : Canvas.mix(colour, 0x10141F, -0.65 * light);
        int cell = row * maps.width() + column;
        int water = Canvas.mix(
                palette.colour(Biome.OCEAN),
                (ecology.followsClimate() ? palette : BiomePalette.LIVING).shallows(),
                0.3);
        if (flow[cell] == 0 || kelvin < Ecology.PACK_ICE_KELVIN) {
            return colour;
        }
        if (moisture > 0.45 && surface.drainage().level(cell) - metres > LAKE_DEPTH_METRES) {
            return water;
        }
        double size = maps.rivers().get(column, row) == 0
                ? 0
                : flow[cell] / GlobeMaps.sourceFlow(maps.width(), maps.height());
        return Canvas.mix(colour, water, Math.min(0.95, 0.36 * Math.sqrt(size)));
    }
}
