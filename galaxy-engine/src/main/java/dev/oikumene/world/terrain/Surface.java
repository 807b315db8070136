package dev.oikumene.world.terrain;

import dev.oikumene.kernel.FloatGrid;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.world.World;

/** A world as an equirectangular map that wraps from east to west; {@link Graticule} says where its cells lie. */
public final class Surface {

    private final Ecology ecology;
    private final Landform landform;
    private final Graticule graticule;
    private final FloatGrid elevation;
    private final FloatGrid temperature;
    private final FloatGrid moisture;
    private final Lazy<Drainage> drainage;
    private final Lazy<float[]> flow = new Lazy<>(this::gatherRain);

    private Surface(World world, Landform landform, Graticule graticule, FloatGrid elevation) {
        this.landform = landform;
        this.graticule = graticule;
        this.elevation = elevation;

        ecology = Ecology.of(world);
        temperature = SurfaceClimate.temperature(world, graticule, elevation);
        moisture = SurfaceClimate.moisture(world, graticule, elevation, landform.automaton());
        drainage = new Lazy<>(() -> Drainage.of(elevation, true));
    }

    /** The sea covers the planet's share of the area. */
    public static Surface of(World world, int width, int height) {
        Landform landform = Landform.of(world);
        Graticule graticule = new Graticule(width, height);
        return new Surface(world, landform, graticule, graticule.sample(landform::elevation));
    }

    /** The sea covers the planet's share of the cells, however small the polar ones really are. */
    public static Surface ofTiles(World world, int width, int height) {
        Graticule graticule = new Graticule(width, height);
        float[] heights = new float[width * height];
        Landform landform = Landform.of(world, relief -> {
            System.arraycopy(graticule.sample(relief).cells(), 0, heights, 0, heights.length);
            return heights;
        });
        FloatGrid elevation =
                FloatGrid.of(width, height, (column, row) -> landform.metres(heights[row * width + column]));
        return new Surface(world, landform, graticule, elevation);
    }

    public Landform landform() {
        return landform;
    }

    public Graticule graticule() {
        return graticule;
    }

    /** In metres from sea level. */
    public FloatGrid elevation() {
        return elevation;
    }

    /** In kelvin. */
    public FloatGrid temperature() {
        return temperature;
    }

    /** From 0 to 1; 0 everywhere without air. */
    public FloatGrid moisture() {
        return moisture;
    }

    public boolean isSea(int column, int row) {
        return elevation.get(column, row) < 0;
    }

    public Biome biome(int column, int row) {
        return ecology.at(elevation.get(column, row), moisture.get(column, row), temperature.get(column, row));
    }

    /** The biome at a point of the unit sphere that has this elevation, with the climate of the cells round it. */
    public Biome biomeAt(double x, double y, double z, double metres) {
        if (metres < 0) {
            return Biome.OCEAN;
        }
        double east = StrictMath.atan2(y, x) / (2 * Math.PI) + 0.5;
        double south = StrictMath.atan2(Math.sqrt(x * x + y * y), z) / Math.PI;
        return ecology.at(
                metres, Graticule.between(moisture, east, south), Graticule.between(temperature, east, south));
    }

    public BiomePalette palette() {
        return ecology.palette();
    }

    public Ecology ecology() {
        return ecology;
    }

    public Drainage drainage() {
        return drainage.get();
    }

    /**
     * For each cell, the rain that drains through it; a wholly wet cell on the equator adds 1. It is 0 everywhere on a
     * world without rivers.
     */
    public float[] flow() {
        return flow.get();
    }

    private float[] gatherRain() {
        FloatGrid rain = FloatGrid.of(
                elevation.width(),
                elevation.height(),
                (column, row) -> isSea(column, row) ? 0 : moisture.get(column, row) * graticule.breadth(row));
        boolean hasSea = false;
        for (float metres : elevation.cells()) {
            hasSea |= metres < 0;
        }
        boolean rains = hasSea && ecology.hasRivers();
        return rains ? drainage().accumulate(rain.cells()) : new float[rain.cells().length];
    }
}
