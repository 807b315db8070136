package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.continent.model.Land;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.model.Whereabouts;
import dev.oikumene.world.terrain.SurfaceClimate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The invariants that make a continent a part of its globe. */
public final class GlobeAgreement {
    private static final double MOST_CHANGED = 0.1;

    /** Detail evens out over a block, of which the map has this many a side. */
    private static final int BLOCKS = 8;

    /** Finer, since temperature is compared at each latitude and height before it is averaged. */
    private static final int CLIMATE_BLOCKS = 4 * BLOCKS;

    private static final double HEIGHT_SLACK_METRES = 500;
    private static final double HEIGHT_SLACK_SHARE = 0.35;
    private static final double MOISTURE_SLACK = 0.12;
    private static final double KELVIN_SLACK = 0.5;

    private GlobeAgreement() {}

    /** What the planet alone decides: whether there is water, and how warm each latitude is. */
    static List<String> withPlanet(Land land, Whereabouts where) {
        Conditions planet = land.plan().conditions();
        List<String> problems = new ArrayList<>();
        byte[] mask = land.waters().mask().cells();
        if (planet.oceanShare() == 0 && IntStream.range(0, mask.length).anyMatch(cell -> mask[cell] == Waters.SEA)) {
            problems.add("it has a sea, but its planet has none");
        }
        boolean fresh = !land.waters().rivers().isEmpty()
                || !land.waters().lakes().isEmpty()
                || IntStream.range(0, mask.length).anyMatch(cell -> mask[cell] > Waters.SEA);
        if (fresh && !land.plan().ecology().hasRivers()) {
            problems.add("it has rivers or lakes, but its planet has no running water");
        }
        GlobeWindow blocks = new GlobeWindow(land.plan(), where.centre(), CLIMATE_BLOCKS);
        FloatGrid ground = Orography.means(aboveSea(land.heights().metres()), CLIMATE_BLOCKS);
        FloatGrid kelvin = Orography.means(where.kelvin(), CLIMATE_BLOCKS);
        double off = difference(kelvin, FloatGrid.of(CLIMATE_BLOCKS, CLIMATE_BLOCKS, (column, row) -> {
            double z = StrictMath.sin(blocks.place(column, row).latitude() * Math.PI / 180);
            return Numbers.clamp(
                    kelvin.get(column, row),
                    SurfaceClimate.coldest(planet, z, ground.get(column, row)),
                    SurfaceClimate.warmest(planet, z, ground.get(column, row)));
        }));
        if (off > KELVIN_SLACK) {
            problems.add("its temperature is " + Numbers.text(off, 1) + " K beyond what its latitude and height allow");
        }
        return problems;
    }

    /** Coast, ranges and moisture, against the globe's maps. */
    public static List<String> withMaps(Land land, Whereabouts where, GlobeChart metres, GlobeChart moisture) {
        GlobeWindow window = GlobeWindow.of(land.plan(), where.centre());
        List<String> problems = new ArrayList<>();
        double changed = changedShare(land.heights().metres(), window.nearest(metres));
        if (changed > MOST_CHANGED) {
            problems.add(Numbers.text(100 * changed, 1)
                    + "% of its cells disagree with the globe about land and sea; at most "
                    + Math.round(100 * MOST_CHANGED) + "% may");
        }
        FloatGrid expected = window.smooth(metres.map(height -> GlobeUplift.capped(Math.max(0, height))));
        double off = difference(aboveSea(land.heights().metres()), expected);
        if (off
                > HEIGHT_SLACK_METRES
                        + HEIGHT_SLACK_SHARE * Orography.means(expected, 1).get(0, 0)) {
            problems.add("its heights are " + Math.round(off) + " m from the globe's, on average");
        }
        double damp = difference(where.moisture(), window.smooth(moisture));
        if (damp > MOISTURE_SLACK) {
            problems.add("its moisture is " + Numbers.text(damp, 2) + " from the globe's, on average");
        }
        return problems;
    }

    /** The share of cells that lie on the other side of zero than the globe's pixel does. */
    static double changedShare(FloatGrid own, FloatGrid globe) {
        int step = own.width() / globe.width();
        int changed = 0;
        for (int row = 0; row < own.width(); row++) {
            for (int column = 0; column < own.width(); column++) {
                changed += (own.get(column, row) < 0) == (globe.get(column / step, row / step) < 0) ? 0 : 1;
            }
        }
        return (double) changed / own.cells().length;
    }

    private static FloatGrid aboveSea(FloatGrid metres) {
        return FloatGrid.of(metres.width(), metres.width(), (column, row) -> Math.max(0, metres.get(column, row)));
    }

    private static double difference(FloatGrid one, FloatGrid other) {
        float[] first = Orography.means(one, BLOCKS).cells();
        float[] second = Orography.means(other, BLOCKS).cells();
        double sum = 0;
        for (int block = 0; block < first.length; block++) {
            sum += Math.abs(first[block] - second[block]);
        }
        return sum / first.length;
    }
}
