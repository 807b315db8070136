package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.DisjointSets;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.world.continent.model.Continent;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.Feature;
import dev.oikumene.world.continent.model.Label;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** The invariants of the stages that follow the land. They assume that every id refers to something. */
public final class PeopleRules {
    /** Corners are rounded to the metre, so outlines that should coincide may lie this far apart. */
    private static final double TOLERANCE_KM = 0.003;

    private PeopleRules() {}

    /** The problems of each stage. */
    public static Map<String, List<String>> check(Continent continent) {
        Map<String, List<String>> problems = new LinkedHashMap<>();
        problems.put("political", politics(continent));
        problems.put("naming", names(continent.politics()));
        problems.put("routes", roads(continent));
        problems.put("features", features(continent));
        problems.put("influence", influences(continent));
        return problems;
    }

    private static List<String> politics(Continent continent) {
        Politics politics = continent.politics();
        List<String> problems = new ArrayList<>();
        if (!tile(politics.realms(), Shapes.joined(continent.land().masses()))) {
            problems.add("the realms do not tile the land");
        }
        problems.addAll(untiled("realm", politics.realms(), politics.provinces()));
        problems.addAll(untiled("province", politics.provinces(), politics.locations()));
        byte[] mask = continent.land().waters().mask().cells();
        if (IntStream.range(0, mask.length)
                .anyMatch(cell -> (mask[cell] == Waters.SEA) != (politics.locationIds()[cell] == 0))) {
            problems.add("the locations' cells are not those of the land");
        }
        for (Territory location : politics.locations()) {
            if (politics.locationIds()[continent.plan().cellAt(location.seat())] != location.id()) {
                problems.add("the seat of location " + location.id() + " lies outside it");
            }
        }
        if (!Partition.neighbours(
                        politics.locationIds(),
                        continent.plan().size(),
                        politics.locations().size())
                .equals(politics.neighbours())) {
            problems.add("the neighbours are not the locations that touch");
        }
        return problems;
    }

    private static List<String> untiled(String rank, List<Territory> wholes, List<Territory> parts) {
        Map<Integer, List<Territory>> byParent = parts.stream().collect(Collectors.groupingBy(Territory::parent));
        List<Boolean> tiled = Parallel.map(
                wholes.size(),
                index -> tile(
                        byParent.getOrDefault(index + 1, List.of()),
                        wholes.get(index).shape()));
        return wholes.stream()
                .filter(whole -> !tiled.get(whole.id() - 1))
                .map(whole -> rank + " " + whole.id() + " is not tiled by its parts")
                .toList();
    }

    /** Parts tile a whole if they cover just that, and their areas add up to no more. */
    private static boolean tile(List<Territory> parts, Geometry whole) {
        List<Geometry> shapes = parts.stream().map(Territory::shape).toList();
        if (shapes.isEmpty()) {
            return whole.isEmpty();
        }
        if (!whole.isValid() || !shapes.stream().allMatch(Geometry::isValid)) {
            return false;
        }
        double slack = TOLERANCE_KM * whole.getLength();
        return Math.abs(shapes.stream().mapToDouble(Geometry::getArea).sum() - whole.getArea()) <= slack
                && Uncovered.area(whole, shapes) <= slack;
    }

    private static List<String> names(Politics politics) {
        Set<String> seen = new HashSet<>();
        return Stream.of(politics.realms(), politics.provinces(), politics.locations())
                .flatMap(List::stream)
                .map(Territory::name)
                .filter(name -> name.isBlank() || !seen.add(name.toLowerCase(Locale.ROOT)))
                .map(name -> "the name \"" + name + "\" is empty or used twice")
                .toList();
    }

    private static List<String> roads(Continent continent) {
        ContinentPlan plan = continent.plan();
        List<Territory> locations = continent.politics().locations();
        List<String> problems = new ArrayList<>();
        DisjointSets joined = new DisjointSets(locations.size() + 1);
        for (Road road : continent.roads()) {
            int[] cells = Arrays.stream(road.course().getCoordinates())
                    .mapToInt(plan::cellAt)
                    .toArray();
            boolean sound =
                    cells[0] == plan.cellAt(locations.get(road.from() - 1).seat())
                            && cells[cells.length - 1]
                                    == plan.cellAt(locations.get(road.to() - 1).seat());
            for (int step = 1; step < cells.length; step++) {
                sound &= continent.land().waters().mask().cells()[cells[step]] != Waters.SEA
                        && Compass.of(
                                        cells[step] % plan.size() - cells[step - 1] % plan.size(),
                                        cells[step] / plan.size() - cells[step - 1] / plan.size())
                                >= 0;
            }
            if (sound) {
                joined.merge(road.from(), road.to());
            } else {
                problems.add("road " + road.id() + " does not lead over land from seat to seat");
            }
        }
        Map<Integer, Integer> firstOfMass = new HashMap<>();
        for (Territory location : locations) {
            if (!continent.politics().settled(location.id())) {
                continue;
            }
            int first = firstOfMass.computeIfAbsent(location.mass(), mass -> location.id());
            if (!joined.together(first, location.id())) {
                problems.add("no road leads from location " + first + " to location " + location.id());
            }
        }
        return problems;
    }

    private static List<String> features(Continent continent) {
        List<String> problems = new ArrayList<>();
        for (Feature feature : continent.features()) {
            if (continent.politics().locationIds()[continent.plan().cellAt(feature.position())] != feature.location()) {
                problems.add("feature " + feature.id() + " lies outside its location");
            }
        }
        LabelRoom room = new LabelRoom(continent.plan().extentKm());
        for (Label label : continent.labels()) {
            if (!room.take(label)) {
                problems.add("the label \"" + label.text() + "\" collides with another");
            }
        }
        return problems;
    }

    private static List<String> influences(Continent continent) {
        Cover base = continent.land().cover();
        Cover effective = continent.effective();
        for (int cell = 0; cell < base.biome().cells().length; cell++) {
            boolean changed = base.biome().cells()[cell] != effective.biome().cells()[cell];
            int weight = 0;
            for (int material = 0; material < base.materials().size(); material++) {
                changed |= base.materials().get(material).cells()[cell]
                        != effective.materials().get(material).cells()[cell];
                weight += Byte.toUnsignedInt(effective.materials().get(material).cells()[cell]);
            }
            int at = cell;
            if (weight != 255
                    || (changed
                            && continent.influences().stream()
                                    .allMatch(influence -> influence.intensity().cells()[at] == 0))) {
                return List.of("the effective cover at cell " + cell + " does not follow from the influences");
            }
        }
        return List.of();
    }
}
