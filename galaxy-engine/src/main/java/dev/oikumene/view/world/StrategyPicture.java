package dev.oikumene.view.world;

import dev.oikumene.kernel.Compass;
import dev.oikumene.kernel.EnumText;
import dev.oikumene.view.picture.Canvas;
import dev.oikumene.view.picture.Lettering;
import dev.oikumene.view.picture.Stencil;
import dev.oikumene.world.strategy.Board;
import dev.oikumene.world.strategy.BoardWindow;
import dev.oikumene.world.strategy.Cluster;
import dev.oikumene.world.strategy.Resource;
import dev.oikumene.world.strategy.Start;
import dev.oikumene.world.strategy.StrategyMap;
import dev.oikumene.world.strategy.StrategyTile;
import dev.oikumene.world.strategy.TileKind;
import dev.oikumene.world.terrain.GlobePlace;
import dev.oikumene.world.terrain.Surface;
import java.util.List;

/** The tiles in relief, with rivers, resources, the starts and a key. */
public final class StrategyPicture {
    private static final int WIDTH_PIXELS = 1130;
    private static final int KEY_PIXELS = 190;
    static final int INK = 0x0B0F1C;
    private static final int[] PLAYERS = {0xFF4D4D, 0xFFFFFF, 0xFF9F1C, 0xE07BFF, 0x3DF5E0, 0xFFF04D, 0xFF8FB8, 0xB6FF5C
    };

    private final Board board;
    private final TileColours colours;
    private final int tile;
    private final Canvas canvas;

    private StrategyPicture(Board board, Surface surface) {
        colours = new TileColours(board, surface);
        this.board = board;
        tile = tilePixels(board);
        canvas = new Canvas(tile * board.side(), tile * board.side(), INK);
    }

    private static int tilePixels(Board board) {
        return Math.round((float) WIDTH_PIXELS / board.side());
    }

    /** The share of the picture's width that the tiles take; the key has the rest. */
    public static double boardShare(Board board) {
        double pixels = tilePixels(board) * board.side();
        return pixels / (pixels + KEY_PIXELS);
    }

    /** A pin for each first city, in the colour that it has in the picture. */
    public static List<MapMark> pins(StrategyMap map, String product) {
        Board board = map.board();
        return map.starts().stream()
                .map(start -> new MapMark(
                        product,
                        Integer.toString(start.player()),
                        "The first city of player " + start.player(),
                        colour(start),
                        GlobePlace.ofCell(board.x(start.city()), board.y(start.city()), board.side(), board.side()),
                        List.of()))
                .toList();
    }

    private static int colour(Start start) {
        return PLAYERS[(start.player() - 1) % PLAYERS.length];
    }

    public static byte[] png(StrategyMap map, Surface surface) {
        StrategyPicture picture = new StrategyPicture(map.board(), surface);
        picture.ground();
        picture.rivers();
        for (Cluster cluster : map.clusters()) {
            cluster.cells()
                    .forEach(cell -> mark(
                            picture.canvas, cluster.resource(), picture.x(cell), picture.y(cell), 0.25 * picture.tile));
        }
        map.starts().forEach(picture::start);
        return picture.withKey(map.clusters()).png();
    }

    private void ground() {
        for (int cell = 0; cell < board.size(); cell++) {
            StrategyTile square = board.at(cell);
            int colour = colours.at(cell);
            if (square.kind().isLand()) {
                int lit = board.step(cell, Compass.of(-1, -1));
                double rise = lit < 0
                        ? 0
                        : (square.elevation() - Math.max(0, board.at(lit).elevation())) / 1300.0;
                colour = Canvas.mix(colour, rise > 0 ? 0xFFF8E8 : INK, Math.min(0.35, Math.abs(rise)));
            }
            canvas.fill(board.x(cell) * tile, board.y(cell) * tile, tile, tile, colour, 1);
        }
    }

    private void rivers() {
        Stencil water = new Stencil(0, 0, canvas.width(), canvas.height());
        for (int cell = 0; cell < board.size(); cell++) {
            StrategyTile square = board.at(cell);
            if (square.river() > 0) {
                double toX = x(cell) + tile * Compass.dx(square.flow());
                double toY = y(cell) + tile * Compass.dy(square.flow());
                water.stroke(x(cell), y(cell), toX, toY, tile * (square.river() == 1 ? 0.36 : 1.05), 1);
            }
        }
        water.paint(canvas, colours.of(TileKind.LAKE));
    }

    private static void mark(Canvas on, Resource resource, double x, double y, double radius) {
        if (resource.isStrategic()) {
            on.diamond(x, y, 1.5 * radius + 1, INK, 0.6);
            on.diamond(x, y, 1.5 * radius, resource.colour(), 1);
        } else {
            on.disc(x, y, 0.8 * radius + 0.6, INK, 0.35);
            on.disc(x, y, 0.8 * radius, resource.colour(), 1);
        }
    }

    private void start(Start start) {
        int colour = colour(start);
        outline(BoardWindow.footprint(board, start.centre()), 1, colour, 0.55);
        outline(BoardWindow.region(board, start.centre()), 3, colour, 1);
        canvas.disc(x(start.city()), y(start.city()), 14, INK, 1);
        canvas.disc(x(start.city()), y(start.city()), 12, colour, 1);
        Lettering number = new Lettering(11, INK);
        String text = Integer.toString(start.player());
        number.draw(canvas, text, x(start.city()) - number.width(text) / 2, y(start.city()) + 6);
    }

    private void outline(BoardWindow window, int pen, int colour, double opacity) {
        for (int left : new int[] {window.left(), window.left() - board.side()}) {
            for (int inset = 0; inset < pen; inset++) {
                int side = window.side() * tile - 2 * inset;
                canvas.frame(left * tile + inset, window.top() * tile + inset, side, side, colour, opacity);
            }
        }
    }

    private Canvas withKey(List<Cluster> clusters) {
        Canvas sheet = new Canvas(canvas.width() + KEY_PIXELS, canvas.height(), INK);
        sheet.paste(canvas, 0, 0);
        Lettering words = new Lettering(11, 0xC9D1E4);
        int left = canvas.width() + 18;
        int y = 36;
        for (TileKind kind : board.squares().stream()
                .map(StrategyTile::kind)
                .distinct()
                .sorted()
                .toList()) {
            sheet.fill(left, y - 13, 16, 16, colours.of(kind), 1);
            words.draw(sheet, EnumText.words(kind), left + 26, y);
            y += 28;
        }
        for (Resource resource :
                clusters.stream().map(Cluster::resource).distinct().sorted().toList()) {
            y += 28;
            sheet.fill(left, y - 13, 16, 16, 0x55607A, 1);
            mark(sheet, resource, left + 8, y - 5, 4.5);
            words.draw(sheet, EnumText.words(resource), left + 26, y);
        }
        return sheet;
    }

    private double x(int cell) {
        return (board.x(cell) + 0.5) * tile;
    }

    private double y(int cell) {
        return (board.y(cell) + 0.5) * tile;
    }
}
