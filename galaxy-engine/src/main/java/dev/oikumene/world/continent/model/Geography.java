package dev.oikumene.world.continent.model;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** The large forms that the relief is built round. */
public record Geography(List<Ridge> ridges, List<Basin> basins) {
    public record Ridge(int id, LineString crest, double widthKm, double metres) {}

    public record Basin(int id, Polygon outline, double depthMetres) {}
}
