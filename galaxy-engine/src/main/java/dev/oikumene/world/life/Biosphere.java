package dev.oikumene.world.life;

import dev.oikumene.galaxy.naming.FamiliarNames;
import dev.oikumene.galaxy.naming.ForbiddenNames;
import dev.oikumene.galaxy.naming.Namer;
import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.World;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Ecology;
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

    /** The largest creature of a planet that is not green. */
    static final double HARDY_METRES = 0.9;

    /** Where species follow the climate, a biome has none unless they can live on this much of it, in equatorial cells. */
    private static final double LEAST_RANGE_CELLS = 20;

    private final Surface surface;
    private final Ecology ecology;
    private final boolean harsh;
    private final boolean screensNames;
    private final ForbiddenNames forbidden;
    private final RuleTraits rule;
    private final Seed seed;
    private final Set<String> names = new HashSet<>();

    private Biosphere(World world, Surface surface) {
        this.surface = surface;
        seed = world.seed().derive("life");
        ecology = surface.ecology();
        harsh = ecology.wasteland().isPresent();
        screensNames = world.config().rules().screenFamiliarNames();
        forbidden = world.forbidden();
        rule = surface.landform().automaton();
    }

    /** The surface must be {@link #MAP_WIDTH} cells wide and half as high. */
    public static Life of(World world, Surface surface) {
        Biosphere biosphere = new Biosphere(world, surface);
        Map<Biome, Double> habitats = biosphere.meanMoistures();
        List<Plant> plants = biosphere.plants(habitats.keySet());
        return new Life(
                plants,
                Parallel.map(plants.isEmpty() ? 0 : MAP_WIDTH / 2, row -> biosphere.stands(plants, row)).stream()
                        .flatMap(List::stream)
                        .toList(),
                biosphere.creatures(habitats),
                Deposits.survey(world, surface));
    }

    /** Of the biomes that bear life. */
    private Map<Biome, Double> meanMoistures() {
        Map<Biome, double[]> sums = new EnumMap<>(Biome.class);
        for (int row = 0; row < MAP_WIDTH / 2; row++) {
            for (int column = 0; column < MAP_WIDTH; column++) {
                Biome biome = surface.biome(column, row);
                if (!isLivable(biome, column, row)) {
                    continue;
                }
                double[] sum = sums.computeIfAbsent(biome, absent -> new double[2]);
                sum[0] += surface.graticule().breadth(row) * surface.moisture().get(column, row);
                sum[1] += surface.graticule().breadth(row);
            }
        }
        Map<Biome, Double> means = new EnumMap<>(Biome.class);
        sums.values().removeIf(sum -> ecology.followsClimate() && sum[1] < LEAST_RANGE_CELLS);
        sums.forEach((biome, sum) -> means.put(biome, sum[0] / sum[1]));
        return means;
    }

    private boolean isLivable(Biome biome, int column, int row) {
        double kelvin = surface.temperature().get(column, row);
        return ecology.bearsLife(biome, kelvin, kelvin);
    }

    /** Where species follow the climate, leaves have the colour that their biome shows from orbit. */
    private int hue(Biome biome) {
        if (!ecology.followsClimate() || biome == Biome.OCEAN) {
            return rule.rule();
        }
        return switch (biome) {
            case MOULD_HEATH -> 290;
            case LICHEN_FIELD, THORN_SCRUB, TUNDRA -> 55;
            case TAIGA, CLOUD_FOREST -> 140;
            case JUNGLE, WOODLAND -> 115;
            default -> 85;
        };
    }

    private List<Plant> plants(Set<Biome> biomes) {
        List<Plant> plants = new ArrayList<>();
        for (Biome biome : biomes) {
            for (GrowthHabit habit : GrowthHabit.of(biome, rule.wolframClass(), harsh)) {
                Dice dice = seed.derive(biome.name()).derive(habit.name()).dice();
                plants.add(habit.species(plants.size() + 1, name(dice), biome, rule, hue(biome), dice));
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
                if (!local.isEmpty() && isLivable(biome, column, row)) {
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
            for (int index = 0; index < species(biome, moisture); index++) {
                Dice dice = seed.derive(biome.name()).derive(index).dice();
                double stature = dice.unit();
                creatures.add(new Creature(
                        creatures.size() + 1,
                        name(dice),
                        biome,
                        growth.grow(dice, biome == Biome.OCEAN),
                        dice.below(256),
                        dice.below(360),
                        Numbers.round(0.3 + (harsh ? HARDY_METRES - 0.3 : 4) * stature * stature, 1)));
            }
        });
        return creatures;
    }

    /** How many kinds of creature a biome feeds. */
    private int species(Biome biome, double moisture) {
        double plenty = rule.complexity() * moisture * 10;
        if (!ecology.followsClimate()) {
            return (int) plenty;
        }
        double share = harsh
                ? 0.25
                : switch (biome) {
                    case JUNGLE, OCEAN, DRY_BASIN, DESERT_PLATEAU -> 1;
                    case GRASSLAND, WOODLAND -> 0.7;
                    case TUNDRA, ALPINE_MEADOW, THORN_SCRUB -> 0.3;
                    default -> 0.45;
                };
        return (int) Math.round(share * plenty);
    }

    private String name(Dice dice) {
        String name = Namer.builtIn().wanted(dice, 4, 9, word -> !screensNames || !FamiliarNames.has(word));
        if (!names.add(name)) {
            return name(dice);
        }
        // Other dice, since the species' own decide the rest of it.
        return forbidden.bar(name) ? name(seed.derive("instead").derive(name).dice()) : name;
    }
}
