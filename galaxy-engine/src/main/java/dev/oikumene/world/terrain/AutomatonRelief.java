package dev.oikumene.world.terrain;

import dev.oikumene.kernel.Noise;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Seed;
import java.util.Arrays;
import java.util.List;

/**
 * A density stack wrapped round a sphere. Each face of a cube shows its own part of the stack and fades into its
 * neighbours, so there is no seam and no pole. It is read magnified for continents, and at full size for their detail.
 */
final class AutomatonRelief implements Relief {
    private static final double CONTINENT_CELLS_PER_RADIUS = 30;
    private static final double RANGE_CELLS_PER_RADIUS = 44;
    private static final double DETAIL_CELLS_PER_RADIUS = 120;
    private static final double MIDDLE = DensityStack.SIDE / 2.0;
    private static final double FACE_OFFSET_CELLS = 43;
    /** A face has no say where its axis is this far from the vertical, as a cosine. */
    private static final double FACE_EDGE = 0.4;
    /** In radii. It bends the straight edges that square windows leave. */
    private static final double WARP = 0.19;

    /** The weights of a class's landscape. The automata of the first two have no continents of their own. */
    private record Style(double swell, double continents, double ranges, double detail) {}

    private static final List<Style> STYLES = List.of(
            new Style(1.5, 0, 0, 0),
            new Style(1.5, 0.28, 0.85, 0.16),
            new Style(1.1, 0.70, 0.70, 0.20),
            new Style(1.3, 0.45, 0.50, 0.20));

    private final DensityStack stack;
    private final Style style;
    private final Noise[] warps = new Noise[3];
    private final Noise swell;
    private final Noise belts;

    AutomatonRelief(DensityStack stack, int wolframClass, Seed seed) {
        this.stack = stack;
        style = STYLES.get(wolframClass - 1);
        Arrays.setAll(warps, axis -> new Noise(seed.derive(axis), 5));
        swell = new Noise(seed.derive("swell"), 6);
        belts = new Noise(seed.derive("belts"), 1);
    }

    @Override
    public double at(double x, double y, double z) {
        double u = x + WARP * warps[0].simplex(1.5 * x, 1.5 * y, 1.5 * z);
        double v = y + WARP * warps[1].simplex(1.5 * x, 1.5 * y, 1.5 * z);
        double w = z + WARP * warps[2].simplex(1.5 * x, 1.5 * y, 1.5 * z);
        double base = style.swell() * swell.simplex(0.8 * u, 0.8 * v, 0.8 * w)
                + style.continents() * wrapped(u, v, w, CONTINENT_CELLS_PER_RADIUS, true);
        double upland = Numbers.clamp(1.6 * base + 0.1, 0, 1);
        // Plains keep little of the pattern, or a regular rule would comb the whole planet.
        double detail = (0.3 + 0.7 * upland) * wrapped(u, v, w, DETAIL_CELLS_PER_RADIUS, false);
        // Ranges follow the lines where a second reading changes sign, and die out towards the lowlands.
        double crest = Math.max(0, 1 - 2.2 * Math.abs(wrapped(w, u, v, RANGE_CELLS_PER_RADIUS, true) + 0.25 * detail));
        double belt = Numbers.clamp(1.3 - 4.5 * Math.abs(belts.simplex(u, v, w)), 0, 1);
        return 0.45 + 0.2 * (base + style.ranges() * upland * belt * crest * crest + style.detail() * detail);
    }

    private double wrapped(double x, double y, double z, double scale, boolean broad) {
        double a = weight(x);
        double b = weight(y);
        double c = weight(z);
        double sum = (a == 0 ? 0 : a * face(x > 0 ? 0 : 3, y * scale, z * scale, broad))
                + (b == 0 ? 0 : b * face(y > 0 ? 1 : 4, z * scale, x * scale, broad))
                + (c == 0 ? 0 : c * face(z > 0 ? 2 : 5, x * scale, y * scale, broad));
        // Unlike a mean, this keeps the land as rough where faces overlap as elsewhere.
        return sum / Math.sqrt(a * a + b * b + c * c);
    }

    private static double weight(double along) {
        double over = Math.max(0, Math.abs(along) - FACE_EDGE);
        return over * over;
    }

    private double face(int face, double across, double down, boolean broad) {
        double column = across + face * FACE_OFFSET_CELLS;
        return broad
                ? stack.broad(column, MIDDLE + down + (face % 2 == 0 ? -70 : 70))
                : stack.height(column, MIDDLE + down);
    }

    /** The index of the stack's cell that lies under a point, on the nearest face. */
    static int cell(double x, double y, double z) {
        if (Math.abs(x) >= Math.abs(y) && Math.abs(x) >= Math.abs(z)) {
            return cellOn(x > 0 ? 0 : 3, y, z);
        }
        return Math.abs(y) >= Math.abs(z) ? cellOn(y > 0 ? 1 : 4, z, x) : cellOn(z > 0 ? 2 : 5, x, y);
    }

    private static int cellOn(int face, double across, double down) {
        int column = (int) Math.round(across * DETAIL_CELLS_PER_RADIUS + face * FACE_OFFSET_CELLS);
        int row = (int) Math.round(MIDDLE + down * DETAIL_CELLS_PER_RADIUS);
        return row * DensityStack.SIDE + Math.floorMod(column, DensityStack.SIDE);
    }
}
