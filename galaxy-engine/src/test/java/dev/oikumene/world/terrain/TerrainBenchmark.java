package dev.oikumene.world.terrain;

import dev.oikumene.config.WorldConfig.Terrain;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.World;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Throughput of the sources of relief, and of a surface as large as a strategy map for eight. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TerrainBenchmark {
    private final Seed seed = Seed.of("benchmark");
    private final Relief noise = new NoiseRelief(seed);
    private final Graticule map = new Graticule(1024, 512);
    private final World world = SurfaceIT.world(Terrain.AUTOMATON, 30, Conditions.STANDALONE);
    private int calls;

    @Benchmark
    public Object automatonHeightMap() {
        return new DensityStack(30, seed.derive(calls++));
    }

    @Benchmark
    public double noiseSample() {
        int column = calls++ & 1023;
        int row = (calls >> 10) & 511;
        return noise.at(map.x(column, row), map.y(column, row), map.z(row));
    }

    @Benchmark
    public Surface surface() {
        return Surface.of(world, 160, 160);
    }
}
