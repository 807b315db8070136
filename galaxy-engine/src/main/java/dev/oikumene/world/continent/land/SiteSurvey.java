package dev.oikumene.world.continent.land;

import dev.oikumene.config.ContinentConfig;
import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.terrain.GlobePlace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds a continent its place on the globe: the pom's, or else a varied coast with mountains in a mild climate. */
record SiteSurvey(ContinentPlan plan, GlobeAtlas globe) {
    /** A map with less land than this share is open sea. */
    static final double LEAST_LAND = 0.02;

    private static final int SHORTLIST = 240;
    private static final int FINALISTS = 5;
    private static final int SAMPLES = 12;
    private static final int DECIMALS = 2;
    private static final double BEST_LAND = 0.56;
    private static final double MILD_KELVIN = 290;
    private static final double MOUNTAIN_METRES = 2400;

    private record Site(GlobePlace place, double merit, double land) {}

    private static final Comparator<Site> BEST_FIRST = Comparator.comparingDouble(site -> -site.merit);

    GlobePlace choose(ContinentConfig config) {
        // The corners reach farthest, and may not pass the far side of the planet.
        int widest = (int) (Math.sqrt(2) * Math.PI * plan.conditions().radiusKm());
        if (plan.extentKm() > widest) {
            throw new GalaxyException("A continent " + Math.round(plan.extentKm())
                    + " km across is larger than its planet, whose radius is "
                    + Math.round(plan.conditions().radiusKm())
                    + " km. Choose a continent.extent of at most " + widest + ".");
        }
        if (config.latitude() == null || config.longitude() == null) {
            return best().place;
        }
        GlobePlace chosen = new GlobePlace(config.latitude(), config.longitude()).rounded(GlobePlace.DECIMALS);
        if (visit(chosen, 4 * SAMPLES).land < LEAST_LAND) {
            Site best = best();
            if (best.land >= LEAST_LAND) {
                throw new GalaxyException("continent.latitude and continent.longitude: the map about "
                        + chosen.describe() + " is open sea. Choose a place with land, or leave both out for "
                        + best.place.describe() + ".");
            }
        }
        return chosen;
    }

    private Site best() {
        List<GlobePlace> shortlist = shortlist();
        List<Site> finalists = Parallel.map(shortlist.size(), index -> visit(shortlist.get(index), SAMPLES)).stream()
                .sorted(BEST_FIRST)
                .limit(FINALISTS)
                .toList();
        return Collections.min(Parallel.map(finalists.size(), index -> nudged(finalists.get(index))), BEST_FIRST);
    }

    /** The places that look best on the overview, which costs nothing to read. */
    private List<GlobePlace> shortlist() {
        GlobeChart overview = globe.overview();
        double pixelKm = 2 * Math.PI * plan.conditions().radiusKm() / overview.width();
        int reach = Numbers.clamp((int) Math.round(0.4 * plan.extentKm() / pixelKm), 1, overview.width() / 16);
        int stride = (reach + 1) / 2;
        List<Site> sites = new ArrayList<>();
        for (int row = 0; row < overview.width() / 2; row += stride) {
            for (int column = 0; column < overview.width(); column += stride) {
                double highest = Double.NEGATIVE_INFINITY;
                double land = 0;
                for (int near = 0; near < 9; near++) {
                    double metres = overview.at(column + reach * (near % 3 - 1), row + reach * (near / 3 - 1));
                    highest = Math.max(highest, metres);
                    land += metres < 0 ? 0 : 1;
                }
                GlobePlace place = overview.centre(column, row).rounded(DECIMALS);
                sites.add(new Site(place, climate(place) + balance(land / 9) + relief(highest), land / 9));
            }
        }
        return sites.stream()
                .sorted(BEST_FIRST)
                .limit(SHORTLIST)
                .map(Site::place)
                .toList();
    }

    private Site nudged(Site start) {
        Site best = start;
        for (double share : new double[] {0.25, 0.25, 0.12, 0.06}) {
            GlobePlace from = best.place;
            double km = share * plan.extentKm();
            for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
                GlobePlace place = from.offset(
                        km * Compass.dx(direction),
                        km * Compass.dy(direction),
                        plan.conditions().radiusKm());
                Site site = visit(place.rounded(DECIMALS), SAMPLES);
                best = site.merit > best.merit ? site : best;
            }
        }
        return best;
    }

    private Site visit(GlobePlace place, int side) {
        float[] metres =
                new GlobeWindow(plan, place, side).nearest(globe.metres()).cells();
        double land = 0;
        double cutOff = 0;
        double shores = 0;
        for (int cell = 0; cell < metres.length; cell++) {
            boolean dry = metres[cell] >= 0;
            land += dry ? 1 : 0;
            cutOff += dry && CellPatch.isEdge(side, cell) ? 1 : 0;
            shores += cell % side > 0 && dry != (metres[cell - 1] >= 0) ? 1 : 0;
            shores += cell >= side && dry != (metres[cell - side] >= 0) ? 1 : 0;
        }
        land /= metres.length;
        int mainland = CellPatch.all(side, cell -> metres[cell] >= 0).stream()
                .mapToInt(patch -> patch.cells().length)
                .max()
                .orElse(0);
        Arrays.sort(metres);
        double high = metres[metres.length * 92 / 100];
        double low = Math.max(0, metres[metres.length / 4]);
        double merit = climate(place)
                + balance((double) mainland / metres.length)
                + relief(high - low)
                + 0.8 * Math.min(1, shores / (4 * side))
                - 2.2 * cutOff / (4 * side);
        return new Site(place, merit, land);
    }

    /** Any land is better than none, whatever the climate. */
    private static double balance(double land) {
        return land == 0 ? -20 : -9 * (land - BEST_LAND) * (land - BEST_LAND);
    }

    /** Where there is only sea, the shallowest is best. */
    private static double relief(double metres) {
        return metres < 0 ? metres / MOUNTAIN_METRES : 2.4 * Math.sqrt(Math.min(1, metres / MOUNTAIN_METRES));
    }

    private double climate(GlobePlace place) {
        double polar = Numbers.smoothstep(50, 80, Math.abs(place.latitude()));
        if (!plan.conditions().hasRain()) {
            return -2 * polar;
        }
        double harsh = Math.abs(globe.shoreKelvin().nearest(place) - MILD_KELVIN);
        return -polar
                - Math.min(3, Math.max(0, harsh - 4) / 10)
                - 4 * Math.max(0, Math.abs(globe.moisture().nearest(place) - 0.54) - 0.07);
    }
}
