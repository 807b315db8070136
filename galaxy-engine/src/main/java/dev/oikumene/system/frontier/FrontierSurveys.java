package dev.oikumene.system.frontier;

import dev.oikumene.model.FrontierSystem;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** Questions about many sectors at once. Each is bounded, since space is not. */
public final class FrontierSurveys {
    /** In chart units; such a ball holds up to some 100,000 systems by default. */
    private static final int MOST_RADIUS = 200;

    private static final int MOST_SAMPLES_A_SIDE = 2048;

    private record Find(long squaredDistance, FrontierSystem system) {}

    private FrontierSurveys() {}

    /** Nearest first; systems equally near keep the order of their sectors and blocks. */
    public static List<FrontierSystem> within(FrontierGalaxy space, Position centre, int radius) {
        if (radius < 0 || radius > MOST_RADIUS) {
            throw new GalaxyException("radius is " + radius + " but must be from 0 to " + MOST_RADIUS
                    + "; for a wider region, ask for its density or go through it sector by sector");
        }
        long[] columns = corners(centre.x(), radius);
        long[] rows = corners(centre.y(), radius);
        List<Find> finds = new ArrayList<>();
        for (long z : corners(centre.z(), radius)) {
            for (long y : rows) {
                for (long x : columns) {
                    collect(space.sector(x, y, z), centre, radius, finds);
                }
            }
        }
        finds.sort(Comparator.comparingLong(Find::squaredDistance));
        return finds.stream().map(Find::system).toList();
    }

    /** Densities by row and column, sampled every {@code step} units toward greater y and x. */
    public static double[][] density(FrontierGalaxy space, Position corner, long step, int columns, int rows) {
        if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > MOST_SAMPLES_A_SIDE) {
            throw new GalaxyException("columns (" + columns + ") and rows (" + rows + ") must be from 1 to "
                    + MOST_SAMPLES_A_SIDE + "; for a wider region, raise step");
        }
        if (step < 1) {
            throw new GalaxyException("step is " + step + " but must be at least 1");
        }
        long[] across = samples(corner.x(), step, columns);
        long[] along = samples(corner.y(), step, rows);
        double[][] view = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                view[row][column] = space.density(across[column], along[row], corner.z());
            }
        }
        return view;
    }

    private static void collect(SectorContents sector, Position centre, long radius, List<Find> finds) {
        for (Position at : sector.positions()) {
            long dx = at.x() - centre.x();
            long dy = at.y() - centre.y();
            long dz = at.z() - centre.z();
            long squared = dx * dx + dy * dy + dz * dz;
            if (squared <= radius * radius) {
                finds.add(new Find(squared, sector.make(at)));
            }
        }
    }

    /** The sectors within reach along one axis. They stop at the ends of the coordinates and do not wrap round. */
    private static long[] corners(long centre, int radius) {
        long first = (Math.max(centre, Long.MIN_VALUE + radius) - radius) >> SectorGrid.SECTOR_BITS;
        long last = (Math.min(centre, Long.MAX_VALUE - radius) + radius) >> SectorGrid.SECTOR_BITS;
        return LongStream.rangeClosed(first, last)
                .map(sector -> sector << SectorGrid.SECTOR_BITS)
                .toArray();
    }

    private static long[] samples(long first, long step, int count) {
        long[] samples = new long[count];
        samples[0] = first;
        for (int i = 1; i < count; i++) {
            if (samples[i - 1] > Long.MAX_VALUE - step) {
                throw new GalaxyException(
                        "the view runs past the greatest 64-bit coordinate; lower step (" + step + ")");
            }
            samples[i] = samples[i - 1] + step;
        }
        return samples;
    }
}
