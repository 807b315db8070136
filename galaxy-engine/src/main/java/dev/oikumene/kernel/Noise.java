package dev.oikumene.kernel;

import java.util.Arrays;

/** Seeded gradient noise, summed over octaves. A pure function of position, so any part can be sampled alone. */
public final class Noise {
    private static final double DIAGONAL = Math.sqrt(0.5);
    private static final double[] GRADIENT_X = {1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL, 0, DIAGONAL};
    private static final double[] GRADIENT_Y = {0, DIAGONAL, 1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL};

    /** The twelve edges of a cube, and a tetrahedron of them again to make sixteen, as x, y, z. */
    private static final double[] EDGES = {
        1, 1, 0, -1, 1, 0, 1, -1, 0, -1, -1, 0, 1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, -1,
        0, 1, 1, 0, -1, 1, 0, 1, -1, 0, -1, -1, 1, 1, 0, -1, 1, 0, 0, -1, 1, 0, -1, -1
    };

    private static final long STRIDE_X = 0x9E3779B97F4A7C15L;
    private static final long STRIDE_Y = 0xC2B2AE3D27D4EB4FL;
    private static final long STRIDE_Z = 0x165667B19E3779F9L;
    private static final long MIXER = 0xD6E8FEB86659FD93L;
    private static final double SKEW = 1.0 / 3;
    private static final double UNSKEW = 1.0 / 6;
    /** A corner's squared reach. Any more would cross into simplices that ignore the corner, and leave seams. */
    private static final double REACH = 0.5;
    /** Four corners sum to 0.01301 at most. */
    private static final double SIMPLEX_GAIN = 76.8;

    private final long[] salts;

    public Noise(Seed seed, int octaves) {
        salts = new long[octaves];
        Arrays.setAll(salts, octave -> seed.derive(octave).value());
    }

    /** Perlin noise in [-1, 1] with features about one unit wide. Each octave is twice as fine and half as strong. */
    public double perlin(double x, double y) {
        double sum = 0;
        double total = 0;
        double amplitude = 1;
        for (long salt : salts) {
            sum += amplitude * perlinOctave(salt, x, y);
            total += amplitude;
            amplitude *= 0.5;
            // Turned by the angle of a 3-4-5 triangle and shifted, so that no two octaves share a lattice.
            double turned = 1.6 * x - 1.2 * y + 0.37;
            y = 1.2 * x + 1.6 * y + 0.61;
            x = turned;
        }
        return sum / total;
    }

    /** Simplex noise in [-1, 1] with features about one unit wide. Each octave is twice as fine and half as strong. */
    public double simplex(double x, double y, double z) {
        double sum = 0;
        double total = 0;
        double amplitude = 1;
        for (long salt : salts) {
            sum += amplitude * simplexOctave(salt, x, y, z);
            total += amplitude;
            amplitude *= 0.5;
            // Turned as in perlin, and the axes change places, so that no direction is favoured.
            double turned = 1.6 * x - 1.2 * y + 0.37;
            double across = 1.2 * x + 1.6 * y + 0.61;
            x = 2 * z + 0.23;
            y = turned;
            z = across;
        }
        return sum / total;
    }

    /** {@link #simplex} at a point that three more octaves push up to {@code strength} along each axis. */
    public double warped(double x, double y, double z, double strength) {
        long salt = salts[0];
        return simplex(
                x + strength * simplexOctave(salt * STRIDE_X, x + 0.31, y, z),
                y + strength * simplexOctave(salt * STRIDE_Y, x, y + 0.47, z),
                z + strength * simplexOctave(salt * STRIDE_Z, x, y, z + 0.73));
    }

    private static double simplexOctave(long salt, double x, double y, double z) {
        double skew = (x + y + z) * SKEW;
        double i = Math.floor(x + skew);
        double j = Math.floor(y + skew);
        double k = Math.floor(z + skew);
        double unskew = (i + j + k) * UNSKEW;
        double dx = x - i + unskew;
        double dy = y - j + unskew;
        double dz = z - k + unskew;
        long cell = salt + ((long) i) * STRIDE_X + ((long) j) * STRIDE_Y + ((long) k) * STRIDE_Z;
        // The path to the far corner takes the longest offset first. Sign bits spare unpredictable branches.
        int xy = signBit(dy - dx);
        int yz = signBit(dz - dy);
        int xz = signBit(dz - dx);
        return SIMPLEX_GAIN
                * (corner(cell, dx, dy, dz)
                        + step(cell, xy & xz, (xy ^ 1) & yz, (xz | yz) ^ 1, dx + UNSKEW, dy + UNSKEW, dz + UNSKEW)
                        + step(cell, xy | xz, (xy ^ 1) | yz, (xz & yz) ^ 1, dx + SKEW, dy + SKEW, dz + SKEW)
                        + corner(cell + STRIDE_X + STRIDE_Y + STRIDE_Z, dx - 0.5, dy - 0.5, dz - 0.5));
    }

    private static double step(long cell, int i, int j, int k, double dx, double dy, double dz) {
        return corner(cell + i * STRIDE_X + j * STRIDE_Y + k * STRIDE_Z, dx - i, dy - j, dz - k);
    }

    private static double corner(long hash, double dx, double dy, double dz) {
        double left = REACH - dx * dx - dy * dy - dz * dz;
        double weight = (left + Math.abs(left)) * 0.5;
        weight *= weight;
        int edge = 3 * (int) (((hash ^ (hash >>> 32)) * MIXER) >>> 60);
        return weight * weight * (EDGES[edge] * dx + EDGES[edge + 1] * dy + EDGES[edge + 2] * dz);
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private static double perlinOctave(long salt, double x, double y) {
        long column = floor(x);
        long row = floor(y);
        double dx = x - (double) column;
        double dy = y - (double) row;
        double across = fade(dx);
        double near = Numbers.lerp(slope(salt, column, row, dx, dy), slope(salt, column + 1, row, dx - 1, dy), across);
        double far = Numbers.lerp(
                slope(salt, column, row + 1, dx, dy - 1), slope(salt, column + 1, row + 1, dx - 1, dy - 1), across);
        return Numbers.lerp(near, far, fade(dy)) / DIAGONAL;
    }

    private static double slope(long salt, long column, long row, double dx, double dy) {
        long hash = salt ^ (column * STRIDE_X) ^ (row * STRIDE_Y);
        int gradient = (int) (((hash ^ (hash >>> 32)) * MIXER) >>> 61);
        return GRADIENT_X[gradient] * dx + GRADIENT_Y[gradient] * dy;
    }

    private static long floor(double value) {
        long truncated = (long) value;
        return value < (double) truncated ? truncated - 1 : truncated;
    }

    private static double fade(double t) {
        return t * t * t * (t * (t * 6 - 15) + 10);
    }
}
