package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Mesh;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.GroundPalette;
import dev.oikumene.world.mesh.MeshBuilder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/** The ground of each tile, in km from its north-west corner: x east, y up, z south. */
public final class TerrainMeshes {
    /** How far a mesh may stray from its level's heights, as a share of that level's cell. */
    private static final double ERROR_PER_CELL = 0.02;

    private static final double HEM_KM = 0.01;

    private final ContinentPlan plan;
    private final Cover cover;
    private final GroundPalette palette;

    /** Heights in km at the corners of cells. All levels pick from these, so they agree where their points coincide. */
    private final FloatGrid corners;

    private final float[] lowestOfRow;
    private final float[] lowestOfColumn;

    public TerrainMeshes(ContinentPlan plan, FloatGrid metres, Cover cover) {
        this.plan = plan;
        this.cover = cover;
        palette = new GroundPalette(plan.ecology());
        int last = plan.size() - 1;
        corners = FloatGrid.of(last + 2, last + 2, (column, row) -> {
            int west = Math.max(0, column - 1);
            int north = Math.max(0, row - 1);
            int east = Math.min(last, column);
            int south = Math.min(last, row);
            return (metres.get(west, north)
                            + metres.get(east, north)
                            + metres.get(west, south)
                            + metres.get(east, south))
                    / 4000;
        });
        lowestOfRow = new float[last + 2];
        lowestOfColumn = new float[last + 2];
        for (int row = 0; row < last + 2; row++) {
            for (int column = 0; column < last + 2; column++) {
                lowestOfRow[row] = Math.min(lowestOfRow[row], corners.get(column, row));
                lowestOfColumn[column] = Math.min(lowestOfColumn[column], corners.get(column, row));
            }
        }
    }

    public double errorKm(int z) {
        return ERROR_PER_CELL * plan.cellKm() * step(z);
    }

    public Mesh surface(Tile tile) {
        float[] heights = new float[Triangulation.POINTS * Triangulation.POINTS];
        for (int point = 0; point < heights.length; point++) {
            heights[point] = corners.get(column(tile, point), row(tile, point));
        }
        MeshBuilder mesh = new MeshBuilder();
        int[] vertices = new int[heights.length];
        Arrays.fill(vertices, -1);
        IntUnaryOperator vertex = point -> {
            if (vertices[point] < 0) {
                vertices[point] = add(mesh, tile, point, heights[point]);
            }
            return vertices[point];
        };
        new Triangulation(heights)
                .triangles(
                        errorKm(tile.z()),
                        (a, b, c) -> mesh.triangle(vertex.applyAsInt(a), vertex.applyAsInt(b), vertex.applyAsInt(c)));
        return withNormalsOfTheLevel(mesh.build(), tile);
    }

    /** Normals from the triangles would differ on the two sides of a tile's edge. */
    private Mesh withNormalsOfTheLevel(Mesh mesh, Tile tile) {
        int step = step(tile.z());
        for (int at = 0; at < mesh.positions().length; at += 3) {
            int column = tile.x() * Tile.CELLS * step + (int) Math.round(mesh.positions()[at] / plan.cellKm());
            int row = tile.y() * Tile.CELLS * step + (int) Math.round(mesh.positions()[at + 2] / plan.cellKm());
            double east = corner(column - step, row) - corner(column + step, row);
            double south = corner(column, row - step) - corner(column, row + step);
            double up = 2 * step * plan.cellKm();
            double length = Math.sqrt(east * east + south * south + up * up);
            mesh.normals()[at] = (float) (east / length);
            mesh.normals()[at + 1] = (float) (up / length);
            mesh.normals()[at + 2] = (float) (south / length);
        }
        return mesh;
    }

    /** Walls from the rim to below the lowest point of its whole line: no neighbour of any level can leave a crack. */
    public Mesh skirt(Tile tile) {
        int points = Triangulation.POINTS;
        int[] starts = {0, points - 1, points * points - 1, points * (points - 1)};
        MeshBuilder mesh = new MeshBuilder();
        for (int side = 0; side < starts.length; side++) {
            int start = starts[side];
            int stride = (starts[(side + 1) % starts.length] - start) / Tile.CELLS;
            double floor =
                    (side % 2 == 0 ? lowestOfRow[row(tile, start)] : lowestOfColumn[column(tile, start)]) - HEM_KM;
            for (int along = 0; along < points; along++) {
                int point = start + along * stride;
                int top = add(mesh, tile, point, corners.get(column(tile, point), row(tile, point)));
                int bottom = add(mesh, tile, point, floor);
                if (along > 0) {
                    mesh.quad(top - 2, top, bottom, bottom - 2);
                }
            }
        }
        return mesh.build();
    }

    /** The height in km of a level's ground at a position, before it is simplified. */
    double heightAt(int z, Coordinate position) {
        int step = step(z);
        double x = position.x / plan.cellKm() / step;
        double y = position.y / plan.cellKm() / step;
        int column = ((int) x) * step;
        int row = ((int) y) * step;
        return Numbers.lerp(
                Numbers.lerp(corner(column, row), corner(column + step, row), x % 1),
                Numbers.lerp(corner(column, row + step), corner(column + step, row + step), x % 1),
                y % 1);
    }

    private float corner(int column, int row) {
        return corners.get(Numbers.clamp(column, 0, plan.size()), Numbers.clamp(row, 0, plan.size()));
    }

    private int add(MeshBuilder mesh, Tile tile, int point, double height) {
        double km = plan.cellKm() * step(tile.z());
        int down = point / Triangulation.POINTS;
        int cell = Math.min(row(tile, point), plan.size() - 1) * plan.size()
                + Math.min(column(tile, point), plan.size() - 1);
        return mesh.vertex(point % Triangulation.POINTS * km, height, down * km, palette.colour(cover.ground(cell)));
    }

    private int column(Tile tile, int point) {
        return (tile.x() * Tile.CELLS + point % Triangulation.POINTS) * step(tile.z());
    }

    private int row(Tile tile, int point) {
        return (tile.y() * Tile.CELLS + point / Triangulation.POINTS) * step(tile.z());
    }

    private int step(int z) {
        return plan.size() / (Tile.CELLS << z);
    }
}
