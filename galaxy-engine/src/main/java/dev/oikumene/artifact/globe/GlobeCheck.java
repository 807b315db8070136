package dev.oikumene.artifact.globe;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.globe.GlobeMaps;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.Graticule;
import dev.oikumene.world.terrain.SurfaceClimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The invariants of a globe's maps. */
final class GlobeCheck {
    /** The sea level comes from samples, and the smallest map has only 2,048 cells. */
    private static final double OCEAN_TOLERANCE = 0.04;

    private static final int OCEAN = GlobeMaps.BIOMES.indexOf(Biome.OCEAN);

    private GlobeCheck() {}

    static List<String> problems(GlobeMaps maps, Ecology ecology) {
        Conditions planet = ecology.planet();
        int legend = ecology.legend().size();
        List<String> problems = new ArrayList<>();
        byte[] biomes = maps.biomes().cells();
        int misplaced = 0;
        for (int cell = 0; cell < biomes.length; cell++) {
            boolean known = biomes[cell] >= 0 && biomes[cell] < legend;
            misplaced += known && (biomes[cell] == OCEAN) == maps.isSea(cell) ? 0 : 1;
        }
        if (misplaced > 0) {
            problems.add("biome.png has " + misplaced + " cells that are unknown or on the wrong side of the shore");
        }
        if (ecology.followsClimate() && misplaced == 0) {
            misfit(maps, ecology).ifPresent(problems::add);
        }
        double ocean = maps.shares()[OCEAN];
        if (Math.abs(ocean - planet.oceanShare()) > OCEAN_TOLERANCE) {
            problems.add("biome.png has an ocean share of " + Numbers.text(ocean, 3) + ", but the planet's is "
                    + Numbers.text(planet.oceanShare(), 3));
        }
        byte[] rivers = maps.rivers().cells();
        if (!ecology.hasRivers() && IntStream.range(0, rivers.length).anyMatch(cell -> rivers[cell] != 0)) {
            problems.add("rivers.png has rivers, but the planet has no running water");
        }
        int stranded = strandedRiver(maps);
        if (stranded >= 0) {
            problems.add("rivers.png has a river at " + stranded % maps.width() + "," + stranded / maps.width()
                    + " that never reaches the sea");
        }
        return problems;
    }

    /** The first biome that the air and the water rule out, or every temperature that its latitude and height allow. */
    private static Optional<String> misfit(GlobeMaps maps, Ecology ecology) {
        Graticule map = new Graticule(maps.width(), maps.height());
        Conditions planet = ecology.planet();
        for (int cell = 0; cell < maps.width() * maps.height(); cell++) {
            Biome biome = GlobeMaps.BIOMES.get(maps.biomes().cells()[cell]);
            int row = cell / maps.width();
            double metres = maps.metres(cell);
            if (biome != Biome.OCEAN
                    && !(ecology.allows(biome)
                            && biome.endures(
                                    SurfaceClimate.coldest(planet, map.z(row), metres),
                                    SurfaceClimate.warmest(planet, map.z(row), metres)))) {
                return Optional.of("biome.png has " + biome.label() + " at " + cell % maps.width() + "," + row
                        + ", which the air, water and temperature there rule out");
            }
        }
        return Optional.empty();
    }

    /** A cell whose river stops on land or runs in a circle, or -1. */
    private static int strandedRiver(GlobeMaps maps) {
        byte[] rivers = maps.rivers().cells();
        int[] walks = new int[rivers.length];
        for (int source = 0; source < rivers.length; source++) {
            int cell = source;
            while (rivers[source] != 0 && walks[cell] == 0 && !maps.isSea(cell)) {
                walks[cell] = source + 1;
                cell = maps.downstream(cell);
                if (cell < 0 || walks[cell] == source + 1) {
                    return source;
                }
            }
        }
        return -1;
    }
}
