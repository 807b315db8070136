package dev.oikumene.world.continent.land;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Cell-steps a second, on an island that fills 69% of its map, about twice a continent's share. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ErosionBenchmark {
    private static final int SIZE = 1024;
    private static final int STEPS = 10;

    private final Erosion erosion = ErosionTest.erosion(SIZE);

    @Benchmark
    @OperationsPerInvocation(SIZE * SIZE * STEPS)
    public int cellSteps() {
        return erosion.run(STEPS);
    }
}
