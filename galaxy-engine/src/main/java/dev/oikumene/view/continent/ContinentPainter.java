package dev.oikumene.view.continent;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.view.picture.Canvas;
import dev.oikumene.world.continent.model.ContinentPlan;
import dev.oikumene.world.continent.model.Cover;
import dev.oikumene.world.continent.model.GroundPalette;
import dev.oikumene.world.continent.model.Waters;
import dev.oikumene.world.continent.tiles.Channel;
import dev.oikumene.world.continent.tiles.Channels;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.BiomePalette;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.Wasteland;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Colours the cells of one level of a continent in each of its views. */
public final class ContinentPainter {
    /** A way to look at the map. */
    public enum View {
        RELIEF,
        BIOME,
        POLITICAL
    }

    private static final int[] TINTS = {0x7FA86A, 0xA9BC7C, 0xD6CB90, 0xC4A272, 0xA58466, 0xB5A79C, 0xF4F4F4};
    private static final double METRES_PER_TINT = 520;

    private static final int[] REALMS = {
        0xE0A458, 0x7FB685, 0xC8738A, 0x7FA6D9, 0xD9CF72, 0xA98BCB, 0x62B8B2, 0xD98468, 0xA5B86A, 0xC9A0B8, 0x8C97C9
    };
    private static final int BLIGHT = 0x5A2A6E;

    private final Channel height;
    private final Channel water;
    private final Channel realm;
    private final Channel province;
    private final Channel corruption;
    private final List<Channel> materials;
    private final GroundPalette palette;
    private final int[] tints;
    private final int deeps;
    private final int shallows;
    private final double slopePerStep;

    public ContinentPainter(Channels level, ContinentPlan plan) {
        height = level.get("height");
        water = level.get("water");
        realm = level.get("realm");
        province = level.get("province");
        corruption = level.get("corruption");
        materials = Arrays.stream(Cover.Material.values())
                .map(material -> level.get(Channels.nameOf(material)))
                .toList();
        Ecology ecology = plan.ecology();
        BiomePalette globe = ecology.palette();
        palette = new GroundPalette(ecology);
        tints = ecology.wasteland().map(wasteland -> tints(wasteland, globe)).orElse(TINTS);
        boolean hasSea = plan.conditions().oceanShare() > 0;
        deeps = globe.colour(hasSea ? Biome.OCEAN : Biome.DRY_BASIN);
        shallows = !hasSea ? 0xC9B99A : ecology.wasteland().isPresent() ? globe.shallows() : 0x7CC0CF;
        // Wide cells flatten slopes, so the light exaggerates them the more.
        slopePerStep = Channels.METRES_PER_STEP / 420 / Math.sqrt(plan.extentKm() / level.size());
    }

    /** Lowlands are green only on a green planet. */
    private static int[] tints(Wasteland wasteland, BiomePalette globe) {
        int plain = globe.colour(wasteland.plain());
        int heights = globe.colour(wasteland.heights());
        return new int[] {
            Canvas.mix(globe.colour(wasteland.basin()), plain, 0.2),
            Canvas.mix(globe.colour(wasteland.basin()), plain, 0.7),
            plain,
            Canvas.mix(plain, heights, 0.3),
            Canvas.mix(plain, heights, 0.6),
            heights,
            Canvas.mix(heights, 0xFFFFFF, 0.3)
        };
    }

    /** Past the edge, the nearest cell's colour. */
    public int colour(View view, int x, int y) {
        int column = Numbers.clamp(x, 0, height.size() - 1);
        int row = Numbers.clamp(y, 0, height.size() - 1);
        int cell = row * height.size() + column;
        double metres = (height.at(cell) - Channels.SHORE) * Channels.METRES_PER_STEP;
        if (water.at(cell) == Waters.SEA) {
            return Canvas.mix(deeps, shallows, 0.6 * 160 / (160 + Math.abs(metres)));
        }
        int ground = switch (view) {
            case RELIEF -> ramp(tints, metres / METRES_PER_TINT);
            case BIOME -> Canvas.mix(blend(materials, cell), BLIGHT, corruption.at(cell) / 400.0);
            case POLITICAL ->
                Canvas.mix(categorical(realm.at(cell)), 0xFFFFFF, 0.1 + 0.07 * (province.at(cell) * 3 % 5));
        };
        double rise = slopePerStep
                * (height.at(column + 1, row)
                        - height.at(column - 1, row)
                        + height.at(column, row + 1)
                        - height.at(column, row - 1));
        double light = rise / (1 + Math.abs(rise)) * (view == View.POLITICAL ? 0.55 : 1);
        return light > 0 ? Canvas.mix(ground, 0xFFF8E4, 0.6 * light) : Canvas.mix(ground, 0x1C2238, -0.8 * light);
    }

    /** The materials' colours, mixed by their weights. */
    public int blend(List<Channel> materials, int cell) {
        int colour = 0;
        int total = 0;
        for (int material = 0; material < materials.size(); material++) {
            int weight = materials.get(material).at(cell);
            total += weight;
            colour = weight == 0 ? colour : Canvas.mix(colour, palette.material(material), (double) weight / total);
        }
        return colour;
    }

    public static int categorical(int id) {
        return Canvas.mix(REALMS[id % REALMS.length], 0x303040, id / REALMS.length % 4 * 0.12);
    }

    /** The colour at a place from 0 to the last index. */
    public static int ramp(int[] colours, double place) {
        double within = Numbers.clamp(place, 0, colours.length - 1.001);
        return Canvas.mix(colours[(int) within], colours[(int) within + 1], within - (int) within);
    }

    public static byte[] png(int size, IntBinaryOperator colours) {
        Canvas canvas = new Canvas(size, size, 0);
        int[] row = new int[size];
        for (int y = 0; y < size; y++) {
            paint(row, y, colours);
            canvas.setRow(y, row);
        }
        return canvas.png();
    }

    private static void paint(int[] row, int y, IntBinaryOperator colours) {
        for (int x = 0; x < row.length; x++) {
            row[x] = colours.applyAsInt(x, y);
        }
    }
}
