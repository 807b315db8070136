package dev.oikumene.system.voyage;

import dev.oikumene.config.VoyagesConfig;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.Point;
import dev.oikumene.model.Site;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What travel costs in one period, as a factor. It remembers what it has worked out, so it is for one thread. */
public final class TravelConditions {
    /** Weather is sampled this many cells apart, and blended between. */
    private static final double WEATHER_STEP = 16;
    /** Politics is the same throughout a square of this side, and is that of its middle. */
    private static final int REGION_SIDE = 96;
    /** Far periods are mirrored back and forth, so that weather stays smooth where a double would lose whole periods. */
    private static final long TIME_FOLD = 1L << 30;

    private final Noise noise;
    private final Function<Site, List<Double>> influence;
    private final VoyagesConfig config;
    private final long galaxy;
    private final double time;
    private final Map<Point, Double> nodes = new HashMap<>();
    private final Map<Point, Double> regions = new HashMap<>();

    /** {@code influence} gives the factions' shares in this period. */
    public TravelConditions(VoyageRules rules, Function<Site, List<Double>> influence, long galaxy, long period) {
        long phase = (period + TIME_FOLD) & (4 * TIME_FOLD - 1);
        noise = new Noise(rules.seed().derive("weather").derive(galaxy), 1);
        this.influence = influence;
        this.galaxy = galaxy;
        config = rules.config();
        time = (double) (phase < 2 * TIME_FOLD ? phase - TIME_FOLD : 3 * TIME_FOLD - phase);
    }

    /** From -1, a following wind, to 1, the heart of a storm. */
    public double weather(int x, int y) {
        int column = (int) Math.floor(x / WEATHER_STEP);
        int row = (int) Math.floor(y / WEATHER_STEP);
        double across = x / WEATHER_STEP - column;
        double near = Numbers.lerp(node(column, row), node(column + 1, row), across);
        double far = Numbers.lerp(node(column, row + 1), node(column + 1, row + 1), across);
        return Numbers.lerp(near, far, y / WEATHER_STEP - row);
    }

    public double factor(int x, int y) {
        double weather = weather(x, y);
        double sky = 1 + config.weatherSwing() * (weather > 0 ? weather : weather / 4);
        return sky
                * (1
                        + config.politicsSwing()
                                * unrest(
                                        Math.floorDiv(x + REGION_SIDE / 2, REGION_SIDE),
                                        Math.floorDiv(y + REGION_SIDE / 2, REGION_SIDE)));
    }

    /** Fronts are about 100 cells wide, move east by a cell a period, and change their shape in some 60 periods. */
    private double node(int column, int row) {
        return nodes.computeIfAbsent(
                new Point(column, row),
                key -> Numbers.clamp(1.4 * noise.simplex((column - time / 16) / 6, row / 6.0, time / 60), -1, 1));
    }

    /** From -1, where one faction holds all, to 1, where two are level. */
    private double unrest(int column, int row) {
        return regions.computeIfAbsent(new Point(column, row), key -> {
            List<Double> shares =
                    influence.apply(new Site(galaxy, (long) column * REGION_SIDE, (long) row * REGION_SIDE, 0)).stream()
                            .sorted(Comparator.reverseOrder())
                            .toList();
            return 2 * shares.get(1) / shares.get(0) - 1;
        });
    }
}
