package dev.oikumene.world.life;

import static dev.oikumene.world.life.BodyPlan.DEEPEST;
import static dev.oikumene.world.life.BodyPlan.SIDE;

import dev.oikumene.kernel.Mesh;
import dev.oikumene.world.mesh.MeshBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Meshes a creature's voxels. Both meshes have a quad for each open face. The smooth one is Gibson's surface net, the
 * dual of marching cubes: it moves each corner to the middle of the surface that passes by it.
 */
final class Sculpture {
    private static final int[][] QUAD = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    private static final int EYE = 0x14141C;

    private final Creature creature;
    private final int[] depths = new int[BodyPlan.CELLS];
    private final int soles;
    private final MeshBuilder mesh = new MeshBuilder();

    /** Voxel (x, y, z) spans the corners from there to one more on each axis. */
    private record Corner(int x, int y, int z) {
        Corner plus(int axis, int steps) {
            return new Corner(x + (axis == 0 ? steps : 0), y + (axis == 1 ? steps : 0), z + (axis == 2 ? steps : 0));
        }
    }

    Sculpture(Creature creature) {
        this.creature = creature;
        Arrays.setAll(depths, cell -> creature.plan().depth(cell % SIDE, SIDE - 1 - cell / SIDE));
        soles = IntStream.range(0, depths.length)
                        .filter(cell -> depths[cell] > 0)
                        .findFirst()
                        .orElseThrow()
                / SIDE;
    }

    Mesh cubes() {
        return faces((corner, colour) -> metres(corner.x, corner.y, corner.z).addTo(mesh, colour));
    }

    Mesh smooth() {
        Map<Corner, Integer> shared = new HashMap<>();
        return faces((corner, colour) ->
                shared.computeIfAbsent(corner, key -> relaxed(key).addTo(mesh, colour)));
    }

    private Mesh faces(BiFunction<Corner, Integer, Integer> vertex) {
        for (int cell = 0; cell < depths.length; cell++) {
            for (int z = -depths[cell]; z < depths[cell]; z++) {
                Corner voxel = new Corner(cell % SIDE, cell / SIDE, z);
                for (int face = 0; face < 6; face++) {
                    int axis = face / 2;
                    int far = face % 2;
                    if (!isSolid(voxel.plus(axis, 2 * far - 1))) {
                        int[] quad = new int[QUAD.length];
                        Arrays.setAll(
                                quad,
                                at -> vertex.apply(
                                        voxel.plus(axis, far)
                                                .plus((axis + 1) % 3, QUAD[at][1 - far])
                                                .plus((axis + 2) % 3, QUAD[at][far]),
                                        colour(voxel)));
                        mesh.quad(quad[0], quad[1], quad[2], quad[3]);
                    }
                }
            }
        }
        addEyes();
        return mesh.build();
    }

    /** The mean of the points where the edges between the eight voxels round a corner cross the surface. */
    private Vector relaxed(Corner corner) {
        double[] sum = new double[3];
        int crossings = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int[] side : QUAD) {
                Corner voxel = corner.plus((axis + 1) % 3, -side[0]).plus((axis + 2) % 3, -side[1]);
                if (isSolid(voxel) != isSolid(voxel.plus(axis, -1))) {
                    crossings++;
                    sum[(axis + 1) % 3] += 0.5 - side[0];
                    sum[(axis + 2) % 3] += 0.5 - side[1];
                }
            }
        }
        return metres(corner.x + sum[0] / crossings, corner.y + sum[1] / crossings, corner.z + sum[2] / crossings);
    }

    private void addEyes() {
        int crown = IntStream.range(0, SIDE)
                .filter(row -> creature.plan().at(SIDE / 2, row) == BodyPlan.HEAD)
                .findFirst()
                .orElse(0);
        int y = Math.max(0, SIDE - 2 - crown);
        double radius = 0.5 * creature.size() / SIDE;
        for (int side = -1; side <= 1; side += 2) {
            metres(SIDE / 2.0 + 0.9 * side, y + 0.5, Math.min(DEEPEST, depths[y * SIDE + SIDE / 2]) - 0.1)
                    .addBlob(mesh, Vector.UP, Vector.RIGHT, radius, radius, EYE);
        }
    }

    private boolean isSolid(Corner voxel) {
        boolean onPlan = voxel.x >= 0 && voxel.x < SIDE && voxel.y >= 0 && voxel.y < SIDE;
        return onPlan && Math.abs(voxel.z + 0.5) < depths[voxel.y * SIDE + voxel.x];
    }

    private int colour(Corner voxel) {
        return switch (creature.plan().at(voxel.x, SIDE - 1 - voxel.y)) {
            case BodyPlan.HEAD -> Hues.rgb(creature.hue() + 25, 0.35, 0.95);
            case BodyPlan.LIMB -> Hues.rgb(creature.hue() - 25, 0.65, 0.62);
            default -> Hues.rgb(creature.hue(), voxel.z == DEEPEST - 1 ? 0.35 : 0.58, 0.82);
        };
    }

    /** A swimmer lies on its front, so that its plan is what is seen from above. */
    private Vector metres(double x, double y, double z) {
        double scale = creature.size() / SIDE;
        double across = (x - SIDE / 2.0) * scale;
        return creature.swims()
                ? new Vector(-across, (z + DEEPEST) * scale, (y - SIDE / 2.0) * scale)
                : new Vector(across, (y - soles) * scale, z * scale);
    }
}
