package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.ByteGrid;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Geography;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Waters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The invariants of the land. They assume that every id refers to something. */
public final class LandRules {
    private static final float HIGHEST_METRES = 8000;

    private LandRules() {}

    /** The problems of each stage. */
    public static Map<String, List<String>> check(Land land) {
        byte[] mask = land.waters().mask().cells();
        float[] metres = land.heights().metres().cells();
        Map<String, List<String>> problems = new LinkedHashMap<>();
        problems.put("coast", coast(land));
        problems.put("geography", geography(land));
        problems.put(
                "heightfield",
                firstCell(
                        land,
                        cell -> !(Math.abs(metres[cell]) < HIGHEST_METRES)
                                || (metres[cell] < 0) != (mask[cell] == Waters.SEA),
                        "is out of range, or on the wrong side of the shore"));
        problems.put(
                "water",
                land.waters().rivers().stream()
                        .flatMap(river -> fault(land, river).map(fault -> "river " + river.id() + " " + fault).stream())
                        .toList());
        if (land.plan().biomesFromClimate()) {
            problems.put(
                    "habitat",
                    firstCell(
                            land,
                            GroundRules.misfits(land.plan().ecology(), land.cover()),
                            "has ground that the planet's air, water and temperature rule out"));
        }
        problems.put(
                "biomes",
                firstCell(
                        land,
                        cell -> !isCovered(land.cover(), cell, mask[cell]),
                        "has a biome, masks or weights that disagree"));
        if (land.whereabouts() != null) {
            problems.put("place", GlobeAgreement.withPlanet(land, land.whereabouts()));
        }
        return problems;
    }

    private static List<String> coast(Land land) {
        Geometry all = Shapes.joined(land.masses());
        double cellKm = land.plan().cellKm();
        byte[] mask = land.waters().mask().cells();
        double area = cellKm
                * cellKm
                * IntStream.range(0, mask.length)
                        .filter(cell -> mask[cell] != Waters.SEA)
                        .count();
        return all.isValid() && Math.abs(all.getArea() - area) < cellKm * all.getLength() / 2
                ? List.of()
                : List.of("the coasts cross, or do not enclose the land's cells");
    }

    private static List<String> geography(Land land) {
        return Stream.<Geometry>concat(
                        land.geography().ridges().stream().map(Geography.Ridge::crest),
                        land.geography().basins().stream().map(Geography.Basin::outline))
                .filter(form -> !form.isValid() || land.masses().stream().noneMatch(form::intersects))
                .map(form -> "a ridge or basin lies in the sea")
                .toList();
    }

    private static Optional<String> fault(Land land, Waters.River river) {
        byte[] mask = land.waters().mask().cells();
        Coordinate[] course = river.course().getCoordinates();
        for (int at = 0; at + 1 < course.length; at++) {
            int cell = land.plan().cellAt(course[at]);
            if (course[at + 1].getZ() > course[at].getZ()) {
                return Optional.of("runs uphill");
            }
            if (mask[cell] != Waters.RIVER
                    || course[at].getZ() != land.heights().metres().cells()[cell]) {
                return Optional.of("leaves its bed");
            }
        }
        int end = land.plan().cellAt(course[course.length - 1]);
        boolean arrives = switch (river.mouth()) {
            case SEA -> mask[end] == Waters.SEA;
            case LAKE -> mask[end] == Waters.LAKE;
            case EDGE -> CellPatch.isEdge(land.plan().size(), end);
            case RIVER ->
                course[course.length - 1].equals3D(
                        land.waters().rivers().get(river.into() - 1).course().getCoordinateN(0));
        };
        Waters.River last = river;
        for (int left = land.waters().rivers().size(); left > 0 && last.mouth() == Waters.Mouth.RIVER; left--) {
            last = land.waters().rivers().get(last.into() - 1);
        }
        return arrives && last.mouth() != Waters.Mouth.RIVER
                ? Optional.empty()
                : Optional.of("never reaches a lake, the sea or the edge");
    }

    private static boolean isCovered(Cover cover, int cell, int water) {
        int weight = 0;
        for (ByteGrid material : cover.materials()) {
            weight += Byte.toUnsignedInt(material.cells()[cell]);
        }
        Ground ground = cover.ground(cell);
        return weight == 255
                && (ground == Ground.SEA) == (water == Waters.SEA)
                && (ground == Ground.FOREST) == (cover.forest().cells()[cell] != 0)
                && (ground == Ground.WETLAND) == (cover.wetland().cells()[cell] != 0);
    }

    private static List<String> firstCell(Land land, IntPredicate wrong, String fault) {
        int size = land.plan().size();
        return IntStream.range(0, size * size)
                .filter(wrong)
                .limit(1)
                .mapToObj(cell -> "the cell " + cell % size + "," + cell / size + " " + fault)
                .toList();
    }
}
