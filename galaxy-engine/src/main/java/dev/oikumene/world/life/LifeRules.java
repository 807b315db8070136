package dev.oikumene.world.life;

import dev.oikumene.config.WorldRulesConfig;
import dev.oikumene.galaxy.naming.FamiliarNames;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.WorldProfile;
import dev.oikumene.world.globe.GlobeMaps;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.SurfaceClimate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a world's rules promise of its life and deposits. Each method gives a sentence for each broken promise. */
public final class LifeRules {
    /** Well under the step from one value of resources to the next. */
    private static final double ORE_TOLERANCE = 0.05;

    /** Fewer could miss their biome by chance, as they could on a globe that is coarser than the map of life. */
    private static final int FEWEST_STANDS = 100;

    private LifeRules() {}

    public static List<String> problems(Life life, Conditions planet, WorldProfile profile, WorldRulesConfig rules) {
        List<String> problems = new ArrayList<>(life.problems(planet));
        if (rules.biomesFromClimate()) {
            climate(life, new Ecology(planet, true), problems);
        }
        if (rules.depositsFromResources()) {
            long ore = 0;
            for (byte amount : life.deposits().amounts().cells()) {
                ore += Byte.toUnsignedInt(amount);
            }
            long due = Lodes.total(profile.resources());
            if (Math.abs(ore - due) > ORE_TOLERANCE * due) {
                problems.add("amounts.png adds up to " + Numbers.grouped(ore) + ", but resources of "
                        + profile.resources() + " give about " + Numbers.grouped(due));
            }
        }
        if (rules.screenFamiliarNames()) {
            Stream.concat(
                            life.plants().stream().map(Plant::name),
                            life.creatures().stream().map(Creature::name))
                    .filter(FamiliarNames::has)
                    .forEach(name -> problems.add("a species has the familiar name " + name));
        }
        return problems;
    }

    private static void climate(Life life, Ecology ecology, List<String> problems) {
        boolean harsh = ecology.wasteland().isPresent();
        for (Plant plant : life.plants()) {
            if (!ecology.bearsLife(plant.biome()) || (harsh && !plant.habit().isHardy())) {
                problems.add(misfit(plant.name(), plant.biome()));
            }
        }
        for (Creature creature : life.creatures()) {
            if (!ecology.bearsLife(creature.biome()) || (harsh && creature.size() > Biosphere.HARDY_METRES)) {
                problems.add(misfit(creature.name(), creature.biome()));
            }
        }
        long exposed = life.stands().stream()
                .filter(stand -> stand.species() <= life.plants().size())
                .filter(stand -> {
                    // A stand has no height on file, and its climate is that of the cells round it.
                    Conditions planet = ecology.planet();
                    double cell = 360.0 / Biosphere.MAP_WIDTH;
                    double latitude = Math.abs(stand.latitude());
                    return !ecology.bearsLife(
                            biomeOf(life, stand),
                            SurfaceClimate.coldest(
                                    planet, sine(Math.min(90, latitude + cell)), GlobeMaps.HIGHEST_METRES),
                            SurfaceClimate.warmest(planet, sine(Math.max(0, latitude - cell)), 0));
                })
                .count();
        if (exposed > 0) {
            problems.add(exposed + " stands lie at a latitude where their species cannot live");
        }
    }

    /** Most stands must lie in or beside a cell of their species' biome. */
    public static List<String> problemsOn(GlobeMaps globe, Life life) {
        List<PlantStand> stands = life.stands().stream()
                .filter(stand -> stand.species() <= life.plants().size())
                .toList();
        long astray = stands.stream()
                .filter(stand -> !isNear(globe, stand, GlobeMaps.BIOMES.indexOf(biomeOf(life, stand))))
                .count();
        return globe.width() >= Biosphere.MAP_WIDTH && stands.size() >= FEWEST_STANDS && 2 * astray > stands.size()
                ? List.of(astray + " of " + stands.size() + " stands lie outside their species' biome on the globe")
                : List.of();
    }

    private static boolean isNear(GlobeMaps globe, PlantStand stand, int biome) {
        int column = (int) ((stand.longitude() + 180) / 360 * globe.width());
        int row = (int) ((90 - stand.latitude()) / 180 * globe.height());
        for (int around = 0; around < 9; around++) {
            int x = Math.floorMod(column + around % 3 - 1, globe.width());
            if (globe.biomes().get(x, Numbers.clamp(row + around / 3 - 1, 0, globe.height() - 1)) == biome) {
                return true;
            }
        }
        return false;
    }

    private static Biome biomeOf(Life life, PlantStand stand) {
        return life.plants().get(stand.species() - 1).biome();
    }

    private static double sine(double degrees) {
        return StrictMath.sin(Math.PI * degrees / 180);
    }

    private static String misfit(String name, Biome biome) {
        return "the " + name + " (" + biome.label() + ") cannot live on this planet";
    }
}
