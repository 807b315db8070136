package dev.oikumene.world.continent.land;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import dev.oikumene.world.continent.model.ContinentPlan;

/** The impacts on an airless world that are smaller than its globe's: bowls with raised rims, many more small than large. */
final class SmallCraters {
    private static final double SMALLEST_CELLS = 1.6;

    /** The largest radius, as a share of the map's side and of the planet's radius. The globe's own start there. */
    private static final double LARGEST_OF_MAP = 0.07;

    private static final double LARGEST_OF_PLANET = 0.008;

    /** How many are wider than a cell, for each cell. The count falls with the square of the radius. */
    private static final double DENSITY = 0.03;

    private static final double DEPTH_METRES_PER_ROOT_KM = 170;
    private static final double RIM_SHARE = 0.35;
    private static final double EJECTA_RADII = 1.9;

    private SmallCraters() {}

    /** The metres that they add or take. */
    static FloatGrid over(ContinentPlan plan) {
        int size = plan.size();
        double largest = Math.max(
                2 * SMALLEST_CELLS,
                Math.min(
                        LARGEST_OF_MAP * size,
                        LARGEST_OF_PLANET * plan.conditions().radiusKm() / plan.cellKm()));
        FloatGrid metres = new FloatGrid(size, size);
        Seed seed = plan.seed().derive("craters");
        for (int index = 0; index < DENSITY * size * size / (SMALLEST_CELLS * SMALLEST_CELLS); index++) {
            Seed crater = seed.derive(index);
            double rarity = Numbers.lerp(
                    1 / (largest * largest),
                    1 / (SMALLEST_CELLS * SMALLEST_CELLS),
                    crater.derive(0).unit());
            double radius = 1 / Math.sqrt(rarity);
            double freshness = 0.25 + 0.75 * crater.derive(1).unit();
            strike(
                    metres,
                    size * crater.derive(2).unit(),
                    size * crater.derive(3).unit(),
                    radius,
                    freshness * DEPTH_METRES_PER_ROOT_KM * Math.sqrt(radius * plan.cellKm()));
        }
        return metres;
    }

    private static void strike(FloatGrid metres, double x, double y, double radius, double depth) {
        int size = metres.width();
        double reach = EJECTA_RADII * radius;
        for (int row = (int) Math.max(0, y - reach); row < Math.min(size, y + reach); row++) {
            for (int column = (int) Math.max(0, x - reach); column < Math.min(size, x + reach); column++) {
                double dx = column + 0.5 - x;
                double dy = row + 0.5 - y;
                double out = Math.sqrt(dx * dx + dy * dy) / radius;
                double ejecta = Math.max(0, EJECTA_RADII - out) / (EJECTA_RADII - 1);
                double share = out < 1 ? RIM_SHARE - 1 + out * out * out : RIM_SHARE * ejecta * ejecta * ejecta;
                metres.cells()[row * size + column] += (float) (depth * share);
            }
        }
    }
}
