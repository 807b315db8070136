package dev.oikumene.world.continent.people;

import dev.oikumene.world.continent.model.Label;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Politics;
import dev.oikumene.world.continent.model.Road;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Territory;
import dev.oikumene.world.continent.model.Waters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Shows each name from the first zoom at which it collides with no other, the greater things first. */
final class LabelPlacement {
    private static final int OFFSETS_TRIED = 6;

    /** A kind waits for the zoom at which a screen holds no more than this many of it. */
    private static final int MOST_OF_A_KIND_IN_VIEW = 20;

    private static final int LEAST_NAMED_RIVER_ORDER = 2;

    private final LabelRoom room;
    private final List<Label> labels = new ArrayList<>();

    private record Subject(int id, String text, Coordinate position) {}

    private LabelPlacement(double extentKm) {
        room = new LabelRoom(extentKm);
    }

    static List<Label> place(Land land, Politics politics, List<Road> roads, PlaceNames names) {
        LabelPlacement labels = new LabelPlacement(land.plan().extentKm());
        int provinces = zoomFor(politics.provinces().size());
        int locations = locationZoom(politics);
        labels.add(Label.Kind.REALM, 0, politics.realms().stream().map(LabelPlacement::inside));
        labels.add(Label.Kind.PROVINCE, provinces, politics.provinces().stream().map(LabelPlacement::inside));
        labels.add(
                Label.Kind.LOCATION,
                locations,
                politics.locations().stream().map(place -> new Subject(place.id(), place.name(), place.seat())));
        labels.add(
                Label.Kind.RIDGE,
                provinces,
                land.geography().ridges().stream()
                        .map(ridge -> new Subject(ridge.id(), names.next("ridge"), middle(ridge.crest()))));
        labels.add(
                Label.Kind.LAKE,
                locations,
                land.waters().lakes().stream()
                        .map(lake -> new Subject(
                                lake.id(),
                                names.next("lake"),
                                lake.shore().getInteriorPoint().getCoordinate())));
        labels.add(
                Label.Kind.RIVER,
                locations,
                land.waters().rivers().stream()
                        .filter(river ->
                                river.mouth() != Waters.Mouth.RIVER && river.order() >= LEAST_NAMED_RIVER_ORDER)
                        .map(river -> new Subject(river.id(), names.next("river"), middle(river.course()))));
        labels.add(
                Label.Kind.ROAD,
                locations + 1,
                roads.stream()
                        .filter(road -> road.kind() == Road.Kind.HIGHWAY)
                        .map(road -> new Subject(road.id(), names.next("road"), middle(road.course()))));
        return labels.labels;
    }

    private void add(Label.Kind kind, int earliest, Stream<Subject> subjects) {
        for (Subject subject : subjects.toList()) {
            Coordinate position = Shapes.rounded(subject.position());
            for (int attempt = earliest * OFFSETS_TRIED; attempt < (Label.LAST_ZOOM + 1) * OFFSETS_TRIED; attempt++) {
                int offset = LabelRoom.offset(attempt % OFFSETS_TRIED);
                Label label = new Label(kind, subject.id(), subject.text(), position, offset, attempt / OFFSETS_TRIED);
                // The far offsets are a last resort: they blur what a label belongs to.
                if ((attempt % OFFSETS_TRIED < 2 || label.minZoom() == Label.LAST_ZOOM) && room.take(label)) {
                    labels.add(label);
                    break;
                }
            }
        }
    }

    static int locationZoom(Politics politics) {
        return Math.max(
                zoomFor(politics.provinces().size()) + 1,
                zoomFor(politics.locations().size()));
    }

    private static int zoomFor(int count) {
        int zoom = 0;
        while (count >> (2 * zoom) > MOST_OF_A_KIND_IN_VIEW) {
            zoom++;
        }
        return zoom;
    }

    private static Subject inside(Territory territory) {
        Geometry centroid = territory.shape().getCentroid();
        boolean within = territory.shape().intersects(centroid);
        return new Subject(
                territory.id(),
                territory.name(),
                (within ? centroid : territory.shape().getInteriorPoint()).getCoordinate());
    }

    static Coordinate middle(LineString line) {
        return Shapes.rounded(line.getCoordinateN(line.getNumPoints() / 2));
    }
}
