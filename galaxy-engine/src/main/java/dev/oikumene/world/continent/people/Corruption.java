package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Feature;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.Influence;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Waters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** A blight that spreads from marshes, passes and shores: along roads and up slopes, but poorly over water. */
final class Corruption {
    private static final Set<Feature.Kind> HAUNTS =
            EnumSet.of(Feature.Kind.MARSH, Feature.Kind.PASS, Feature.Kind.LAKESHORE);
    private static final double RAGGEDNESS = 0.7;
    private static final double ROAD_GAIN = 1.35;
    private static final double GAIN_PER_SLOPE = 1.5;
    private static final double WATER_DAMPING = 0.4;
    private static final int BLIGHTED = 160;

    private Corruption() {}

    static Influence spread(Land land, Politics politics, List<Road> roads, List<Feature> features) {
        ContinentPlan plan = land.plan();
        Seed seed = plan.seed().derive("corruption");
        List<Influence.Source> sources = sources(plan, politics, features, seed.dice());
        BitSet paved = new BitSet();
        roads.forEach(road -> Arrays.stream(road.course().getCoordinates())
                .mapToInt(plan::cellAt)
                .forEach(paved::set));
        Noise noise = new Noise(seed.derive("edge"), 4);
        ByteGrid intensity = new ByteGrid(plan.size(), plan.size());
        Parallel.loop(plan.size(), row -> {
            for (int cell = row * plan.size(); cell < (row + 1) * plan.size(); cell++) {
                int water = land.waters().mask().cells()[cell];
                double value = water == Waters.SEA ? 0 : reach(sources, plan.centre(cell), noise);
                value *= (paved.get(cell) ? ROAD_GAIN : 1)
                        * (1 + GAIN_PER_SLOPE * land.heights().slope().cells()[cell])
                        * (water == Waters.DRY ? 1 : WATER_DAMPING);
                intensity.cells()[cell] = (byte) Math.min(255, Math.round(255 * value));
            }
        });
        return new Influence(1, "corruption", sources, intensity);
    }

    private static List<Influence.Source> sources(
            ContinentPlan plan, Politics politics, List<Feature> features, Dice dice) {
        List<Coordinate> places = new ArrayList<>(features.stream()
                .filter(feature -> HAUNTS.contains(feature.kind()))
                .map(Feature::position)
                .toList());
        if (places.isEmpty()) {
            politics.locations().forEach(location -> places.add(location.seat()));
        }
        List<Influence.Source> sources = new ArrayList<>();
        double provinceKm = plan.extentKm() / Math.sqrt(2.0 * plan.provinces());
        while (sources.size() < 1 + plan.realms() / 2 && !places.isEmpty()) {
            sources.add(new Influence.Source(
                    places.remove(dice.below(places.size())), provinceKm * (0.4 + 0.5 * dice.unit())));
        }
        return sources;
    }

    private static double reach(List<Influence.Source> sources, Coordinate point, Noise noise) {
        double most = 0;
        for (Influence.Source source : sources) {
            double distance = Math.sqrt(EvenPoints.squaredDistance(point, source.position())) / source.radiusKm();
            if (distance * (1 - RAGGEDNESS) < 1) {
                double ragged = distance
                        * (1
                                + RAGGEDNESS
                                        * noise.perlin(
                                                2 * point.x / source.radiusKm(), 2 * point.y / source.radiusKm()));
                double near = Math.max(0, 1 - ragged);
                most = Math.max(most, near * near * (3 - 2 * near));
            }
        }
        return most;
    }

    /** A copy of the cover in which plants have withered to bare earth, as far as the blight is strong. */
    static Cover wither(Cover base, Influence blight) {
        Cover cover = new Cover(
                copy(base.biome()),
                base.materials().stream().map(Corruption::copy).toList(),
                copy(base.forest()),
                copy(base.wetland()));
        byte[] earth = cover.weights(Cover.Material.EARTH).cells();
        List<byte[]> plants = List.of(
                cover.weights(Cover.Material.GRASS).cells(),
                cover.weights(Cover.Material.CANOPY).cells());
        for (int cell = 0; cell < earth.length; cell++) {
            int intensity = Byte.toUnsignedInt(blight.intensity().cells()[cell]);
            for (byte[] plant : plants) {
                int lost = Byte.toUnsignedInt(plant[cell]) * intensity / 255;
                plant[cell] = (byte) (plant[cell] - lost);
                earth[cell] = (byte) (earth[cell] + lost);
            }
            Ground ground = base.ground(cell);
            if (intensity >= BLIGHTED
                    && (ground == Ground.PLAINS || ground == Ground.FOREST || ground == Ground.WETLAND)) {
                cover.biome().cells()[cell] = (byte) Ground.DESERT.number();
                cover.forest().cells()[cell] = 0;
                cover.wetland().cells()[cell] = 0;
            }
        }
        return cover;
    }

    private static ByteGrid copy(ByteGrid grid) {
        return new ByteGrid(grid.width(), grid.height(), grid.cells().clone());
    }
}
