package dev.oikumene.artifact.continent;

import dev.oikumene.artifact.product.WorldFiles;
import dev.oikumene.format.gltf.Glb;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.Progress;
import dev.oikumene.view.continent.ContinentPainter;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.tiles.Channel;
import dev.oikumene.world.continent.tiles.Channels;
import dev.oikumene.world.continent.tiles.OverlayMeshes;
import dev.oikumene.world.continent.tiles.Pyramid;
import dev.oikumene.world.continent.tiles.TerrainMeshes;
import dev.oikumene.world.continent.tiles.Tile;
import dev.oikumene.world.continent.tiles.TileContents;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Writes each tile's data, pictures and meshes. */
final class TileWriter {
    private final Continent continent;
    private final WorldFiles files;
    private final TerrainMeshes terrain;

    /** What the indexes and the readiness report say of a tile. Bytes of data are counted unpacked. */
    record Written(
            Tile tile,
            TileContents contents,
            double lowestMetres,
            double highestMetres,
            double errorMetres,
            int triangles,
            int dataBytes,
            int meshBytes) {}

    private TileWriter(Continent continent, WorldFiles files) {
        this.continent = continent;
        this.files = files;
        terrain = new TerrainMeshes(
                continent.plan(),
                continent.land().heights().metres(),
                continent.land().cover());
    }

    static List<Written> write(Continent continent, Channels source, WorldFiles files, Progress progress) {
        TileWriter writer = new TileWriter(continent, files);
        List<Written> written = new ArrayList<>();
        List<Channel> layout = List.of();
        for (int z = 0; z < Tile.levels(source.size()); z++) {
            Channels level = Pyramid.level(source, continent.plan(), z);
            ContinentPainter painter = new ContinentPainter(level, continent.plan());
            List<Tile> tiles = Tile.ofLevel(z);
            List<TileContents> contents = TileContents.ofLevel(continent, z);
            written.addAll(progress.stage(
                    "tiles",
                    () -> Parallel.map(
                            tiles.size(), index -> writer.write(tiles.get(index), contents.get(index), level, painter)),
                    made -> "level " + made.get(0).tile().z() + " of 0 to " + (Tile.levels(source.size()) - 1)));
            layout = level.all();
        }
        TileIndex.write(continent.plan(), layout, written, files);
        return written;
    }

    private Written write(Tile tile, TileContents contents, Channels level, ContinentPainter painter) {
        List<byte[]> data =
                level.all().stream().map(channel -> tile.cut(channel).samples()).toList();
        files.stream("tiles/data/" + tile.path() + ".bin.gz", out -> gzip(data, out));
        for (ContinentPainter.View view : ContinentPainter.View.values()) {
            files.write(
                    "tiles/" + EnumText.of(view) + "/" + tile.path() + ".png",
                    ContinentPainter.png(
                            Tile.SIDE,
                            (x, y) -> painter.colour(
                                    view,
                                    tile.x() * Tile.CELLS - Tile.SKIRT + x,
                                    tile.y() * Tile.CELLS - Tile.SKIRT + y)));
        }
        OverlayMeshes overlay = new OverlayMeshes(continent.plan(), terrain, tile, contents);
        Mesh ground = terrain.surface(tile);
        DoubleSummaryStatistics km = IntStream.range(0, ground.vertexCount())
                .mapToDouble(vertex -> ground.positions()[3 * vertex + 1])
                .summaryStatistics();
        boolean hasSea = km.getMin() < 0 && continent.plan().conditions().oceanShare() > 0;
        byte[] glb = new Glb()
                .add("terrain", ground)
                .add("skirt", terrain.skirt(tile))
                .add("water", overlay.water(hasSea))
                .add("roads", overlay.roads())
                .bytes();
        files.write("tiles/mesh/" + tile.path() + ".glb", glb);
        return new Written(
                tile,
                contents,
                1000 * km.getMin(),
                1000 * km.getMax(),
                1000 * terrain.errorKm(tile.z()),
                ground.triangleCount(),
                data.stream().mapToInt(samples -> samples.length).sum(),
                glb.length);
    }

    private static void gzip(List<byte[]> parts, OutputStream out) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new QuickGzip(packed)) {
            for (byte[] part : parts) {
                gzip.write(part);
            }
        }
        packed.writeTo(out);
    }

    /** The usual level takes much longer, and saves little on samples as noisy as these. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 13);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
