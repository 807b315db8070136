package dev.oikumene.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class KernelPropertiesTest {
    @Property(seed = "1", tries = 100)
    void neighbourCountsEqualBruteForce(@ForAll long seed, @ForAll @DoubleRange(max = 25) double radius) {
        Random random = new Random(seed);
        PointSet.Builder builder = new PointSet.Builder();
        IntStream.range(0, 300)
                .forEach(i -> builder.add(PointSet.pack(random.nextInt(40) - 20, random.nextInt(40) - 20)));
        PointSet points = builder.build();

        int[] expected = IntStream.range(0, points.size())
                .map(one -> (int) IntStream.range(0, points.size())
                        .filter(other -> other != one
                                && Math.hypot(points.x(one) - points.x(other), points.y(one) - points.y(other))
                                        <= radius)
                        .count())
                .toArray();
        assertThat(points.neighbourCounts(radius)).isEqualTo(expected);
    }

    @Property(seed = "2", tries = 200)
    void theHeapSorts(@ForAll List<@IntRange(max = 50) Integer> keys) {
        MinHeap heap = new MinHeap();
        keys.forEach(key -> heap.push(key, key));
        assertThat(Stream.generate(heap::pop).limit(keys.size()).toList())
                .isEqualTo(keys.stream().sorted().toList());
        assertThat(heap.isEmpty()).isTrue();
    }

    @Property(seed = "3", tries = 500)
    void exactTextReadsBack(@ForAll long bits) {
        double value = new Random(bits).nextDouble() * (double) (bits % 1000);
        assertThat(Double.parseDouble(Numbers.exact(value))).isCloseTo(value, within(0.0));
    }

    @Property(seed = "4", tries = 500)
    void noiseIsBoundedAndSmooth(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double x,
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double y) {
        Noise noise = new Noise(Seed.of("noise"), 3);
        assertThat(noise.perlin(x, y)).isBetween(-1.0, 1.0).isCloseTo(noise.perlin(x - 1e-4, y - 1e-4), within(1e-3));
    }

    @Property(seed = "5", tries = 60)
    void aStarAndDijkstraChooseTheSamePathAmongManyEqualOnes(@ForAll long seed) {
        Random random = new Random(seed);
        ByteGrid grid = new ByteGrid(90, 70);
        for (int cell = 0; cell < grid.cells().length; cell++) {
            grid.cells()[cell] = (byte) (random.nextInt(4) == 0 ? 255 : 0);
        }
        GridSearch search = new GridSearch(grid, new StepCosts(1, 30));
        int source = random.nextInt(90 * 70);
        int[] targets = random.ints(0, 90 * 70).distinct().limit(6).toArray();

        List<GridSearch.Trail> together = search.paths(source, targets);
        for (int target = 0; target < targets.length; target++) {
            assertThat(search.paths(source, new int[] {targets[target]}).get(0).directions())
                    .isEqualTo(together.get(target).directions());
        }
    }
}
