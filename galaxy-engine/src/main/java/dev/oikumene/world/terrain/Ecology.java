package dev.oikumene.world.terrain;

import dev.oikumene.world.Conditions;
import dev.oikumene.world.Habitat;
import dev.oikumene.world.World;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which biome a place of a planet has, and whether anything lives there. */
public final class Ecology {
    /** Each is a share of the height, and a step in moisture and in kelvin. */
    private static final double[][] NUDGES = {
        {0, 0, 0},
        {0.1, 0.03, -0.5},
        {-0.1, -0.03, 0.5},
        {0.2, -0.06, 1},
        {-0.2, 0.06, -1},
        {0.3, 0.1, 2},
        {-0.3, -0.1, -2}
    };

    public static final int SHADES = NUDGES.length;

    /** A sea that is colder is covered with ice. */
    public static final double PACK_ICE_KELVIN = Biome.SNOW_KELVIN;

    private static final List<Biome> BY_HEIGHT_AND_RAIN =
            List.copyOf(EnumSet.range(Biome.DRY_BASIN, Biome.CLOUD_FOREST));
    private static final Set<Biome> OF_LIVING_PLANETS = EnumSet.range(Biome.DRY_BASIN, Biome.THORN_SCRUB);
    private static final Set<Biome> LIFELESS = EnumSet.of(Biome.SNOW_PEAK, Biome.ICE_SHEET, Biome.BARE_PEAKS);

    private static final double HIGH_SNOW_KELVIN = Biome.SNOW_PEAK.belowKelvin();
    private static final double TEMPERATE_KELVIN = Biome.TAIGA.belowKelvin();
    private static final double TROPICAL_KELVIN = Biome.WOODLAND.belowKelvin();
    private static final double WILTING_KELVIN = Biome.GRASSLAND.belowKelvin();
    private static final double BARE_METRES = 3000;
    private static final double HOTTEST_LIFE_KELVIN = 340;

    private final Conditions planet;
    private final boolean followsClimate;
    private final @Nullable Wasteland wasteland;
    private final BiomePalette palette;

    /** Unless it {@code followsClimate}, every planet has the same nine biomes. */
    public Ecology(Conditions planet, boolean followsClimate) {
        this.planet = planet;
        this.followsClimate = followsClimate;
        wasteland = followsClimate ? Wasteland.of(planet).orElse(null) : null;
        palette = followsClimate ? BiomePalette.of(Habitat.of(planet)) : BiomePalette.of(planet);
    }

    public static Ecology of(World world) {
        return new Ecology(world.conditions(), world.config().rules().biomesFromClimate());
    }

    public Conditions planet() {
        return planet;
    }

    public boolean followsClimate() {
        return followsClimate;
    }

    /** Empty if the planet is green, or its biomes ignore its climate. */
    public Optional<Wasteland> wasteland() {
        return Optional.ofNullable(wasteland);
    }

    public BiomePalette palette() {
        return palette;
    }

    /** Whether there are rivers and lakes. Unless it follows the climate, they run on a frozen planet too. */
    public boolean hasRivers() {
        return followsClimate ? planet.hasOpenWater() : planet.hasRain();
    }

    /** The biomes that its files number, from 0. */
    public List<Biome> legend() {
        return followsClimate ? List.of(Biome.values()) : BY_HEIGHT_AND_RAIN;
    }

    /** Whether the planet's air and water allow the biome anywhere. */
    public boolean allows(Biome biome) {
        if (!followsClimate) {
            return BY_HEIGHT_AND_RAIN.contains(biome);
        }
        return wasteland == null ? OF_LIVING_PLANETS.contains(biome) : biome == Biome.OCEAN || wasteland.has(biome);
    }

    /** Whether the biome may have species on this planet. */
    public boolean bearsLife(Biome biome) {
        if (!followsClimate) {
            return planet.allowsLife();
        }
        Biome growth = wasteland == null ? null : wasteland.growth();
        return wasteland == null
                ? allows(biome) && !LIFELESS.contains(biome)
                : growth != null && (biome == growth || biome == Biome.OCEAN);
    }

    /** Whether it may have them at some temperature of a range. Nothing grows under pack ice, or in scalding heat. */
    public boolean bearsLife(Biome biome, double coldest, double warmest) {
        return bearsLife(biome)
                && (!followsClimate
                        || (biome.endures(coldest, warmest)
                                && coldest < HOTTEST_LIFE_KELVIN
                                && (biome != Biome.OCEAN || warmest >= PACK_ICE_KELVIN)));
    }

    /** The biome at a height from sea level, with a moisture from 0 to 1 and a local temperature. */
    public Biome at(double metres, double moisture, double kelvin) {
        if (!followsClimate || metres < 0) {
            return Biome.of(metres, moisture, kelvin, planet);
        }
        return wasteland == null ? living(metres, moisture, kelvin) : wasteland.at(metres, moisture, kelvin);
    }

    /** The biome of a slightly different place. The mean of all {@link #SHADES} has soft borders. */
    public Biome shade(int shade, double metres, double moisture, double kelvin) {
        double[] nudge = NUDGES[shade];
        return at(metres * (1 + nudge[0]), moisture + nudge[1], kelvin + nudge[2]);
    }

    private static Biome living(double metres, double moisture, double kelvin) {
        boolean high = metres >= Biome.HIGH_METRES;
        boolean wet = moisture >= Biome.WET;
        if (kelvin < (high ? HIGH_SNOW_KELVIN : Biome.SNOW_KELVIN)) {
            return high ? Biome.SNOW_PEAK : Biome.ICE_SHEET;
        }
        if (metres >= (moisture < Biome.DRY ? BARE_METRES : Biome.SUMMIT_METRES)) {
            return Biome.BARE_PEAKS;
        }
        if (kelvin < Biome.TUNDRA_KELVIN) {
            return high ? Biome.ALPINE_MEADOW : Biome.TUNDRA;
        }
        if (moisture < Biome.DRY || kelvin >= WILTING_KELVIN) {
            return wet && Biome.THORN_SCRUB.endures(kelvin, kelvin)
                    ? Biome.THORN_SCRUB
                    : metres < Biome.LOW_METRES ? Biome.DRY_BASIN : Biome.DESERT_PLATEAU;
        }
        if (metres < Biome.COAST_METRES) {
            return Biome.COAST;
        }
        if (!wet) {
            return high ? Biome.ALPINE_MEADOW : Biome.GRASSLAND;
        }
        if (kelvin < TEMPERATE_KELVIN) {
            return Biome.TAIGA;
        }
        return high ? Biome.CLOUD_FOREST : kelvin < TROPICAL_KELVIN ? Biome.WOODLAND : Biome.JUNGLE;
    }
}
