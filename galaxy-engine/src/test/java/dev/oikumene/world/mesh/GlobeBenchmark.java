package dev.oikumene.world.mesh;

import dev.oikumene.config.WorldConfig;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Surface;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A planet from its seed to its climate, biomes and mesh at detail level 2. */
@State(Scope.Thread)
@Fork(1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class GlobeBenchmark {
    private final World world = World.standalone(
            WorldConfig.builder().set("id", "w").set("seed", "benchmark").build());

    @Benchmark
    public List<Object> globeAtDetailTwo() {
        Surface surface = Surface.of(world, 256, 256);
        return List.of(new CubeSphere(surface, 2).whole(), surface.flow());
    }
}
