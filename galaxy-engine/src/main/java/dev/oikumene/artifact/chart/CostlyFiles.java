package dev.oikumene.artifact.chart;

import dev.oikumene.galaxy.release.LayerHashes;
import dev.oikumene.galaxy.release.SystemBodies;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.Chart;
import dev.oikumene.store.Disk;
import dev.oikumene.store.OutputFiles;
import dev.oikumene.view.picture.GalaxyMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The large files that most edits to canon leave alone. Each is made again only if a layer that it shows has changed. */
record CostlyFiles(OutputFiles files, VersionedChart galaxy, String maker) {
    private String source(String... layers) {
        Digest digest = new Digest().add(maker);
        for (String layer : layers) {
            digest.add(galaxy.hashes().layers().getOrDefault(layer, ""));
        }
        return digest.hex();
    }

    void writeMap() {
        Chart chart = galaxy.chart();
        String capital = chart.systems().stream()
                .filter(system -> system.id().equals(chart.capitalId()))
                .findFirst()
                .orElseThrow()
                .name();
        files.derive(
                "map.png",
                source("stars", "profiles", LayerHashes.COST_MAP, "routes", "trade", LayerHashes.BODIES) + capital,
                out -> out.write(GalaxyMap.png(chart, galaxy.config().seed())));
    }

    void writeRoutesAndTrade() {
        Chart chart = galaxy.chart();
        files.derive(RoutesJson.FILE, source("routes"), out -> RoutesJson.write(out, chart.routes()));
        files.derive(TradeJson.FILE, source("trade"), out -> TradeJson.write(out, chart.tradePartners()));
    }

    /** Gives the PNG, which the SQL and the atlas hold too. */
    byte[] writeCostMap() {
        Lazy<byte[]> png = new Lazy<>(() -> GalaxyWriter.png(galaxy.chart().costMap()));
        return files.derive(GalaxyWriter.COST_MAP_FILE, source(LayerHashes.COST_MAP), out -> out.write(png.get()))
                .map(kept -> read(kept, Files::readAllBytes))
                .orElseGet(png::get);
    }

    /** Gives the lines, which the SQL holds too. */
    List<String> writeBodies() {
        if (galaxy.chart().bodies().isEmpty()) {
            return List.of();
        }
        Lazy<List<String>> lines = new Lazy<>(() ->
                SystemBodies.all(galaxy.chart()).stream().map(BodiesJson::line).toList());
        return files.derive(
                        BodiesJson.FILE, source("stars", LayerHashes.BODIES), out -> BodiesJson.write(out, lines.get()))
                .map(kept -> read(kept, Files::readAllLines))
                .orElseGet(lines::get);
    }

    private interface Reading<T> {
        T of(Path file) throws IOException;
    }

    private static <T> T read(Path file, Reading<T> reading) {
        try {
            return reading.of(file);
        } catch (IOException e) {
            throw Disk.failure("read " + file, e);
        }
    }
}
