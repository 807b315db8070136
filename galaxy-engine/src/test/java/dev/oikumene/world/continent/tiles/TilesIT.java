package dev.oikumene.world.continent.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Mesh;
import dev.oikumene.world.continent.Continents;
import dev.oikumene.world.continent.model.Continent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

class TilesIT {
    private static final Continent CONTINENT = Continents.province();
    private static final Channels CHANNELS = Channels.of(CONTINENT);
    private static final TerrainMeshes TERRAIN = new TerrainMeshes(
            CONTINENT.plan(),
            CONTINENT.land().heights().metres(),
            CONTINENT.land().cover());
    private static final double CELL_KM = 300.0 / 256;

    @Test
    void theBorderDistanceIsWithinACellOfBruteForce() {
        Channel province = CHANNELS.get("province");
        int[] borders = IntStream.range(0, 256 * 256)
                .filter(cell -> IntStream.range(0, 4)
                        .anyMatch(way -> province.at(cell % 256 + Compass.dx(way), cell / 256 + Compass.dy(way))
                                != province.at(cell)))
                .toArray();
        double worst = 0;
        for (int cell = 0; cell < 256 * 256; cell++) {
            int least = 127 * 127;
            for (int border : borders) {
                int dx = border % 256 - cell % 256;
                int dy = border / 256 - cell / 256;
                least = Math.min(least, dx * dx + dy * dy);
            }
            worst = Math.max(
                    worst,
                    Math.abs(CHANNELS.get("borderDistance").at(cell)
                            - 128
                            - Math.sqrt(least) * (province.at(cell) == 0 ? -1 : 1)));
        }
        assertThat(worst).isLessThan(1);
    }

    @Test
    void measuresAreAveragedAndIdsOutvoted() {
        byte[] values = {9, 1, 1, 30};
        assertThat(new Channel("measure", 8, false, 2, values).reduced(2).at(0)).isEqualTo(10);
        assertThat(new Channel("id", 8, true, 2, values).reduced(2).at(0)).isEqualTo(1);
    }

    @Test
    void aTilesSkirtRepeatsItsNeighboursEdge() {
        for (Channel channel : Pyramid.level(CHANNELS, CONTINENT.plan(), 1).all()) {
            Channel own = new Tile(1, 0, 0).cut(channel);
            Channel east = new Tile(1, 1, 0).cut(channel);
            Channel south = new Tile(1, 0, 1).cut(channel);
            for (int along = 0; along < 66; along++) {
                assertThat(List.of(own.at(64, along), own.at(65, along), own.at(along, 64), own.at(along, 65)))
                        .isEqualTo(
                                List.of(east.at(0, along), east.at(1, along), south.at(along, 0), south.at(along, 1)));
            }
        }
    }

    @Test
    void neighbouringMeshesShareTheirRimAndSkirtsHideTheGapToACoarserOne() {
        Map<Long, Float> rim = edge(TERRAIN.surface(new Tile(2, 1, 1)), 64);
        assertThat(rim).hasSize(65).isEqualTo(edge(TERRAIN.surface(new Tile(2, 2, 1)), 0));
        Map<Long, Float> coarse = edge(TERRAIN.surface(new Tile(1, 1, 0)), 0);
        assertThat(rim)
                .allSatisfy((row, height) ->
                        assertThat(coarse.getOrDefault(row + 64, height)).isEqualTo(height));
        assertThat(Collections.max(edge(TERRAIN.skirt(new Tile(2, 1, 1)), 64).values()))
                .isLessThan(Collections.min(coarse.values()));
        assertThat(Collections.max(edge(TERRAIN.skirt(new Tile(1, 1, 0)), 0).values()))
                .isLessThan(Collections.min(rim.values()));
    }

    /** By row, the lowest vertex in a column of the finest cells. */
    private static Map<Long, Float> edge(Mesh mesh, int column) {
        float[] positions = mesh.positions();
        return IntStream.range(0, mesh.vertexCount())
                .filter(at -> Math.round(positions[3 * at] / CELL_KM) == column)
                .boxed()
                .collect(Collectors.toMap(
                        at -> Math.round(positions[3 * at + 2] / CELL_KM), at -> positions[3 * at + 1], Math::min));
    }

    @ParameterizedTest
    @CsvSource({"0,0,0", "2,1,2"})
    void aSimplifiedMeshFacesUpCoversItsTileAndKeepsToItsErrorBound(int z, int x, int y) {
        Mesh mesh = TERRAIN.surface(new Tile(z, x, y));
        double km = CELL_KM * (4 >> z);
        double area = 0;
        for (int at = 0; at < mesh.indices().length; at += 3) {
            Coordinate[] corners = Arrays.stream(mesh.indices(), at, at + 3)
                    .mapToObj(vertex -> new Coordinate(
                            Math.round(mesh.positions()[3 * vertex] / km),
                            Math.round(mesh.positions()[3 * vertex + 2] / km),
                            mesh.positions()[3 * vertex + 1]))
                    .toArray(Coordinate[]::new);
            area += Triangle.signedArea(corners[0], corners[1], corners[2]);
            for (int point = 0; point < 65 * 65; point++) {
                Coordinate place = new Coordinate(point % 65, Math.floorDiv(point, 65));
                if (Triangle.intersects(corners[0], corners[1], corners[2], place)) {
                    double truth =
                            TERRAIN.heightAt(z, new Coordinate((64 * x + place.x) * km, (64 * y + place.y) * km));
                    assertThat(Triangle.interpolateZ(place, corners[0], corners[1], corners[2]))
                            .isCloseTo(truth, within(TERRAIN.errorKm(z) + 1e-6));
                }
            }
        }
        assertThat(area).isEqualTo(64 * 64);
        assertThat(mesh.triangleCount()).isLessThan(2 * 64 * 64);
    }
}
