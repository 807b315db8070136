package dev.oikumene.kernel;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Samples of four octaves a second. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class NoiseBenchmark {
    private final Noise noise = new Noise(Seed.of("benchmark"), 4);
    private double along;

    @Benchmark
    public double simplex() {
        along += 0.013;
        return noise.simplex(along, 0.7 * along, -0.3 * along);
    }

    @Benchmark
    public double warped() {
        along += 0.013;
        return noise.warped(along, 0.7 * along, -0.3 * along, 0.4);
    }
}
