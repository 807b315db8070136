package dev.oikumene.world.mesh;

import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.world.terrain.Surface;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A planet as a cube that is blown up into a sphere of radius 1, with north at +y and longitude 0 at +z. Faces share
 * the vertices of their edges, so there is no seam in position, normal or colour.
 */
public final class CubeSphere {
    /** For each level of detail, the squares along a face's side. Each level's vertices are among the next one's. */
    private static final List<Integer> SQUARES = List.of(8, 32, 64, 128, 256);

    public static final List<String> FACES = List.of("px", "nx", "py", "ny", "pz", "nz");

    /** The same on every planet: true to scale, mountains would not show. */
    public static final double RADII_PER_METRE = 4e-6;

    private final int squares;
    private final int[] lattice;
    private final Mesh whole;

    public CubeSphere(Surface surface, int level) {
        squares = SQUARES.get(level);
        lattice = new int[FACES.size() * (squares + 1) * (squares + 1)];
        MeshBuilder mesh = new MeshBuilder();
        addVertices(mesh, surface);
        for (int face = 0; face < FACES.size(); face++) {
            for (int v = 0; v < squares; v++) {
                for (int u = 0; u < squares; u++) {
                    mesh.quad(
                            vertex(face, u, v),
                            vertex(face, u + 1, v),
                            vertex(face, u + 1, v + 1),
                            vertex(face, u, v + 1));
                }
            }
        }
        whole = mesh.build();
    }

    public Mesh whole() {
        return whole;
    }

    /** One of the {@code across} by {@code across} parts of a face. */
    public Mesh chunk(int face, int across, int column, int row) {
        int side = squares / across;
        int count = (side + 1) * (side + 1);
        float[] positions = new float[3 * count];
        float[] normals = new float[3 * count];
        int[] colours = new int[count];
        for (int at = 0; at < count; at++) {
            int vertex = vertex(face, column * side + at % (side + 1), row * side + at / (side + 1));
            System.arraycopy(whole.positions(), 3 * vertex, positions, 3 * at, 3);
            System.arraycopy(whole.normals(), 3 * vertex, normals, 3 * at, 3);
            colours[at] = whole.colours()[vertex];
        }
        int[] corners = {0, 1, side + 2, 0, side + 2, side + 1};
        int[] indices = new int[6 * side * side];
        Arrays.setAll(indices, at -> at / 6 + at / 6 / side + corners[at % 6]);
        return new Mesh(positions, normals, colours, indices);
    }

    private int vertex(int face, int u, int v) {
        return lattice[(face * (squares + 1) + v) * (squares + 1) + u];
    }

    private void addVertices(MeshBuilder mesh, Surface surface) {
        // Equal angles, rather than equal steps on the cube, keep the squares nearly equal in size.
        double[] tangents = new double[squares + 1];
        Arrays.setAll(tangents, step -> StrictMath.tan(Math.PI / 4 * (2.0 * step / squares - 1)));
        float[] positions = new float[3 * lattice.length];
        int[] colours = new int[lattice.length];
        Parallel.loop(lattice.length / (squares + 1), row -> {
            for (int at = row * (squares + 1); at < (row + 1) * (squares + 1); at++) {
                int[] steps = steps(at);
                colours[at] =
                        raise(surface, tangents[steps[0]], tangents[steps[1]], tangents[steps[2]], positions, 3 * at);
            }
        });
        Map<Integer, Integer> shared = new HashMap<>();
        for (int at = 0; at < lattice.length; at++) {
            int[] steps = steps(at);
            boolean onEdge = at % (squares + 1) % squares == 0 || at / (squares + 1) % (squares + 1) % squares == 0;
            int key = (steps[0] * (squares + 1) + steps[1]) * (squares + 1) + steps[2];
            Integer known = onEdge ? shared.get(key) : null;
            lattice[at] = known != null
                    ? known
                    : mesh.vertex(positions[3 * at], positions[3 * at + 1], positions[3 * at + 2], colours[at]);
            if (onEdge) {
                shared.put(key, lattice[at]);
            }
        }
    }

    /** Where a point of the lattice lies on the cube, from 0 to {@code squares} along each axis. */
    private int[] steps(int at) {
        int face = at / ((squares + 1) * (squares + 1));
        int u = at % (squares + 1);
        int[] steps = new int[3];
        steps[face / 2] = face % 2 == 0 ? squares : 0;
        steps[(face / 2 + 1) % 3] = face % 2 == 0 ? u : squares - u;
        steps[(face / 2 + 2) % 3] = at / (squares + 1) % (squares + 1);
        return steps;
    }

    /** Stores the surface's point in a direction, where the sea is level, and returns its colour. */
    private static int raise(Surface surface, double x, double y, double z, float[] positions, int at) {
        double length = Math.sqrt(x * x + y * y + z * z);
        double metres = surface.landform().elevation(z / length, x / length, y / length);
        double scale = (1 + RADII_PER_METRE * Math.max(0, metres)) / length;
        positions[at] = (float) (x * scale);
        positions[at + 1] = (float) (y * scale);
        positions[at + 2] = (float) (z * scale);
        return surface.palette().colour(surface.biomeAt(z / length, x / length, y / length, metres));
    }
}
