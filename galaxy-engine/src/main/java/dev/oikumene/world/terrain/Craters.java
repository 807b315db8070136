package dev.oikumene.world.terrain;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;

/** Another relief, pitted by impacts. Each cube of several lattices holds one ball, which cuts a crater where it meets the ground. */
record Craters(Relief ground, Seed seed) implements Relief {
    private static final int LATTICES = 7;
    private static final double FIRST_CUBES_PER_RADIUS = 1.7;
    private static final double GROWTH = 1.5;
    private static final double FIRST_DEPTH = 0.13;
    private static final double FADING = 0.76;
    /** Where the rim stands, as a share of the ball's radius. Ejecta cover the rest. */
    private static final double RIM = 0.68;

    private static final double RIM_HEIGHT = 0.35;

    @Override
    public double at(double x, double y, double z) {
        double height = ground.at(x, y, z);
        double scale = FIRST_CUBES_PER_RADIUS;
        double depth = FIRST_DEPTH;
        for (int lattice = 0; lattice < LATTICES; lattice++) {
            // Turned, so that craters do not line up along the equator and the meridians.
            double turned = 0.8 * x - 0.6 * y;
            y = 0.6 * x + 0.8 * y;
            x = z;
            z = turned;
            height += depth * crater(lattice, x * scale + 0.3, y * scale + 0.6, z * scale + 0.1);
            scale *= GROWTH;
            depth *= FADING;
        }
        return height;
    }

    private double crater(int lattice, double x, double y, double z) {
        long bits = seed.at((long) Math.floor(x) * LATTICES + lattice, (long) Math.floor(y), (long) Math.floor(z))
                .value();
        double radius = 0.2 + 0.25 * share(bits, 0);
        double dx = x - Math.floor(x) - Numbers.lerp(radius, 1 - radius, share(bits, 1));
        double dy = y - Math.floor(y) - Numbers.lerp(radius, 1 - radius, share(bits, 2));
        double dz = z - Math.floor(z) - Numbers.lerp(radius, 1 - radius, share(bits, 3));
        double out = Math.sqrt(dx * dx + dy * dy + dz * dz) / radius;
        if (out >= RIM) {
            double ejecta = Math.max(0, 1 - out) / (1 - RIM);
            return RIM_HEIGHT * ejecta * ejecta;
        }
        double bowl = out * out / (RIM * RIM);
        return RIM_HEIGHT - 1 + bowl * bowl;
    }

    private static double share(long bits, int quarter) {
        return ((bits >>> (16 * quarter)) & 0xFFFF) / 65536.0;
    }
}
