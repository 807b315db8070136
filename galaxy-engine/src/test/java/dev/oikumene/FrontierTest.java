package dev.oikumene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.galaxy.starfield.SpiralGalaxy;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontierTest {
    private static final GalaxyConfig CONFIG = GalaxyConfig.of("frontier");
    private static final Frontier FRONTIER = Frontier.of(CONFIG);
    /** With systems everywhere, so that tests far from the disc have something to find. */
    private static final Frontier CROWDED = Frontier.of(CONFIG.with("frontier.straysPerSector", 1));

    @Test
    void leavesTheChartAloneAndGoesOnAroundIt() {
        GalaxyConfig moved = CONFIG.with("stars.center", -3000);
        Frontier frontier = Frontier.of(moved);
        PointSet stars = SpiralGalaxy.place(moved.stars(), Seed.of(moved.seed()).derive("stars"));
        for (int i = 0; i < stars.size(); i++) {
            assertThat(frontier.sector(stars.x(i), stars.y(i), 0).positions()).isEmpty();
        }
        assertThat(frontier.within(-2300, -3000, 0, 30)).isNotEmpty();
        assertThat(frontier.within(-3000, -3000, 40, 20)).isNotEmpty();
        assertThat(frontier.galaxy(1).isCharted(-3000, -3000, 0)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -(1L << 53), -1, 40, 1L << 40, Long.MAX_VALUE})
    void aRadiusQueryFindsWhatTestingEveryCellFinds(long c) {
        int radius = 28;
        long[] axis = LongStream.rangeClosed(-radius, radius)
                .filter(d -> BigInteger.valueOf(c).add(BigInteger.valueOf(d)).bitLength() < 64)
                .toArray();
        List<Position> expected = new ArrayList<>();
        for (long dx : axis) {
            for (long dy : axis) {
                for (long dz : axis) {
                    if (dx * dx + dy * dy + dz * dz <= square(radius) && CROWDED.exists(c + dx, c + dy, c + dz)) {
                        expected.add(new Position(c + dx, c + dy, c + dz));
                    }
                }
            }
        }
        List<Position> found = CROWDED.within(c, c, c, radius).stream()
                .map(FrontierSystem::position)
                .toList();
        assertThat(found).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
        assertThat(found.stream()
                        .map(at -> square(at.x() - c) + square(at.y() - c) + square(at.z() - c))
                        .toList())
                .isSorted();
    }

    @Test
    void answersDependOnNeitherOrderNorThread() {
        List<FrontierSystem> systems = new ArrayList<>(FRONTIER.within(-900, 300, -5, 40));
        Collections.shuffle(systems, new Random(1));
        Frontier fresh = Frontier.of(CONFIG);
        assertThat(systems).hasSizeGreaterThan(100);
        systems.parallelStream().forEach(system -> {
            Position at = system.position();
            assertThat(fresh.system(at.x(), at.y(), at.z())).contains(system);
            assertThat(fresh.name(system)).isEqualTo(FRONTIER.name(system));
        });
    }

    @Test
    void everyCubeOfSixtyFourSectorsInTheDiscHasOneEarthlike() {
        for (int cube = -8; cube < 8; cube++) {
            long earthlikes = 0;
            for (int i = 0; i < 64; i++) {
                earthlikes +=
                        FRONTIER
                                .sector(64 * cube + i % 4 * 16, -1024 + i / 4 % 4 * 16, -64 + i / 16 * 16)
                                .systems()
                                .stream()
                                .filter(FrontierSystem::hasEarthlike)
                                .count();
            }
            assertThat(earthlikes).isEqualTo(1);
        }
    }

    @Test
    void theDensityViewPredictsTheSystemsFound() {
        double[][] view = FRONTIER.density(-9000, 1000, 0, 400, 50, 30);
        int found = IntStream.range(0, 1500)
                .map(i -> FRONTIER.sector(-9000 + i % 50 * 400, 1000 + i / 50 * 400, 0)
                        .positions()
                        .size())
                .sum();
        assertThat(found / Arrays.stream(view).flatMapToDouble(Arrays::stream).sum())
                .isBetween(0.95, 1.05);
    }

    @Test
    void theDiscThinsToAThirdInOneScale() {
        assertThat(ring(20_000, 0) / ring(5000, 0)).isBetween(0.3, 0.44);
        assertThat(ring(10_000, -308) / ring(10_000, 0)).isBetween(0.3, 0.44);
    }

    @Test
    void furtherGalaxiesDifferAndCanBeLeftAgain() {
        List<FrontierSystem> far = FRONTIER.galaxy(Long.MIN_VALUE).within(0, 0, 0, 16);
        assertThat(far)
                .isNotEmpty()
                .isEqualTo(FRONTIER.galaxy(7).galaxy(Long.MIN_VALUE).within(0, 0, 0, 16));
        assertThat(FRONTIER.galaxy(7).sector(0, 0, 0).positions())
                .isNotEqualTo(FRONTIER.galaxy(8).sector(0, 0, 0).positions());
        assertThat(FRONTIER.name(far.get(0)))
                .isEqualTo(FRONTIER.galaxy(Long.MIN_VALUE).name(far.get(0)));
    }

    @Test
    void unboundedQuestionsAreRefusedByName() {
        assertThatThrownBy(() -> FRONTIER.within(0, 0, 0, 201)).hasMessageContaining("radius is 201");
        assertThatThrownBy(() -> FRONTIER.within(0, 0, 0, -1)).isInstanceOf(GalaxyException.class);
        assertThatThrownBy(() -> FRONTIER.density(0, 0, 0, 1, 2049, 1)).hasMessageContaining("columns (2049)");
        assertThatThrownBy(() -> FRONTIER.density(Long.MAX_VALUE, 0, 0, 1, 2, 1))
                .hasMessageContaining("lower step");
    }

    @Test
    void aSectorsSheetNamesItsSystemsAndDrawsThemInPlace() {
        List<FrontierSystem> systems = FRONTIER.sector(-1000, 5, 0).systems();
        String sheet = FRONTIER.describeSector(-1000, 5, 0);
        assertThat(sheet).startsWith("Sector (-1008, 0, 0) to (-993, 15, 15) of galaxy 0");
        List<String> rows = sheet.lines()
                .map(String::strip)
                .filter(line -> line.startsWith("|"))
                .toList();
        assertThat(systems).isNotEmpty().allSatisfy(system -> {
            Position at = system.position();
            assertThat(sheet).contains(FRONTIER.name(system), at.toString());
            assertThat(rows.get((int) at.y()).charAt(2 + 2 * (int) (at.x() + 1008)))
                    .isNotIn('.', ' ');
        });
        assertThat(FRONTIER.describeSector(0, 0, 0)).contains("belongs to the chart");
    }

    private static double ring(int radius, long z) {
        return IntStream.range(0, 720)
                .mapToDouble(i -> FRONTIER.density(
                                (long) (radius * StrictMath.cos(i * Math.PI / 360)),
                                (long) (radius * StrictMath.sin(i * Math.PI / 360)),
                                z,
                                1,
                                1,
                                1)[0][0])
                .sum();
    }

    private static long square(long value) {
        return value * value;
    }
}
