package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.Inhabitants;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Settlement;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts a society's people into the best locations, the most into the capitals. The rest stays wilderness. */
final class Settling {
    private static final double SHORE_APPEAL = 0.6;
    private static final double RIVER_APPEAL = 0.7;
    private static final double METRES_PER_APPEAL = 1500;

    /** The appeal that is lost at the distance from a capital within which its towns would just fit. */
    private static final double HOMESICKNESS = 0.7;

    private Settling() {}

    static Politics of(Land land, Politics politics, Society society) {
        List<Territory> towns = society.people() == 0 ? List.of() : largestFirst(land, politics, society);
        List<Settlement> settlements =
                new ArrayList<>(Collections.nCopies(politics.locations().size(), Settlement.NONE));
        long[] sizes = sizes(society, towns.size());
        Map<Integer, Territory> realmSeats = new HashMap<>();
        Map<Integer, Territory> provinceSeats = new HashMap<>();
        for (int rank = 0; rank < towns.size(); rank++) {
            Territory town = towns.get(rank);
            settlements.set(town.id() - 1, new Settlement(society.kindFor(sizes[rank]), sizes[rank]));
            realmSeats.putIfAbsent(politics.realmOf(town), town);
            provinceSeats.putIfAbsent(town.parent(), town);
        }
        int foremost = towns.isEmpty() ? 0 : politics.realmOf(towns.get(0));
        return new Politics(
                seated(politics.realms(), realmSeats),
                seated(politics.provinces(), provinceSeats),
                politics.locations(),
                politics.locationIds(),
                politics.neighbours(),
                new Inhabitants(
                        politics.realms().stream()
                                .map(realm -> society.government(realm.id() == foremost))
                                .toList(),
                        settlements));
    }

    private static List<Territory> largestFirst(Land land, Politics politics, Society society) {
        double[] appeal = appeal(land, politics, society);
        Comparator<Territory> bestFirst = Comparator.comparingDouble(place -> -appeal[place.id()]);
        Map<Integer, Territory> capitals = new LinkedHashMap<>();
        politics.locations().stream()
                .sorted(bestFirst)
                .forEachOrdered(place -> capitals.putIfAbsent(politics.realmOf(place), place));
        int count = Math.max(capitals.size(), society.towns());
        double reachKm =
                Math.sqrt(society.landKm2() * count / politics.locations().size() / capitals.size());
        for (Territory place : politics.locations()) {
            Territory capital = capitals.getOrDefault(politics.realmOf(place), place);
            appeal[place.id()] -=
                    HOMESICKNESS * Math.sqrt(EvenPoints.squaredDistance(place.seat(), capital.seat())) / reachKm;
        }
        return Stream.concat(
                        capitals.values().stream(),
                        politics.locations().stream()
                                .filter(place -> !capitals.containsValue(place))
                                .sorted(bestFirst))
                .limit(count)
                .toList();
    }

    /** By a location's id. */
    private static double[] appeal(Land land, Politics politics, Society society) {
        byte[] mask = land.waters().mask().cells();
        int[] ids = politics.locationIds();
        int size = land.plan().size();
        double[] appeal = new double[politics.locations().size() + 1];
        double[] shore = new double[appeal.length];
        for (int cell = 0; cell < mask.length; cell++) {
            if (mask[cell] == Waters.RIVER) {
                double width = land.waters().riverWidth().cells()[cell];
                appeal[ids[cell]] = Math.max(appeal[ids[cell]], RIVER_APPEAL * width / (width + 30));
            } else if (mask[cell] == Waters.DRY && society.sails() && Landmarks.touches(mask, size, cell, Waters.SEA)) {
                shore[ids[cell]] = SHORE_APPEAL;
            }
        }
        Seed luck = land.plan().seed().derive("settling");
        for (Territory place : politics.locations()) {
            int seat = land.plan().cellAt(place.seat());
            double soil = switch (place.ground()) {
                case PLAINS -> 1;
                case FOREST, FRESHWATER -> 0.6;
                case SNOW -> -1;
                default -> 0;
            };
            appeal[place.id()] += shore[place.id()]
                    + (society.sealed() ? 0 : soil)
                    + luck.derive(place.id()).unit()
                    - land.heights().metres().cells()[seat] / METRES_PER_APPEAL
                    - (mask[seat] == Waters.DRY ? 0 : 10);
        }
        return appeal;
    }

    /** Zipf's law. The largest takes what rounding leaves. */
    private static long[] sizes(Society society, int count) {
        double[] weights = new double[count];
        double total = 0;
        for (int rank = 0; rank < count; rank++) {
            weights[rank] = StrictMath.pow(rank + 1, -society.concentration());
            total += weights[rank];
        }
        long[] sizes = new long[count];
        long left = society.people();
        for (int rank = count - 1; rank >= 0; rank--) {
            sizes[rank] = rank == 0 ? left : Math.max(1, (long) (society.people() * weights[rank] / total));
            left -= sizes[rank];
        }
        return sizes;
    }

    private static List<Territory> seated(List<Territory> territories, Map<Integer, Territory> seats) {
        return territories.stream()
                .map(whole -> whole.seatedAt(seats.getOrDefault(whole.id(), whole)))
                .toList();
    }
}
