package dev.oikumene.world.continent.land;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Seed;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ErosionTest {
    /** A rough, steep island with sea all round it. */
    static FloatGrid island(int size) {
        Noise noise = new Noise(Seed.of("island"), 5);
        return FloatGrid.of(size, size, (x, y) -> {
            double out = Math.hypot(x - size / 2.0, y - size / 2.0) / size;
            return out > 0.47 ? -100 : 9000 * (0.47 - out) * (1 + noise.perlin(x / 9.3, y / 9.3));
        });
    }

    static Erosion erosion(int size) {
        return new Erosion(island(size), FloatGrid.of(size, size, (x, y) -> 0.006), 200);
    }

    private static double sum(FloatGrid grid) {
        return IntStream.range(0, grid.cells().length)
                .mapToDouble(cell -> grid.cells()[cell])
                .sum();
    }

    @Test
    void allThatIsMissingHasLeftTheMap() {
        Erosion erosion = erosion(64);
        erosion.run(2000);
        assertThat(erosion.lost()).isGreaterThan(0.01 * sum(island(64)));
        assertThat(sum(island(64)) - sum(erosion.metres())).isCloseTo(erosion.lost(), withinPercentage(0.1));
    }

    @Test
    void aSpikeAndAPitStayFiniteAndSlump() {
        FloatGrid ground = island(64);
        ground.cells()[32 * 64 + 32] = 1e6f;
        ground.cells()[20 * 64 + 32] = 0;
        Erosion erosion = new Erosion(ground, FloatGrid.of(64, 64, (x, y) -> 1), 200);
        erosion.run(3000);
        float[] after = erosion.metres().cells();
        assertThat(IntStream.range(0, after.length).mapToDouble(cell -> after[cell]))
                .allMatch(metres -> Math.abs(metres) < 1e5);
    }

    @Test
    void oneThreadAndTwoGiveTheSameBytes() {
        Erosion alone = erosion(128);
        alone.run(60, (count, body) -> IntStream.range(0, count).forEach(body));
        Erosion shared = erosion(128);
        shared.run(60, (count, body) -> {
            CompletableFuture<Void> other = CompletableFuture.runAsync(
                    () -> IntStream.range(0, count / 2).forEach(half -> body.accept(count - 1 - 2 * half)),
                    task -> new Thread(task).start());
            IntStream.range(0, count / 2).forEach(half -> body.accept(2 * half));
            other.join();
        });
        assertThat(Arrays.equals(shared.metres().cells(), alone.metres().cells()))
                .isTrue();
    }
}
