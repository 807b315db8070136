package dev.oikumene.world.terrain;

import dev.oikumene.config.StrategyMapConfig;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.World;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A world's relief and sea level, to be sampled anywhere on the unit sphere. Safe for many threads. */
public final class Landform {
    private static final int SEA_LEVEL_SAMPLES = 8192;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final double SUMMIT_METRES = 5000;
    private static final double DEAD_RULE_SUMMIT_METRES = 1500;
    private static final int FROZEN_KELVIN = 200;
    private static final int PLAYERS_WITHOUT_A_MAP = 4;

    private final DensityStack stack;
    private final RuleTraits automaton;
    private final List<GreatCircle> circles;
    private final Relief relief;
    private final SeaLevel sea;

    private Landform(DensityStack stack, RuleTraits automaton, List<GreatCircle> circles, Relief relief, SeaLevel sea) {
        this.circles = circles;
        this.stack = stack;
        this.automaton = automaton;
        this.relief = relief;
        this.sea = sea;
    }

    /** The sea covers the planet's share of the area. */
    public static Landform of(World world) {
        return of(world, Landform::sampleEvenly);
    }

    /** The sea covers the planet's share of the samples. */
    static Landform of(World world, Function<Relief, float[]> sampler) {
        int rule = rule(world);
        DensityStack stack = new DensityStack(rule, world.seed().derive("automaton"));
        RuleTraits traits = RuleTraits.measure(rule, stack.cells());
        Seed seed = world.seed().derive("relief");
        StrategyMapConfig map = world.config().strategyMap();
        Relief source = switch (world.config().terrain()) {
            case AUTOMATON -> new AutomatonRelief(stack, traits.wolframClass(), seed);
            case NOISE -> new NoiseRelief(seed);
            case GREAT_CIRCLES -> new CircleRelief(map == null ? PLAYERS_WITHOUT_A_MAP : map.players(), seed);
        };
        Relief relief = world.conditions().hasAir() ? source : new Craters(source, seed.derive("craters"));
        boolean dead = world.conditions().hasAir() && source instanceof AutomatonRelief && traits.wolframClass() == 1;
        SeaLevel sea = SeaLevel.of(
                sampler.apply(relief), world.conditions().oceanShare(), dead ? DEAD_RULE_SUMMIT_METRES : SUMMIT_METRES);
        return new Landform(
                stack, traits, source instanceof CircleRelief drawn ? drawn.circles() : List.of(), relief, sea);
    }

    private static int rule(World world) {
        Integer chosen = world.config().rule();
        if (chosen != null) {
            return chosen;
        }
        boolean lively = world.conditions().hasAir() && world.conditions().temperature() >= FROZEN_KELVIN;
        int[] suitable = IntStream.range(0, 256)
                .filter(rule -> (ElementaryRule.wolframClass(rule) >= 3) == lively)
                .toArray();
        return suitable[world.seed().derive("rule").dice().below(suitable.length)];
    }

    /** A Fibonacci spiral gives each sample the same area. */
    private static float[] sampleEvenly(Relief relief) {
        int columns = 128;
        return FloatGrid.of(columns, SEA_LEVEL_SAMPLES / columns, (column, row) -> {
                    int index = row * columns + column;
                    double z = 1 - (2.0 * index + 1) / SEA_LEVEL_SAMPLES;
                    double across = Math.sqrt(1 - z * z);
                    double longitude = index * GOLDEN_ANGLE;
                    return relief.at(across * StrictMath.cos(longitude), across * StrictMath.sin(longitude), z);
                })
                .cells();
    }

    public Relief relief() {
        return relief;
    }

    /** The relief at the shore. */
    public double seaLevel() {
        return sea.level();
    }

    /** Metres from sea level, negative in the sea and only there. A dry world counts from its lowest ground. */
    public double elevation(double x, double y, double z) {
        return metres(relief.at(x, y, z));
    }

    double metres(double height) {
        return sea.metres(height);
    }

    /** Every world has an automaton, for its life and deposits, whatever its relief comes from. */
    public RuleTraits automaton() {
        return automaton;
    }

    /** The circles that the relief is made of; none if it has another source. */
    public List<GreatCircle> circles() {
        return circles;
    }

    /** The automaton's cell under a point: 0 or 1. */
    public double pattern(double x, double y, double z) {
        return stack.cells().cells()[AutomatonRelief.cell(x, y, z)];
    }

    /** The mean of the 9 by 9 cells round a point. */
    public double patternDensity(double x, double y, double z) {
        int cell = AutomatonRelief.cell(x, y, z);
        return stack.density(cell % DensityStack.SIDE, cell / DensityStack.SIDE);
    }
}
