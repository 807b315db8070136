package dev.oikumene.world.terrain;

import dev.oikumene.kernel.Dice;
import dev.oikumene.kernel.Numbers;

/**
 * A line round the planet that raises or lowers the land beside it.
 *
 * @param x with y and z, the unit vector at right angles to the circle's plane
 * @param radiusTiles how far its influence reaches, in tiles of the strategy map
 * @param heightMetres what it adds at full weight, before the relief is scaled
 */
public record GreatCircle(
        Kind kind, double x, double y, double z, double radiusTiles, double heightMetres, double weight) {
    /** What a circle makes. */
    public enum Kind {
        CONTINENTAL_BOUNDARY("continental_boundary", 300, 800),
        MOUNTAIN_RANGE("mountain_range", 1000, 2000),
        OCEAN_TRENCH("ocean_trench", -500, -200);

        private final String label;
        private final double lowestMetres;
        private final double highestMetres;

        Kind(String label, double lowestMetres, double highestMetres) {
            this.label = label;
            this.lowestMetres = lowestMetres;
            this.highestMetres = highestMetres;
        }

        public String label() {
            return label;
        }
    }

    /** The circle at a share of the way through a world's list: 30% boundaries, 40% ranges, 30% trenches. */
    static GreatCircle draw(double place, Dice dice) {
        Kind kind = place < 0.3 ? Kind.CONTINENTAL_BOUNDARY : place < 0.7 ? Kind.MOUNTAIN_RANGE : Kind.OCEAN_TRENCH;
        double z = 2 * dice.unit() - 1;
        double longitude = 2 * Math.PI * dice.unit();
        double across = Math.sqrt(1 - z * z);
        return new GreatCircle(
                kind,
                across * StrictMath.cos(longitude),
                across * StrictMath.sin(longitude),
                z,
                Numbers.lerp(2, 8, dice.unit()),
                Numbers.lerp(kind.lowestMetres, kind.highestMetres, dice.unit()),
                Numbers.lerp(0.3, 1, dice.unit()));
    }
}
