package dev.oikumene.world.mesh;

import dev.oikumene.kernel.Mesh;
import java.util.Arrays;

/** Collects vertices and triangles, and gives each vertex the mean normal of its triangles, weighted by area. */
public final class MeshBuilder {
    private float[] positions = new float[3 * 64];
    private int[] colours = new int[64];
    private int[] indices = new int[3 * 64];
    private int vertices;
    private int corners;

    /** Returns the vertex's index. */
    public int vertex(double x, double y, double z, int colour) {
        if (vertices == colours.length) {
            colours = Arrays.copyOf(colours, 2 * vertices);
            positions = Arrays.copyOf(positions, 6 * vertices);
        }
        positions[3 * vertices] = (float) x;
        positions[3 * vertices + 1] = (float) y;
        positions[3 * vertices + 2] = (float) z;
        colours[vertices] = colour;
        return vertices++;
    }

    public void triangle(int a, int b, int c) {
        if (corners == indices.length) {
            indices = Arrays.copyOf(indices, 2 * corners);
        }
        indices[corners++] = a;
        indices[corners++] = b;
        indices[corners++] = c;
    }

    public void quad(int a, int b, int c, int d) {
        triangle(a, b, c);
        triangle(a, c, d);
    }

    public Mesh build() {
        double[] sums = new double[3 * vertices];
        for (int corner = 0; corner < corners; corner += 3) {
            int a = 3 * indices[corner];
            int b = 3 * indices[corner + 1];
            int c = 3 * indices[corner + 2];
            for (int axis = 0; axis < 3; axis++) {
                int u = (axis + 1) % 3;
                int v = (axis + 2) % 3;
                double cross = (double) (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v])
                        - (double) (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
                sums[a + axis] += cross;
                sums[b + axis] += cross;
                sums[c + axis] += cross;
            }
        }
        float[] normals = new float[sums.length];
        for (int at = 0; at < sums.length; at += 3) {
            double length = Math.sqrt(sums[at] * sums[at] + sums[at + 1] * sums[at + 1] + sums[at + 2] * sums[at + 2]);
            for (int axis = 0; axis < 3; axis++) {
                normals[at + axis] = length > 0 ? (float) (sums[at + axis] / length) : axis == 1 ? 1 : 0;
            }
        }
        return new Mesh(
                Arrays.copyOf(positions, 3 * vertices),
                normals,
                Arrays.copyOf(colours, vertices),
                Arrays.copyOf(indices, corners));
    }
}
