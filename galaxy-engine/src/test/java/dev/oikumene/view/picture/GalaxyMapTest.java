package dev.oikumene.view.picture;

import static org.assertj.core.api.Assertions.assertThat;

import ar.com.hjg.pngj.PngReader;
import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.routing.Pathfinder;
import dev.oikumene.galaxy.routing.RouteNetwork;
import dev.oikumene.model.Bounds;
import dev.oikumene.model.Chart;
import dev.oikumene.model.Classification;
import dev.oikumene.model.CostMap;
import dev.oikumene.model.Passage;
import dev.oikumene.model.Point;
import dev.oikumene.model.StarSystem;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GalaxyMapTest {
    private static final StarSystem.Attributes ORDINARY = new StarSystem.Attributes(0, 0, 0);

    private static StarSystem system(int x, int y, Classification classification) {
        return new StarSystem(
                x + "/" + y,
                "Name",
                x,
                y,
                classification,
                new StarSystem.Density(0, 0),
                ORDINARY,
                new StarSystem.Planetary(5, 5, 5, 5),
                new StarSystem.Civilization(0, 0, 0, 0, 0),
                List.of(),
                new StarSystem.Economics(0, 0, 0, 0, 0));
    }

    /** A square of 201 cells about (1000, 0): the capital in the north-east, a lost colony in the south-west. */
    private static Chart twoSystems(int dustLevel) {
        byte[] levels = new byte[201 * 201];
        Arrays.fill(levels, (byte) dustLevel);
        return new Chart(
                List.of(system(950, -50, Classification.LOST_COLONY), system(1050, 50, Classification.OIKUMENE)),
                "1050/50",
                new CostMap(new Bounds(900, -100, 201, 201), 1, 30, levels),
                0,
                0,
                List.of(),
                List.of(),
                List.of());
    }

    @Test
    void systemsStandInTheirPlacesAndColoursWithNorthUp() {
        // 207 pixels show 201 cells and the margin at one pixel a cell.
        Canvas canvas = GalaxyMap.miniature(twoSystems(0), 207);
        assertThat(canvas.get(153, 53)).isEqualTo(Palette.of(Classification.OIKUMENE));
        assertThat(canvas.get(53, 153) >> 16).isGreaterThan(200);
        assertThat(canvas.get(53, 153) & 0xFF).isLessThan(90);
        assertThat(canvas.get(153, 153) >> 16).isLessThan(40);
    }

    @Test
    void aRouteToTheBeyondIsDrawnToItsEnd() {
        Chart bare = twoSystems(0);
        Passage passage = new Pathfinder(bare.costMap()).between(new Point(950, -50), new Point(1050, 50));
        Chart chart =
                Fixtures.with(bare, bare.systems(), List.of(RouteNetwork.route("950/-50", "1050/50", passage, false)));
        // This is 90 cells from the capital along each axis.
        assertThat(GalaxyMap.miniature(bare, 207).get(63, 143) >> 16).isLessThan(70);
        assertThat(GalaxyMap.miniature(chart, 207).get(63, 143) >> 16).isGreaterThan(90);
    }

    @Test
    void dustVeilsTheGlow() {
        int clear = GalaxyMap.miniature(twoSystems(0), 207).get(145, 60) & 0xFF;
        int dusty = GalaxyMap.miniature(twoSystems(255), 207).get(145, 60) & 0xFF;
        assertThat(dusty).isLessThan(clear * 3 / 4);
    }

    @Test
    void thePictureDependsOnTheChartAndTitleAlone() {
        assertThat(GalaxyMap.png(twoSystems(9), "a"))
                .isEqualTo(GalaxyMap.png(twoSystems(9), "a"))
                .isNotEqualTo(GalaxyMap.png(twoSystems(9), "b"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stars.limit=1 costMap.padding=0",
                "stars.limit=50",
                "stars.arms=1 stars.size.y=1",
                "stars.arms=1 costMap.fillProbability=1 oikumene.targetCount=40 routes.maxRange=0",
                "stars.limit=300 stars.multiplier=10 stars.center.x=-90000 oikumene.targetCount=30"
            })
    void oddGalaxiesShowTheirOikumene(String settings) {
        ConfigBuilder<GalaxyConfig> config = GalaxyConfig.builder()
                .set("seed", "odd")
                .set("oikumene.targetCount", 1)
                .set("oikumene.coreExclusionRadius", 0)
                .set("stars.center.y", 0.25);
        for (String setting : settings.split(" ", -1)) {
            config.set(setting.split("=", -1)[0], setting.split("=", -1)[1]);
        }
        Chart chart = Galaxy.generate(config.build()).chart();
        Canvas map = GalaxyMap.map(chart, "");
        assertThat(IntStream.range(0, 1000 * 1000)
                        .map(at -> map.get(at % 1000, at / 1000))
                        .anyMatch(colour -> colour == Palette.of(Classification.OIKUMENE)))
                .isTrue();
        for (int side : new int[] {1, 320}) {
            PngReader png = new PngReader(new ByteArrayInputStream(GalaxyMap.thumbnail(chart, side)));
            assertThat(List.of(png.imgInfo.cols, png.imgInfo.rows)).containsOnly(side);
            png.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3,1", "4.9,2", "5,5", "99,50", "150,100", "2000,2000"})
    void scaleBarsHaveRoundLengths(double limit, long length) {
        assertThat(ScaleBar.roundLength(limit)).isEqualTo(length);
    }
}
