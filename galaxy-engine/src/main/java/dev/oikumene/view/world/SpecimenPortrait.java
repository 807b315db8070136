package dev.oikumene.view.world;

import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.view.picture.Canvas;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A portrait of a mesh: an orthographic view with a depth buffer, drawn at twice the size and shrunk. */
public final class SpecimenPortrait {
    private static final int PIXELS = 192;
    private static final int FINE = 2 * PIXELS;
    private static final int BACKGROUND = 0x161D33;
    private static final double YAW_RADIANS = 0.45;
    private static final double[] LIGHT = {-0.45, 0.65, 0.61};

    private final int[] colours = new int[FINE * FINE];
    private final float[] depths = new float[FINE * FINE];
    private final double[] points;
    private final int[] shades;

    private SpecimenPortrait(Mesh mesh, double pitch) {
        points = viewed(mesh.positions(), pitch);
        double[] normals = viewed(mesh.normals(), pitch);
        shades = new int[mesh.vertexCount()];
        Arrays.setAll(shades, vertex -> {
            double light = normals[3 * vertex] * LIGHT[0]
                    + normals[3 * vertex + 1] * LIGHT[1]
                    + normals[3 * vertex + 2] * LIGHT[2];
            return Canvas.mix(BACKGROUND, mesh.colours()[vertex], Numbers.clamp(0.62 + 0.42 * light, 0, 1));
        });
        Arrays.fill(colours, BACKGROUND);
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    }

    /** {@code pitch} is how far above the horizon the eye is, in radians. */
    public static byte[] png(Mesh mesh, double pitch) {
        SpecimenPortrait specimen = new SpecimenPortrait(mesh, pitch);
        specimen.fit();
        int[] corners = mesh.indices();
        for (int at = 0; at < corners.length; at += 3) {
            specimen.fill(corners[at], corners[at + 1], corners[at + 2]);
        }
        return specimen.shrunk().png();
    }

    private static double[] viewed(float[] vectors, double pitch) {
        double cosYaw = StrictMath.cos(YAW_RADIANS);
        double sinYaw = StrictMath.sin(YAW_RADIANS);
        double cosPitch = StrictMath.cos(pitch);
        double sinPitch = StrictMath.sin(pitch);
        double[] turned = new double[vectors.length];
        for (int at = 0; at < vectors.length; at += 3) {
            double near = vectors[at + 2] * cosYaw - vectors[at] * sinYaw;
            turned[at] = vectors[at] * cosYaw + vectors[at + 2] * sinYaw;
            turned[at + 1] = vectors[at + 1] * cosPitch - near * sinPitch;
            turned[at + 2] = vectors[at + 1] * sinPitch + near * cosPitch;
        }
        return turned;
    }

    private void fit() {
        DoubleSummaryStatistics across = range(0);
        DoubleSummaryStatistics up = range(1);
        double scale = 0.88 * FINE / Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin());
        for (int at = 0; at < points.length; at += 3) {
            points[at] = FINE / 2.0 + scale * (points[at] - (across.getMin() + across.getMax()) / 2);
            points[at + 1] = FINE / 2.0 - scale * (points[at + 1] - (up.getMin() + up.getMax()) / 2);
        }
    }

    private DoubleSummaryStatistics range(int axis) {
        return IntStream.range(0, shades.length)
                .mapToDouble(vertex -> points[3 * vertex + axis])
                .summaryStatistics();
    }

    private void fill(int a, int b, int c) {
        double area = area(a, b, points[3 * c], points[3 * c + 1]);
        if (area >= 0) {
            return;
        }
        int left = (int) least(a, b, c, 0, 1);
        int right = (int) -least(a, b, c, 0, -1);
        int bottom = (int) -least(a, b, c, 1, -1);
        for (int y = (int) least(a, b, c, 1, 1); y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double u = area(b, c, x + 0.5, y + 0.5) / area;
                double v = area(c, a, x + 0.5, y + 0.5) / area;
                double w = 1 - u - v;
                float depth = (float) (u * points[3 * a + 2] + v * points[3 * b + 2] + w * points[3 * c + 2]);
                if (u >= 0 && v >= 0 && w >= 0 && depth > depths[y * FINE + x]) {
                    depths[y * FINE + x] = depth;
                    colours[y * FINE + x] =
                            Canvas.mix(Canvas.mix(shades[a], shades[b], v / (u + v + 1e-9)), shades[c], w);
                }
            }
        }
    }

    private double least(int a, int b, int c, int axis, int sign) {
        return Math.min(
                sign * points[3 * a + axis], Math.min(sign * points[3 * b + axis], sign * points[3 * c + axis]));
    }

    /** Twice the signed area of two vertices and a point; negative for a triangle that faces the eye. */
    private double area(int from, int to, double x, double y) {
        return (points[3 * to] - points[3 * from]) * (y - points[3 * from + 1])
                - (points[3 * to + 1] - points[3 * from + 1]) * (x - points[3 * from]);
    }

    private Canvas shrunk() {
        Canvas canvas = new Canvas(PIXELS, PIXELS, BACKGROUND);
        for (int y = 0; y < PIXELS; y++) {
            for (int x = 0; x < PIXELS; x++) {
                int at = 2 * (y * FINE + x);
                canvas.set(
                        x,
                        y,
                        Canvas.mix(
                                Canvas.mix(colours[at], colours[at + 1], 0.5),
                                Canvas.mix(colours[at + FINE], colours[at + FINE + 1], 0.5),
                                0.5));
            }
        }
        return canvas;
    }
}
