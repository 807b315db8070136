package dev.oikumene.kernel;

/** Coloured triangles, counter-clockwise from outside, with y up. The arrays are shared, not copied. */
public final class Mesh {
    private final float[] positions;
    private final float[] normals;
    private final int[] colours;
    private final int[] indices;

    /** Positions and unit normals are x, y, z for each vertex; colours are 0xRRGGBB; three indices make a triangle. */
    public Mesh(float[] positions, float[] normals, int[] colours, int[] indices) {
        this.positions = positions;
        this.normals = normals;
        this.colours = colours;
        this.indices = indices;
    }

    public float[] positions() {
        return positions;
    }

    public float[] normals() {
        return normals;
    }

    public int[] colours() {
        return colours;
    }

    public int[] indices() {
        return indices;
    }

    public int vertexCount() {
        return colours.length;
    }

    public int triangleCount() {
        return indices.length / 3;
    }
}
