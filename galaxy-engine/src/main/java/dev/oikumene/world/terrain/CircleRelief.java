package dev.oikumene.world.terrain;

import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Great circles, bent and broken by noise so that they read as coasts, ranges and trenches. */
final class CircleRelief implements Relief {
    private static final double WARP_RADII = 0.28;
    private static final double SPAN_METRES = 6000;
    /** In a circle's radii. Beyond it the bell curve is below a millionth. */
    private static final double REACH = 1.25;
    /** Makes the bell curve a third as wide: at its full width, a range is as broad as a continent. */
    private static final double SHARPNESS = 9;

    private final List<GreatCircle> circles;
    private final double tilesPerRadius;
    private final Noise[] warps = new Noise[3];
    private final Noise breaks;
    private final Noise detail;
    private final Noise crags;

    CircleRelief(int players, Seed seed) {
        int count = 8 + 2 * players;
        circles = IntStream.range(0, count)
                .mapToObj(index -> GreatCircle.draw(
                        (index + 0.5) / count,
                        seed.derive("circle").derive(index).dice()))
                .toList();
        tilesPerRadius = 80 * Math.sqrt(players / 2.0) / (2 * Math.PI);
        Arrays.setAll(warps, axis -> new Noise(seed.derive(axis), 4));
        breaks = new Noise(seed.derive("breaks"), 1);
        detail = new Noise(seed.derive("detail"), 7);
        crags = new Noise(seed.derive("crags"), 4);
    }

    List<GreatCircle> circles() {
        return circles;
    }

    @Override
    public double at(double x, double y, double z) {
        double u = x + WARP_RADII * warps[0].simplex(x, y, z);
        double v = y + WARP_RADII * warps[1].simplex(x, y, z);
        double w = z + WARP_RADII * warps[2].simplex(x, y, z);
        double plates = 0;
        double belts = 0;
        for (int index = 0; index < circles.size(); index++) {
            GreatCircle circle = circles.get(index);
            double distance =
                    (u * circle.x() + v * circle.y() + w * circle.z()) * tilesPerRadius / circle.radiusTiles();
            double height = circle.weight() * circle.heightMetres();
            if (circle.kind() == GreatCircle.Kind.CONTINENTAL_BOUNDARY) {
                plates += 0.6 * height * distance / Math.sqrt(1 + distance * distance);
            } else if (Math.abs(distance) < REACH) {
                double presence =
                        Numbers.clamp(0.5 + 1.4 * breaks.simplex(0.6 * x + 7 * index, 0.6 * y, 0.6 * z), 0, 1);
                belts += presence == 0 ? 0 : presence * height * StrictMath.exp(-SHARPNESS * distance * distance);
            }
        }
        double ruggedness = 1.5 - 2 * Math.abs(crags.simplex(5 * x, 5 * y, 5 * z));
        return 0.4 + (plates + belts * ruggedness + 1300 * detail.simplex(1.2 * x, 1.2 * y, 1.2 * z)) / SPAN_METRES;
    }
}
