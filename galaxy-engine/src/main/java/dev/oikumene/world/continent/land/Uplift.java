package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Geography;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The relief before erosion: land that rises from the coast, with hills, ranges and basins. */
final class Uplift {
    private static final int FORM_CELLS = 96;
    private static final double INLAND_METRES = 620;
    private static final double HILL_METRES = 420;
    private static final double DEEPEST_METRES = 1200;

    private static final double GRAIN = 0.12;

    private Uplift() {}

    static FloatGrid raise(ContinentPlan plan, Coast coast, Geography geography) {
        Seed seed = plan.seed().derive("relief");
        int size = plan.size();
        double frequency = 7 * plan.featureScale();
        FloatGrid ranges = form(plan, point -> ranges(geography, point));
        FloatGrid hollows = form(plan, point -> hollows(geography, point));
        TurnedNoise east = new TurnedNoise(seed.derive("east"), frequency, (int) (8 * frequency));
        TurnedNoise south = new TurnedNoise(seed.derive("south"), frequency, (int) (8 * frequency));
        TurnedNoise hills = new TurnedNoise(seed.derive("hills"), 0.7 * frequency, size);
        TurnedNoise crests = new TurnedNoise(seed.derive("crests"), frequency, size);
        TurnedNoise grain = new TurnedNoise(seed.derive("grain"), size / 14.0, size);
        return FloatGrid.of(size, size, (column, row) -> {
            double rise = coast.rise().get(column, row);
            if (rise <= 0) {
                return -2 - DEEPEST_METRES * rise * rise / (0.12 + rise * rise) + 60 * Math.max(-1, 4 * rise);
            }
            double x = (column + 0.5) / size;
            double y = (row + 0.5) / size;
            double warpedX = x + 0.25 / frequency * east.rolling(x, y, 0.5);
            double warpedY = y + 0.25 / frequency * south.rolling(x, y, 0.5);
            double inland = rise / (0.35 + rise);
            double lowland = inland * (INLAND_METRES + HILL_METRES * hills.rolling(warpedX, warpedY, 0.55));
            double mountains = ranges.sample(warpedX, warpedY)
                    * (0.62 + 0.6 * crests.ridged(warpedX, warpedY))
                    * rise
                    / (0.09 + rise);
            double height = Math.max(0, lowland) + mountains;
            height *= 1 + GRAIN * grain.rolling(x, y, 0.85) * 600 / (600 + 0.5 * height);
            return 1 + height - Math.min(0.85 * height, hollows.sample(warpedX, warpedY));
        });
    }

    private static FloatGrid form(ContinentPlan plan, ToDoubleFunction<Coordinate> metres) {
        double km = plan.extentKm() / FORM_CELLS;
        return FloatGrid.of(
                FORM_CELLS,
                FORM_CELLS,
                (column, row) -> metres.applyAsDouble(new Coordinate((column + 0.5) * km, (row + 0.5) * km)));
    }

    private static double ranges(Geography geography, Coordinate point) {
        double squares = 0;
        for (Geography.Ridge ridge : geography.ridges()) {
            double metres = ridge.metres()
                    * bell(Distance.pointToSegmentString(point, ridge.crest().getCoordinates()) / ridge.widthKm());
            squares += metres * metres;
        }
        return Math.sqrt(squares);
    }

    private static double hollows(Geography geography, Coordinate point) {
        double depth = 0;
        for (Geography.Basin basin : geography.basins()) {
            Envelope bounds = basin.outline().getEnvelopeInternal();
            double dx = (point.x - bounds.centre().x) / bounds.getWidth();
            double dy = (point.y - bounds.centre().y) / bounds.getHeight();
            depth += basin.depthMetres() * bell(1.6 * Math.sqrt(dx * dx + dy * dy));
        }
        return depth;
    }

    private static double bell(double distance) {
        double spread = 1 + distance * distance;
        return 1 / (spread * spread);
    }
}
