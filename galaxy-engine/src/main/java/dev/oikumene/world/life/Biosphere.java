package dev.oikumene.world.life;

import dev.oikumene.galaxy.naming.Namer;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.RuleTraits;
import dev.oikumene.world.terrain.Surface;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each biome of a planet its species, and plants them. */
public final class Biosphere {
    /** Life follows a map of this width whatever the globe's, so that a sharper globe changes no species. */
    public static final int MAP_WIDTH = 256;

    private static final double SHELF_METRES = -600;
    private static final double DOMINANCE = 0.6;

    private final Surface surface;
    private final RuleTraits rule;
    private final Seed seed;
    private final Set<String> names = new HashSet<>();

    private Biosphere(Surface surface, Seed seed) {
        this.surface = surface;
        this.seed = seed;
        rule = surface.landform().automaton();
    }

    /** The surface must be {@link #MAP_WIDTH} cells wide and half as high. */
    public static Life of(World world, Surface surface) {
        Biosphere biosphere = new Biosphere(surface, world.seed().derive("life"));
        boolean alive = world.conditions().allowsLife();
        Map<Biome, Double> habitats = alive ? biosphere.meanMoistures() : Map.of();
        List<Plant> plants = biosphere.plants(habitats.keySet());
        return new Life(
                plants,
                Parallel.map(alive ? MAP_WIDTH / 2 : 0, row -> biosphere.stands(plants, row)).stream()
                        .flatMap(List::stream)
                        .toList(),
                biosphere.creatures(habitats),
                Deposits.survey(surface, alive, world.seed().derive("deposits")));
    }

    private Map<Biome, Double> meanMoistures() {
        Map<Biome, double[]> sums = new EnumMap<>(Biome.class);
        for (int row = 0; row < MAP_WIDTH / 2; row++) {
            for (int column = 0; column < MAP_WIDTH; column++) {
                double[] sum = sums.computeIfAbsent(surface.biome(column, row), biome -> new double[2]);
                sum[0] += surface.graticule().breadth(row) * surface.moisture().get(column, row);
                sum[1] += surface.graticule().breadth(row);
            }
        }
        Map<Biome, Double> means = new EnumMap<>(Biome.class);
        sums.forEach((biome, sum) -> means.put(biome, sum[0] / sum[1]));
        return means;
    }

    private List<Plant> plants(Set<Biome> biomes) {
        List<Plant> plants = new ArrayList<>();
        for (Biome biome : biomes) {
            for (GrowthHabit habit : GrowthHabit.of(biome, rule.wolframClass())) {
                Dice dice = seed.derive(biome.name()).derive(habit.name()).dice();
                plants.add(habit.species(plants.size() + 1, name(dice), biome, rule, dice));
            }
        }
        return plants;
    }

    /** Plants stand on the automaton's live cells, the more often the wetter it is. */
    private List<PlantStand> stands(List<Plant> plants, int row) {
        List<PlantStand> stands = new ArrayList<>();
        Dice dice = seed.derive("stands").derive(row).dice();
        for (int column = 0; column < MAP_WIDTH; column++) {
            double moisture = surface.moisture().get(column, row);
            if (surface.elevation().get(column, row) < SHELF_METRES
                    || dice.unit() > (0.1 + moisture) * surface.graticule().breadth(row)) {
                continue;
            }
            double latitude = Numbers.round(90 - 360 * (row + dice.unit()) / MAP_WIDTH, 3);
            double longitude = Numbers.round(360 * (column + dice.unit()) / MAP_WIDTH - 180, 3);
            double across = StrictMath.cos(Math.PI * latitude / 180);
            double x = across * StrictMath.cos(Math.PI * longitude / 180);
            double y = across * StrictMath.sin(Math.PI * longitude / 180);
            double z = StrictMath.sin(Math.PI * latitude / 180);
            if (surface.landform().pattern(x, y, z) > 0) {
                Biome biome = surface.biomeAt(x, y, z, surface.landform().elevation(x, y, z));
                List<Plant> local =
                        plants.stream().filter(plant -> plant.biome() == biome).toList();
                if (!local.isEmpty()) {
                    Plant plant = local.get(dice.unit() < DOMINANCE ? 0 : dice.below(local.size()));
                    stands.add(new PlantStand(
                            plant.id(),
                            latitude,
                            longitude,
                            Numbers.round(0.7 + 0.6 * dice.unit(), 2),
                            Numbers.round(moisture, 2)));
                }
            }
        }
        return stands;
    }

    private List<Creature> creatures(Map<Biome, Double> moistures) {
        Morphogenesis growth = Morphogenesis.of(seed.derive("bodies"));
        List<Creature> creatures = new ArrayList<>();
        moistures.forEach((biome, moisture) -> {
            for (int index = 0; index < (int) (rule.complexity() * moisture * 10); index++) {
                Dice dice = seed.derive(biome.name()).derive(index).dice();
                double stature = dice.unit();
                creatures.add(new Creature(
                        creatures.size() + 1,
                        name(dice),
                        biome,
                        growth.grow(dice, biome == Biome.OCEAN),
                        dice.below(256),
                        dice.below(360),
                        Numbers.round(0.3 + 4 * stature * stature, 1)));
            }
        });
        return creatures;
    }

    private String name(Dice dice) {
        String name = Namer.builtIn().word(dice, 4, 9);
        return names.add(name) ? name : name(dice);
    }
}
