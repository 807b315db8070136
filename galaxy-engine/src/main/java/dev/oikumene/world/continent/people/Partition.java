package dev.oikumene.world.continent.people;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Divides the land into realms, those into provinces, and those into locations. They get their names later. */
final class Partition {
    private static final int FEWEST_CELLS = 8;

    /** A seat moves this many cells from the middle to gain a slope that is gentler by 1. */
    private static final double CELLS_PER_SLOPE = 60;

    private final Land land;
    private final ContinentPlan plan;
    private final Parcel whole;
    private final @Nullable FloatGrid barriers;
    private final int[] massIds;
    private final int[] locationIds;
    private final List<Territory> realms = new ArrayList<>();
    private final List<Territory> provinces = new ArrayList<>();
    private final List<Territory> locations = new ArrayList<>();

    private Partition(Land land, boolean naturalBorders) {
        barriers = naturalBorders ? Barriers.of(land) : null;
        this.land = land;
        plan = land.plan();
        byte[] mask = land.waters().mask().cells();
        whole = new Parcel(
                Shapes.joined(land.masses()),
                IntStream.range(0, mask.length)
                        .filter(cell -> mask[cell] != Waters.SEA)
                        .toArray());
        massIds = new int[mask.length];
        locationIds = new int[mask.length];
        List<Parcel> masses = whole.split(land.masses(), plan);
        for (int mass = 0; mass < masses.size(); mass++) {
            mark(massIds, masses.get(mass), mass + 1);
        }
    }

    static Politics of(Land land, int realms, boolean naturalBorders) {
        Partition partition = new Partition(land, naturalBorders);
        Seed seed = land.plan().seed().derive("politics");
        List<Parcel> parcels = partition.divide(partition.whole, realms, partition.barriers, seed);
        List<List<Parcel>> provinces = Parallel.map(
                parcels.size(),
                realm -> partition.divide(
                        parcels.get(realm), land.plan().provinces(), partition.barriers, seed.derive("provinces")));
        for (int realm = 0; realm < parcels.size(); realm++) {
            partition.addRealm(parcels.get(realm), provinces.get(realm), seed);
        }
        return new Politics(
                partition.realms,
                partition.provinces,
                partition.locations,
                partition.locationIds,
                neighbours(partition.locationIds, land.plan().size(), partition.locations.size()));
    }

    private void addRealm(Parcel realm, List<Parcel> parts, Seed seed) {
        int first = provinces.size();
        List<List<Parcel>> subparts = Parallel.map(
                parts.size(),
                part -> byMass(parts.get(part)).stream()
                        .flatMap(piece -> divide(piece, plan.locations(), null, seed.derive("locations")).stream())
                        .toList());
        for (int part = 0; part < parts.size(); part++) {
            int firstLocation = locations.size();
            subparts.get(part).forEach(this::addLocation);
            provinces.add(ruledFrom(
                    locations.subList(firstLocation, locations.size()),
                    provinces.size() + 1,
                    realms.size() + 1,
                    parts.get(part)));
        }
        realms.add(ruledFrom(provinces.subList(first, provinces.size()), realms.size() + 1, 0, realm));
    }

    private void addLocation(Parcel parcel) {
        Coordinate middle = parcel.shape().getCentroid().getCoordinate();
        int seat = parcel.cells()[0];
        double least = drawback(seat, middle);
        for (int cell : parcel.cells()) {
            double drawback = drawback(cell, middle);
            if (drawback < least) {
                least = drawback;
                seat = cell;
            }
        }
        locations.add(new Territory(
                locations.size() + 1,
                provinces.size() + 1,
                "",
                parcel.shape(),
                plan.centre(seat),
                land.cover().ground(seat),
                massIds[seat]));
        mark(locationIds, parcel, locations.size());
    }

    private double drawback(int cell, Coordinate middle) {
        return Math.sqrt(EvenPoints.squaredDistance(plan.centre(cell), middle)) / plan.cellKm()
                + CELLS_PER_SLOPE * land.heights().slope().cells()[cell]
                + (land.waters().mask().cells()[cell] == Waters.DRY ? 0 : plan.size());
    }

    /** A territory takes the seat of its most central part. */
    private static Territory ruledFrom(List<Territory> parts, int id, int parent, Parcel parcel) {
        Territory chief = parts.get(EvenPoints.nearest(
                parcel.shape().getCentroid().getCoordinate(),
                parts.stream().map(Territory::seat).toList()));
        return new Territory(id, parent, "", parcel.shape(), chief.seat(), chief.ground(), chief.mass());
    }

    /** Into its share of the territories that the whole land should have, along any barriers. */
    private List<Parcel> divide(Parcel parcel, int total, @Nullable FloatGrid along, Seed seed) {
        if (parcel.cells().length == 0) {
            return List.of();
        }
        long share = Math.round((double) total * parcel.cells().length / whole.cells().length);
        int count = (int) Math.max(1, Math.min(share, parcel.cells().length / FEWEST_CELLS));
        Seed own = seed.derive(parcel.cells()[0]);
        return along == null
                ? Voronoi.divide(parcel, count, plan, own)
                : NaturalBorders.divide(parcel, count, along, plan, own);
    }

    /** No location spans two land masses. A sliver that holds no cell joins the first that does. */
    private List<Parcel> byMass(Parcel province) {
        SortedMap<Integer, List<Parcel>> masses = new TreeMap<>();
        for (Parcel piece : province.split(Shapes.polygons(province.shape()), plan)) {
            int cell = piece.cells().length > 0 ? piece.cells()[0] : province.cells()[0];
            masses.computeIfAbsent(massIds[cell], mass -> new ArrayList<>()).add(piece);
        }
        return masses.values().stream().map(Parcel::joined).toList();
    }

    private static void mark(int[] raster, Parcel parcel, int id) {
        for (int cell : parcel.cells()) {
            raster[cell] = id;
        }
    }

    static List<List<Integer>> neighbours(int[] ids, int size, int count) {
        List<NavigableSet<Integer>> touching = IntStream.range(0, count)
                .<NavigableSet<Integer>>mapToObj(id -> new TreeSet<>())
                .toList();
        for (int row = 0; row < size; row++) {
            addNeighbours(ids, size, row, touching);
        }
        return touching.stream().map(List::copyOf).toList();
    }

    private static void addNeighbours(int[] ids, int size, int row, List<NavigableSet<Integer>> touching) {
        for (int column = 0; column < size; column++) {
            int own = ids[row * size + column];
            for (int direction = 0; direction < Compass.DIRECTIONS && own != 0; direction++) {
                int x = column + Compass.dx(direction);
                int y = row + Compass.dy(direction);
                int other = x >= 0 && x < size && y >= 0 && y < size ? ids[y * size + x] : 0;
                if (other != 0 && other != own) {
                    touching.get(own - 1).add(other);
                }
            }
        }
    }
}
