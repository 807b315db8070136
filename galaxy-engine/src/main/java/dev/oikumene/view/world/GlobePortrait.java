package dev.oikumene.view.world;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.view.picture.Canvas;
import dev.oikumene.world.Conditions;
import dev.oikumene.world.terrain.Surface;
import java.util.Arrays;

/** The planet seen from space, a little north of the equator, with its most varied side to the viewer. */
public final class GlobePortrait {
    private static final int SIDE = 512;
    private static final double RADIUS = 232;
    private static final double HALO = 0.07;
    private static final int SPACE = 0x05070D;
    // The viewer's latitude, about 20°.
    private static final double TILT_SINE = 0.352;
    private static final double TILT_COSINE = 0.936;

    private final Canvas map;
    private final double facingColumn;
    private final double haze;
    private final int sky;

    private GlobePortrait(Canvas map, Surface surface, Conditions planet) {
        this.map = map;
        facingColumn = mostCoast(surface);
        haze = planet.hasAir() ? 0.6 : 0;
        sky = switch (surface.palette()) {
            case SCORCHED, ARID -> 0xF0C088;
            case CORROSIVE -> 0xE8DC80;
            case TOXIC -> 0xD8A0B8;
            case LIVING, FROZEN, AIRLESS -> 0x86B8FF;
        };
    }

    public static Canvas draw(Canvas map, Surface surface, Conditions planet) {
        GlobePortrait portrait = new GlobePortrait(map, surface, planet);
        Canvas canvas = new Canvas(SIDE, SIDE, SPACE);
        Parallel.loop(SIDE, row -> {
            int[] colours = new int[SIDE];
            Arrays.setAll(
                    colours,
                    column -> portrait.colour((column + 0.5 - SIDE / 2.0) / RADIUS, (SIDE / 2.0 - row - 0.5) / RADIUS));
            canvas.setRow(row, colours);
        });
        return canvas;
    }

    /** The middle of the eighth of the map that has the longest shore. */
    private static double mostCoast(Surface surface) {
        int width = surface.elevation().width();
        double[] shores = new double[8];
        for (int row = 1; row < surface.elevation().height(); row++) {
            for (int column = 0; column < width; column++) {
                if (surface.isSea(column, row) != surface.isSea(column, row - 1)) {
                    shores[column * shores.length / width] +=
                            surface.graticule().breadth(row);
                }
            }
        }
        int best = 0;
        for (int part = 1; part < shores.length; part++) {
            best = shores[part] > shores[best] ? part : best;
        }
        return (best + 0.5) * width / shores.length;
    }

    private int colour(double right, double up) {
        double out = Math.sqrt(right * right + up * up);
        if (out > 1 + HALO) {
            return SPACE;
        }
        double near = Math.sqrt(Math.max(0, 1 - out * out));
        double day = Math.sqrt(Numbers.clamp(0.08 - 0.55 * right + 0.35 * up + 0.76 * near, 0, 1));
        double glow = Math.min(1, (1 + HALO - out) / HALO);
        int behind = Canvas.mix(SPACE, sky, haze * day * glow * glow * glow);
        double cover = Numbers.clamp((1 - out) * RADIUS + 0.5, 0, 1);
        if (cover == 0) {
            return behind;
        }
        double north = Numbers.clamp(up * TILT_COSINE + near * TILT_SINE, -1, 1);
        double longitude = StrictMath.atan2(right, near * TILT_COSINE - up * TILT_SINE);
        int ground = sample(
                facingColumn + longitude / (2 * Math.PI) * map.width(),
                StrictMath.acos(north) / Math.PI * map.height() - 0.5);
        int lit = Canvas.mix(SPACE, Canvas.mix(ground, sky, haze * (1 - near) * (1 - near)), 0.14 + 0.86 * day);
        return Canvas.mix(behind, lit, cover);
    }

    private int sample(double column, double row) {
        double inside = Numbers.clamp(row, 0, map.height() - 1.001);
        int top = (int) inside;
        int left = Math.floorMod((int) Math.floor(column), map.width());
        int right = (left + 1) % map.width();
        double across = column - Math.floor(column);
        return Canvas.mix(
                Canvas.mix(map.get(left, top), map.get(right, top), across),
                Canvas.mix(map.get(left, top + 1), map.get(right, top + 1), across),
                inside - top);
    }
}
