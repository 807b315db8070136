package dev.oikumene.view.picture;

import dev.oikumene.format.png.Png;
import java.util.Objects;

/**
 * An RGB picture with anti-aliased drawing. Colours are 0xRRGGBB, opacities run from 0 to 1, y grows downwards and the
 * centre of pixel (0, 0) is at (0.5, 0.5). Whatever falls outside is clipped.
 */
public final class Canvas {
    private static final int CHANNELS = 3;

    private final int width;
    private final int height;
    private final byte[] samples;

    public Canvas(int width, int height, int background) {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("a canvas cannot be " + width + " x " + height);
        }
        this.width = width;
        this.height = height;
        samples = new byte[Math.toIntExact((long) width * height * CHANNELS)];
        for (int x = 0; x < width; x++) {
            set(x, 0, background);
        }
        for (int y = 1; y < height; y++) {
            System.arraycopy(samples, 0, samples, y * width * CHANNELS, width * CHANNELS);
        }
    }

    /** The colour that lies a share of the way from one to the other. */
    public static int mix(int from, int to, double share) {
        int weight = (int) (share * 256 + 0.5);
        int redBlue = (from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight + 0x800080;
        int green = (from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight + 0x8000;
        return ((redBlue & 0xFF00FF00) | (green & 0xFF0000)) >>> 8;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The colour of a pixel, which must be on the canvas. */
    public int get(int x, int y) {
        int at = (y * width + Objects.checkIndex(x, width)) * CHANNELS;
        return (samples[at] & 0xFF) << 16 | (samples[at + 1] & 0xFF) << 8 | (samples[at + 2] & 0xFF);
    }

    public void set(int x, int y, int colour) {
        if (contains(x, y)) {
            int at = (y * width + x) * CHANNELS;
            samples[at] = (byte) (colour >> 16);
            samples[at + 1] = (byte) (colour >> 8);
            samples[at + 2] = (byte) colour;
        }
    }

    /** Sets a row from its left end; much faster than pixel by pixel. */
    public void setRow(int y, int[] colours) {
        int columns = contains(0, y) ? Math.min(width, colours.length) : 0;
        for (int x = 0, at = y * width * CHANNELS; x < columns; x++, at += CHANNELS) {
            samples[at] = (byte) (colours[x] >> 16);
            samples[at + 1] = (byte) (colours[x] >> 8);
            samples[at + 2] = (byte) colours[x];
        }
    }

    public void blend(int x, int y, int colour, double opacity) {
        if (opacity > 0 && contains(x, y)) {
            int weight = opacity < 1 ? (int) (opacity * 256 + 0.5) : 256;
            for (int at = (y * width + x) * CHANNELS, shift = 16; shift >= 0; at++, shift -= 8) {
                samples[at] = (byte)
                        (((samples[at] & 0xFF) * (256 - weight) + ((colour >> shift) & 0xFF) * weight + 128) >> 8);
            }
        }
    }

    public void fill(int left, int top, int columns, int rows, int colour, double opacity) {
        for (int y = Math.max(0, top); y < Math.min(height, top + rows); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + columns); x++) {
                blend(x, y, colour, opacity);
            }
        }
    }

    /** The outermost pixels of a rectangle. */
    public void frame(int left, int top, int columns, int rows, int colour, double opacity) {
        fill(left, top, columns, 1, colour, opacity);
        fill(left, top + rows - 1, columns, 1, colour, opacity);
        fill(left, top + 1, 1, rows - 2, colour, opacity);
        fill(left + columns - 1, top + 1, 1, rows - 2, colour, opacity);
    }

    public void disc(double x, double y, double radius, int colour, double opacity) {
        ring(x, y, 0, 2 * radius, colour, opacity);
    }

    /** A circle drawn with a pen of the given thickness. */
    public void ring(double x, double y, double radius, double thickness, int colour, double opacity) {
        double edge = thickness / 2 + 0.5;
        double reach = radius + edge;
        int right = Math.min(width - 1, (int) (x + reach));
        int bottom = Math.min(height - 1, (int) (y + reach));
        for (int row = Math.max(0, (int) (y - reach)); row <= bottom; row++) {
            for (int column = Math.max(0, (int) (x - reach)); column <= right; column++) {
                double dx = column + 0.5 - x;
                double dy = row + 0.5 - y;
                double cover = edge - Math.abs(Math.sqrt(dx * dx + dy * dy) - radius);
                blend(column, row, colour, Math.min(1, cover) * opacity);
            }
        }
    }

    /** A square on its corner; the radius reaches the corners. */
    public void diamond(double x, double y, double radius, int colour, double opacity) {
        int right = Math.min(width - 1, (int) (x + radius + 1));
        int bottom = Math.min(height - 1, (int) (y + radius + 1));
        for (int row = Math.max(0, (int) (y - radius - 1)); row <= bottom; row++) {
            for (int column = Math.max(0, (int) (x - radius - 1)); column <= right; column++) {
                double inside = radius - Math.abs(column + 0.5 - x) - Math.abs(row + 0.5 - y);
                blend(column, row, colour, Math.min(1, inside / Math.sqrt(2) + 0.5) * opacity);
            }
        }
    }

    /** A line with round ends. To join several without darker joints, use a {@link Stencil}. */
    public void line(double x0, double y0, double x1, double y1, double thickness, int colour, double opacity) {
        int left = (int) Math.max(0, Math.min(x0, x1) - thickness - 1);
        int top = (int) Math.max(0, Math.min(y0, y1) - thickness - 1);
        int right = (int) Math.min(width, Math.max(x0, x1) + thickness + 2);
        int bottom = (int) Math.min(height, Math.max(y0, y1) + thickness + 2);
        if (left < right && top < bottom) {
            Stencil stencil = new Stencil(left, top, right - left, bottom - top);
            stencil.stroke(x0, y0, x1, y1, thickness, opacity);
            stencil.paint(this, colour);
        }
    }

    public void paste(Canvas other, int left, int top) {
        int from = Math.max(0, left);
        int columns = Math.min(width, left + other.width) - from;
        for (int y = Math.max(0, top); columns > 0 && y < Math.min(height, top + other.height); y++) {
            int source = (y - top) * other.width + from - left;
            System.arraycopy(
                    other.samples, source * CHANNELS, samples, (y * width + from) * CHANNELS, columns * CHANNELS);
        }
    }

    public byte[] png() {
        return Png.rgb(width, height, samples);
    }

    private boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }
}
