package dev.oikumene.world.continent.tiles;

import dev.oikumene.kernel.Mesh;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Ground;
import dev.oikumene.world.continent.model.GroundPalette;
import dev.oikumene.world.continent.model.Shapes;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.mesh.MeshBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** A tile's water and roads, in the frame of its ground. */
public record OverlayMeshes(ContinentPlan plan, TerrainMeshes terrain, Tile tile, TileContents contents) {
    private static final int ROAD_COLOUR = 0x8A6B45;

    /** Ribbons are at least this share of their level's cell wide, so that they show from where the level is seen. */
    private static final double LEAST_WIDTH = 0.12;

    /** The sea as a level sheet that the land rises through, then lakes at their levels, then rivers. */
    public Mesh water(boolean hasSea) {
        MeshBuilder mesh = new MeshBuilder();
        Geometry square = Shapes.FACTORY.toGeometry(tile.bounds(plan));
        GroundPalette palette = new GroundPalette(plan.ecology());
        if (hasSea) {
            addSheet(mesh, square, 0, palette.colour(Ground.SEA));
        }
        for (Waters.Lake lake : contents.lakes()) {
            addSheet(mesh, Shapes.common(lake.shore(), square), lake.level() / 1000, palette.colour(Ground.FRESHWATER));
        }
        for (Waters.River river : contents.rivers()) {
            addRibbon(mesh, river.course(), river.widthMetres() / 1000, palette.colour(Ground.FRESHWATER));
        }
        return mesh.build();
    }

    public Mesh roads() {
        MeshBuilder mesh = new MeshBuilder();
        contents.roads().forEach(road -> addRibbon(mesh, road.course(), 0, ROAD_COLOUR));
        return mesh.build();
    }

    private void addSheet(MeshBuilder mesh, Geometry area, double height, int colour) {
        for (Polygon triangle : Shapes.polygons(PolygonTriangulator.triangulate(area))) {
            // In normal form a ring is clockwise with y up, which is counter-clockwise seen from above the map.
            Coordinate[] corners = triangle.norm().getCoordinates();
            mesh.triangle(
                    add(mesh, corners[0], height, colour),
                    add(mesh, corners[1], height, colour),
                    add(mesh, corners[2], height, colour));
        }
    }

    /** Each stretch belongs to the tile that holds its start. It floats by the ground's error bound, to stay in sight. */
    private void addRibbon(MeshBuilder mesh, LineString line, double widthKm, int colour) {
        Envelope bounds = tile.bounds(plan);
        double half = Math.max(widthKm, LEAST_WIDTH * bounds.getWidth() / Tile.CELLS) / 2;
        Coordinate[] points = line.getCoordinates();
        int left = -1;
        for (int at = 0; at < points.length; at++) {
            boolean starts = at + 1 < points.length && bounds.contains(points[at]);
            if (!starts && left < 0) {
                continue;
            }
            Coordinate before = points[Math.max(0, at - 1)];
            Coordinate after = points[Math.min(points.length - 1, at + 1)];
            double scale = half / before.distance(after);
            double dx = (after.y - before.y) * scale;
            double dy = (before.x - after.x) * scale;
            double height = Math.max(0, terrain.heightAt(tile.z(), points[at])) + terrain.errorKm(tile.z());
            int nextLeft = add(mesh, new Coordinate(points[at].x + dx, points[at].y + dy), height, colour);
            add(mesh, new Coordinate(points[at].x - dx, points[at].y - dy), height, colour);
            if (left >= 0) {
                mesh.quad(left, left + 1, nextLeft + 1, nextLeft);
            }
            left = starts ? nextLeft : -1;
        }
    }

    private int add(MeshBuilder mesh, Coordinate position, double height, int colour) {
        Envelope bounds = tile.bounds(plan);
        return mesh.vertex(position.x - bounds.getMinX(), height, position.y - bounds.getMinY(), colour);
    }
}
