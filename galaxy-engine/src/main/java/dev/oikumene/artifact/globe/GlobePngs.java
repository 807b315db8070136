package dev.oikumene.artifact.globe;

import dev.oikumene.artifact.product.StoredWorld;
import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.png.Png;
import dev.oikumene.world.globe.GlobeMaps;

/** A globe's maps as PNG files. */
final class GlobePngs {
    private GlobePngs() {}

    static GlobeMaps read(StoredWorld stored, int width, int height) {
        return new GlobeMaps(
                width,
                height,
                stored.read("height.png", in -> Png.readGrey16(in, width, height)),
                stored.read("moisture.png", in -> Png.readGrey16(in, width, height)),
                stored.read("biome.png", in -> Png.readGrey(in, width, height)),
                stored.read("rivers.png", in -> Png.readGrey(in, width, height)));
    }

    static void write(WorldFiles files, GlobeMaps maps) {
        files.write("height.png", Png.grey16(maps.width(), maps.height(), maps.heights()));
        files.write("moisture.png", Png.grey16(maps.width(), maps.height(), maps.moistures()));
        files.write("biome.png", Png.grey(maps.biomes()));
        files.write("rivers.png", Png.grey(maps.rivers()));
    }
}
