package dev.oikumene;

import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.kernel.Seed;
import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.Planet;
import dev.oikumene.model.Position;
import dev.oikumene.system.physics.StellarRegion;
import dev.oikumene.system.physics.SystemForge;
import dev.oikumene.system.physics.SystemOutline;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Throughput on one thread. Each call moves to a new place, so that nothing is answered twice. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FrontierBenchmark {
    private static final int SIDE = Frontier.Sector.SIDE;
    private static final StellarRegion SOLAR = new StellarRegion(0.02, 8);

    private final GalaxyConfig config = GalaxyConfig.of("benchmark");
    private final Frontier frontier = Frontier.of(config);
    private final SystemForge forge = new SystemForge(config.bodies());
    private final Seed seed = Seed.of("benchmark");
    private final SystemOutline[] outlines = IntStream.range(0, 8192)
            .mapToObj(i -> forge.outline(seed.derive(i), SOLAR))
            .filter(outline -> outline.planetCount() > 0)
            .limit(4096)
            .toArray(SystemOutline[]::new);
    private int calls;

    /** What a call made, which JMH reports as rates. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Made {
        public long systems;
        public long planets;
    }

    /** Every cell of a sector, with the cost of working the sector out. */
    @Benchmark
    @OperationsPerInvocation(SIDE * SIDE * SIDE)
    public void existenceInSector(Blackhole sink) {
        Frontier.Sector sector = nextSector();
        Position corner = sector.corner();
        for (int z = 0; z < SIDE; z++) {
            for (int y = 0; y < SIDE; y++) {
                for (int x = 0; x < SIDE; x++) {
                    sink.consume(sector.exists(corner.x() + x, corner.y() + y, corner.z() + z));
                }
            }
        }
    }

    @Benchmark
    public boolean existenceAnywhere() {
        calls++;
        return frontier.exists(1000L + (calls & 4095), (calls >> 12) & 4095, 0);
    }

    /** Whole systems with all their planets, from coordinates. */
    @Benchmark
    public List<FrontierSystem> sectors(Made made) {
        List<FrontierSystem> systems = nextSector().systems();
        for (FrontierSystem system : systems) {
            made.systems++;
            made.planets += system.bodies().planets().size();
        }
        return systems;
    }

    /** A star, its zones and its number of planets. */
    @Benchmark
    public SystemOutline systemOutlines() {
        return forge.outline(seed.derive(calls++), SOLAR);
    }

    @Benchmark
    public Planet planets() {
        calls++;
        SystemOutline outline = outlines[calls & 4095];
        return SystemForge.planet(outline, (calls >>> 12) % outline.planetCount());
    }

    private Frontier.Sector nextSector() {
        calls++;
        return frontier.sector(1000 + (long) SIDE * (calls & 255), (long) SIDE * ((calls >> 8) & 255), 0);
    }
}
