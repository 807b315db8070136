package dev.oikumene.world.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.config.WorldConfig.Terrain;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.World;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SurfaceIT {
    static World world(Terrain terrain, int rule, Conditions planet) {
        return new World(
                new WorldConfig("w", null, null, "s", terrain, rule, null, null, null), Seed.of("surface"), planet);
    }

    @Test
    void everyRuleMakesAWorldThatIsHalfSea() {
        Parallel.loop(256, rule -> {
            float[] metres = Surface.ofTiles(world(Terrain.AUTOMATON, rule, Conditions.STANDALONE), 16, 8)
                    .elevation()
                    .cells();
            assertThat(IntStream.range(0, 128).mapToDouble(cell -> metres[cell]))
                    .as("rule %d", rule)
                    .allMatch(height -> Math.abs(height) < 12_000)
                    .filteredOn(height -> height < 0)
                    .hasSize(64);
        });
    }

    @ParameterizedTest
    @EnumSource
    void theSeaCoversItsShareOfRandomPoints(Terrain terrain) {
        Landform land = Landform.of(world(terrain, 30, new Conditions(0.7, 288, 6, 6371)));
        Random random = new Random(1);
        int wet = 0;
        for (int point = 0; point < 10_000; point++) {
            double x = random.nextGaussian();
            double y = random.nextGaussian();
            double z = random.nextGaussian();
            double length = Math.sqrt(x * x + y * y + z * z);
            wet += land.elevation(x / length, y / length, z / length) < 0 ? 1 : 0;
        }
        assertThat(wet).isBetween(6800, 7200);
    }

    @ParameterizedTest
    @EnumSource
    void noStepShowsAcrossPolesCubeEdgesOrTheDateLine(Terrain terrain) {
        Relief relief =
                Landform.of(world(terrain, 30, new Conditions(0, 250, 0, 1700))).relief();
        for (double tilt : new double[] {0, 0.6, Math.PI / 4, Math.PI / 2}) {
            DoubleUnaryOperator path = angle ->
                    relief.at(Math.cos(angle), Math.sin(angle) * Math.cos(tilt), Math.sin(angle) * Math.sin(tilt));
            for (int step = 0; step < 1000; step++) {
                assertThat(jump(path, step * 0.0063, (step + 1) * 0.0063)).isLessThan(1e-5);
            }
        }
    }

    /** Closes in on the steepest place: a slope's rise shrinks to nothing, and a step's remains. */
    private static double jump(DoubleUnaryOperator path, double from, double to) {
        double low = path.applyAsDouble(from);
        double high = path.applyAsDouble(to);
        while (to - from > 1e-8) {
            double middle = (from + to) / 2;
            double height = path.applyAsDouble(middle);
            if (Math.abs(height - low) > Math.abs(high - height)) {
                to = middle;
                high = height;
            } else {
                from = middle;
                low = height;
            }
        }
        return Math.abs(high - low);
    }

    @Test
    void deadRulesAreSmootherThanOrderedOnesAndThoseThanChaos() {
        assertThat(roughness(0) * 1.5).isLessThan(roughness(108));
        assertThat(roughness(108) * 1.2).isLessThan(roughness(30));
    }

    private static double roughness(int rule) {
        float[] metres = Surface.of(world(Terrain.AUTOMATON, rule, Conditions.STANDALONE), 256, 128)
                .elevation()
                .cells();
        return IntStream.range(1, metres.length)
                .mapToDouble(cell -> Math.abs(metres[cell] - metres[cell - 1]))
                .sum();
    }

    @Test
    void allRainReachesTheSea() {
        Surface surface = Surface.of(world(Terrain.NOISE, 30, Conditions.STANDALONE), 128, 64);
        double fallen = 0;
        double arrived = 0;
        for (int cell = 0; cell < 128 * 64; cell++) {
            if (surface.isSea(cell % 128, cell / 128)) {
                arrived += surface.flow()[cell];
            } else {
                fallen += surface.moisture().cells()[cell] * surface.graticule().breadth(cell / 128);
            }
        }
        assertThat(arrived / fallen).isBetween(0.9999, 1.0001);
    }

    @Test
    void aWallCastsItsRainShadowDownwind() {
        FloatGrid shadow = SurfaceClimate.rainShadow(
                new Graticule(72, 36), FloatGrid.of(72, 36, (column, row) -> column == 0 ? 3000 : 0));
        assertThat(shadow.get(1, 9)).as("east of it, in the westerlies").isGreaterThan(0.9f);
        assertThat(shadow.get(71, 9)).isLessThan(0.01f);
        assertThat(shadow.get(71, 17)).as("west of it, in the trades").isGreaterThan(0.9f);
    }

    @Test
    void anAirlessWorldHasNoRiversAndNoGreen() {
        Surface surface = Surface.of(world(Terrain.NOISE, 30, new Conditions(0.2, 288, 0, 1700)), 64, 32);
        assertThat(surface.flow()).containsOnly(0f);
        assertThat(surface.ecology().legend().stream().map(surface.palette()::colour))
                .noneMatch(colour -> (colour >> 8 & 255) > Math.max(colour >> 16, colour & 255));
    }
}
