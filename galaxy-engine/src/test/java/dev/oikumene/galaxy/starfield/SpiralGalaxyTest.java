package dev.oikumene.galaxy.starfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.Pair;
import dev.oikumene.kernel.PointSet;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpiralGalaxyTest {
    private static final GalaxyConfig CONFIG = GalaxyConfig.of("stars");

    private static List<Point> place(GalaxyConfig config) {
        PointSet stars = SpiralGalaxy.place(config.stars(), Seed.of("stars"));
        return IntStream.range(0, stars.size())
                .mapToObj(star -> new Point(stars.x(star), stars.y(star)))
                .toList();
    }

    @Test
    void outerStarsFollowFourArchimedeanArms() {
        double perRadian = 2 * 4000 * Math.PI / 360;
        List<Point> outer = place(CONFIG).stream()
                .filter(star -> Math.hypot(star.x(), star.y()) > 200)
                .toList();
        long onAnArm = outer.stream()
                .filter(star ->
                        Math.cos(4 * (Math.atan2(star.y(), star.x()) - Math.hypot(star.x(), star.y()) / perRadian)) > 0)
                .count();
        assertThat((double) onAnArm / outer.size())
                .as("half of an even spread would be")
                .isGreaterThan(0.7);
    }

    @Test
    void aLimitKeepsTheFirstStarsAndNeverMakesTheRest() {
        assertThat(place(CONFIG.with("stars.limit", 500)))
                .hasSizeBetween(300, 500)
                .isSubsetOf(place(CONFIG));
        assertThat(place(CONFIG.with("stars.spcFactor", 0.01)
                        .with("stars.arms", 64)
                        .with("stars.limit", 10)))
                .hasSizeBetween(9, 10);
    }

    @Test
    void theCentreMovesEveryStarAndTheMultiplierScalesIt() {
        GalaxyConfig moved = CONFIG.with("stars.center.x", 1000).with("stars.center.y", -50);
        assertThat(place(moved))
                .isEqualTo(place(CONFIG).stream()
                        .map(star -> new Point(star.x() + 1000, star.y() - 50))
                        .toList());
        assertThat(place(moved.with("stars.multiplier", 2)).stream()
                        .mapToInt(Point::x)
                        .average()
                        .orElseThrow())
                .isCloseTo(2000, within(15.0));
        assertThat(SpiralGalaxy.centre(moved.with("stars.multiplier", 2).stars()))
                .isEqualTo(new Pair(2000, -100));
    }
}
