package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Geography;
import dev.oikumene.world.continent.model.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Lays ranges across the interior, and sinks basins between them. */
final class Tectonics {
    private static final int CANDIDATES = 10;
    private static final int CREST_STEPS = 5;
    private static final int BASIN_CORNERS = 20;

    private final ContinentPlan plan;
    private final Coast coast;
    private final Dice dice;
    private final int[] land;
    private final List<Geometry> placed = new ArrayList<>();

    /** Forms grow with the map, but more slowly, so that a larger one has more of them. */
    private final double formKm;

    private Tectonics(ContinentPlan plan, Coast coast) {
        this.plan = plan;
        this.coast = coast;
        dice = plan.seed().derive("geography").dice();
        land = IntStream.range(0, plan.size() * plan.size())
                .filter(cell -> coast.rise().cells()[cell] > 0)
                .toArray();
        formKm = plan.extentKm() / Math.sqrt(plan.featureScale());
    }

    static Geography lay(ContinentPlan plan, Coast coast) {
        Tectonics earth = new Tectonics(plan, coast);
        double forms = plan.extentKm() * plan.extentKm() / (earth.formKm * earth.formKm);
        int ridges = (int) (forms * earth.dice.between(3, 4));
        int basins = (int) (forms * earth.dice.between(1, 3));
        return new Geography(
                IntStream.rangeClosed(1, ridges).mapToObj(earth::ridge).toList(),
                IntStream.rangeClosed(1, basins).mapToObj(earth::basin).toList());
    }

    private Geography.Ridge ridge(int id) {
        Coordinate start = roomiest();
        double heading = 2 * Math.PI * dice.unit();
        List<Coordinate> crest = new ArrayList<>(wander(start, heading + Math.PI));
        Collections.reverse(crest);
        crest.add(start);
        crest.addAll(wander(start, heading));
        LineString line = Shapes.line(crest);
        placed.add(line);
        return new Geography.Ridge(
                id,
                line,
                formKm * (0.06 + 0.04 * dice.unit()),
                id == 1 ? dice.between(2900, 3700) : dice.between(1300, 3000));
    }

    /** Ends with the first step that reaches the sea, so that ranges run out into capes. */
    private List<Coordinate> wander(Coordinate start, double firstHeading) {
        List<Coordinate> points = new ArrayList<>();
        Coordinate point = start;
        double heading = firstHeading;
        for (int left = dice.between(2, CREST_STEPS);
                left > 0 && coast.rise().cells()[plan.cellAt(point)] > 0;
                left--) {
            point = towards(point, heading, 0.05 * formKm);
            points.add(point);
            heading += 0.9 * (dice.unit() - 0.5);
        }
        return points;
    }

    private Geography.Basin basin(int id) {
        Coordinate centre = roomiest();
        double radius = formKm * (0.04 + 0.04 * dice.unit());
        double turn = Math.PI * dice.unit();
        Coordinate[] ring = new Coordinate[BASIN_CORNERS + 1];
        Arrays.setAll(ring, corner -> {
            double angle = 2 * Math.PI * (corner % BASIN_CORNERS) / BASIN_CORNERS;
            return towards(centre, angle, radius * (1 + 0.25 * StrictMath.cos(2 * (angle - turn))));
        });
        Polygon outline = Shapes.FACTORY.createPolygon(ring);
        placed.add(outline);
        return new Geography.Basin(id, outline, dice.between(200, 450));
    }

    /** Of a few places on land, the one that is farthest from both the sea and the other forms. */
    private Coordinate roomiest() {
        int best = 0;
        double most = -1;
        for (int tried = 0; tried < CANDIDATES; tried++) {
            int cell = land[dice.below(land.length)];
            Geometry point = Shapes.FACTORY.createPoint(plan.centre(cell));
            double room = coast.rise().cells()[cell]
                    * placed.stream().mapToDouble(point::distance).min().orElse(1);
            if (room > most) {
                best = cell;
                most = room;
            }
        }
        return Shapes.rounded(plan.centre(best));
    }

    private Coordinate towards(Coordinate from, double angle, double km) {
        return Shapes.rounded(new Coordinate(
                Numbers.clamp(from.x + km * StrictMath.cos(angle), 0, plan.extentKm()),
                Numbers.clamp(from.y + km * StrictMath.sin(angle), 0, plan.extentKm())));
    }
}
