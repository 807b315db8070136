package dev.oikumene.world.continent.model;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Who holds the land.
 *
 * @param locationIds for each cell its location, or 0 in the sea
 * @param neighbours for each location, in ascending order, those with a cell that touches one of its own
 * @param inhabitants null unless settlement follows the world's profile; every location then has a town
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Politics(
        List<Territory> realms,
        List<Territory> provinces,
        List<Territory> locations,
        int[] locationIds,
        List<List<Integer>> neighbours,
        @Nullable Inhabitants inhabitants) {

    public Politics(
            List<Territory> realms,
            List<Territory> provinces,
            List<Territory> locations,
            int[] locationIds,
            List<List<Integer>> neighbours) {
        this(realms, provinces, locations, locationIds, neighbours, null);
    }

    /** With the same territories under other names. */
    public Politics named(List<Territory> newRealms, List<Territory> newProvinces, List<Territory> newLocations) {
        return new Politics(newRealms, newProvinces, newLocations, locationIds, neighbours, inhabitants);
    }

    /** Empty for a kind of label that is not a territory's. */
    public List<Territory> territories(Label.Kind kind) {
        return switch (kind) {
            case REALM -> realms;
            case PROVINCE -> provinces;
            case LOCATION -> locations;
            case RIDGE, LAKE, RIVER, ROAD -> List.of();
        };
    }

    public boolean settled(int location) {
        return inhabitants == null || inhabitants.settlement(location).exists();
    }

    public int realmOf(Territory location) {
        return provinces.get(location.parent() - 1).parent();
    }

    public int provinceAt(int cell) {
        return locationIds[cell] == 0 ? 0 : locations.get(locationIds[cell] - 1).parent();
    }

    public int realmAt(int cell) {
        return locationIds[cell] == 0 ? 0 : provinces.get(provinceAt(cell) - 1).parent();
    }

    /** For each province, in ascending order, those that it touches. */
    public List<List<Integer>> provinceNeighbours() {
        List<NavigableSet<Integer>> touching = provinces.stream()
                .<NavigableSet<Integer>>map(province -> new TreeSet<>())
                .toList();
        for (Territory location : locations) {
            neighbours.get(location.id() - 1).stream()
                    .map(other -> locations.get(other - 1).parent())
                    .filter(province -> province != location.parent())
                    .forEach(touching.get(location.parent() - 1)::add);
        }
        return touching.stream().map(List::copyOf).toList();
    }
}
