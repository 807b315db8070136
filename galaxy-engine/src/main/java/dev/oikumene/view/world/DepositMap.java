package dev.oikumene.view.world;

import dev.oikumene.view.picture.Canvas;
import dev.oikumene.world.life.Deposits;
import dev.oikumene.world.life.Mineral;
import dev.oikumene.world.terrain.Surface;

/** Deposits in their minerals' colours, dim under the sea, with the spawn and the quest sites marked. */
public final class DepositMap {
    private static final int SEA = 0x0E1B33;
    private static final int LAND = 0x2B2A2E;

    private DepositMap() {}

    public static byte[] png(Deposits deposits, Surface surface) {
        int width = deposits.kinds().width();
        int height = deposits.kinds().height();
        Canvas canvas = new Canvas(width, height, SEA);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                boolean sea = surface.elevation().sample((x + 0.5) / width, (y + 0.5) / height) < 0;
                int kind = deposits.kinds().get(x, y);
                int ground = sea ? SEA : LAND;
                canvas.set(
                        x,
                        y,
                        kind == 0
                                ? ground
                                : Canvas.mix(
                                        ground, Mineral.NUMBERED.get(kind - 1).colour(), sea ? 0.18 : 0.9));
            }
        }
        deposits.cellsOf(Mineral.CIPHER_FRAGMENT).forEach(cell -> {
            int row = cell / width;
            canvas.diamond(cell % width, row, 7, SEA, 1);
            canvas.diamond(cell % width, row, 5, Mineral.CIPHER_FRAGMENT.colour(), 1);
        });
        int home = deposits.spawn() / width;
        canvas.ring(deposits.spawn() % width, home, 7, 2.5, 0xFFFFFF, 1);
        return canvas.png();
    }
}
