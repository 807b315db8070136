package dev.oikumene.view.world;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.view.picture.Canvas;
import dev.oikumene.world.strategy.Board;
import dev.oikumene.world.strategy.TileKind;
import dev.oikumene.world.terrain.Biome;
import dev.oikumene.world.terrain.BiomePalette;
import dev.oikumene.world.terrain.Ecology;
import dev.oikumene.world.terrain.Surface;
import java.util.EnumMap;
import java.util.Map;

/** The colour of each terrain. On a planet that is not green, it leans to the colour that the globe has there. */
final class TileColours {
    private static final double LEANING = 0.8;
    private static final double HILL_COVER = 0.45;
    private static final int SHADOW = 0x1A1614;
    private static final int ICE = 0xCFE4F4;

    private final Board board;
    private final Surface surface;
    private final Map<TileKind, Integer> colours = new EnumMap<>(TileKind.class);

    TileColours(Board board, Surface surface) {
        this.board = board;
        this.surface = surface;
        if (board.rules().living()) {
            return;
        }
        Map<TileKind, Integer> counts = new EnumMap<>(TileKind.class);
        for (int cell = 0; cell < board.size(); cell++) {
            TileKind kind = board.at(cell).kind();
            double weight = 1.0 / counts.merge(kind, 1, Integer::sum);
            colours.merge(kind, onGlobe(cell), (mean, next) -> Canvas.mix(mean, next, Math.max(0.02, weight)));
        }
        colours.replaceAll(
                (kind, globe) -> Canvas.mix(kind == TileKind.HILLS ? SHADOW : kind.colour(), globe, LEANING));
        BiomePalette palette = surface.palette();
        int sea = palette.colour(Biome.OCEAN);
        colours.replace(TileKind.OCEAN, sea);
        colours.replace(TileKind.SHALLOW_WATER, Canvas.mix(sea, palette.shallows(), 0.4));
        colours.put(TileKind.LAKE, Canvas.mix(sea, palette.shallows(), 0.25));
    }

    int of(TileKind kind) {
        return colours.getOrDefault(kind, kind.colour());
    }

    /** Hills and mountains show what covers them, and the sea its pack ice. */
    int at(int cell) {
        TileKind kind = board.at(cell).kind();
        int metres = board.at(cell).elevation();
        int colour = kind == TileKind.OCEAN
                ? Canvas.mix(of(kind), StrategyPicture.INK, Math.min(0.45, -metres / 5000.0))
                : of(kind);
        if (!board.rules().onGlobe()) {
            return kind.isLand() ? Canvas.mix(colour, 0xFFFFFF, Numbers.clamp((metres - 1900) / 1300.0, 0, 1)) : colour;
        }
        if (kind.isSea()) {
            boolean frozen = surface.palette() != BiomePalette.FROZEN
                    && surface.palette() != BiomePalette.AIRLESS
                    && surface.temperature().cells()[cell] < Ecology.PACK_ICE_KELVIN;
            return Canvas.mix(colour, ICE, frozen ? 0.78 : 0);
        }
        boolean high = kind == TileKind.HILLS || kind == TileKind.MOUNTAIN;
        return high ? Canvas.mix(colour, onGlobe(cell), HILL_COVER) : colour;
    }

    private int onGlobe(int cell) {
        return surface.palette().colour(surface.biome(board.x(cell), board.y(cell)));
    }
}
