package dev.oikumene.format.png;

import ar.com.hjg.pngj.FilterType;
import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.ImageLineByte;
import ar.com.hjg.pngj.PngReaderByte;
import ar.com.hjg.pngj.PngWriter;
import ar.com.hjg.pngj.PngjException;
import dev.oikumene.kernel.ByteGrid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Encodes and decodes PNG without AWT, so that it runs on a headless JRE. */
public final class Png {
    private static final int DATA_COMPRESSION = 4;
    private static final int PICTURE_COMPRESSION = 2;

    private Png() {}

    /** 8-bit grey. Rows are not filtered: dust is too ragged to predict, and decoders have less to undo. */
    public static byte[] grey(ByteGrid grid) {
        ImageInfo info = new ImageInfo(grid.width(), grid.height(), 8, false, true, false);
        return encode(info, grid.cells(), FilterType.FILTER_NONE, DATA_COMPRESSION);
    }

    /** 16-bit grey, from two bytes a pixel, the high one first. */
    public static byte[] grey16(int width, int height, byte[] samples) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageInfo info = new ImageInfo(width, height, 16, false, true, false);
        PngWriter png = new PngWriter(out, info);
        png.setFilterType(FilterType.FILTER_SUB);
        png.setCompLevel(PICTURE_COMPRESSION);
        ImageLineByte line = new ImageLineByte(info);
        for (int row = 0, at = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                line.getScanlineByte()[column] = samples[at++];
                line.getScanlineByte2()[column] = samples[at++];
            }
            png.writeRow(line);
        }
        png.end();
        return out.toByteArray();
    }

    /** 8-bit colour, from three bytes a pixel, row by row. */
    public static byte[] rgb(int width, int height, byte[] samples) {
        return encode(new ImageInfo(width, height, 8, false), samples, FilterType.FILTER_SUB, PICTURE_COMPRESSION);
    }

    private static byte[] encode(ImageInfo info, byte[] samples, FilterType filter, int compression) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PngWriter png = new PngWriter(out, info);
        png.setFilterType(filter);
        png.setCompLevel(compression);
        ImageLineByte line = new ImageLineByte(info);
        for (int row = 0; row < info.rows; row++) {
            System.arraycopy(samples, row * info.samplesPerRow, line.getScanlineByte(), 0, info.samplesPerRow);
            png.writeRow(line);
        }
        png.end();
        return out.toByteArray();
    }

    /** Reads an 8-bit grey PNG, which must have the given size. */
    public static ByteGrid readGrey(InputStream in, int width, int height) throws IOException {
        return new ByteGrid(width, height, decodeGrey(in, width, height, 8));
    }

    /** Reads a 16-bit grey PNG, which must have the given size, as two bytes a pixel, the high one first. */
    public static byte[] readGrey16(InputStream in, int width, int height) throws IOException {
        return decodeGrey(in, width, height, 16);
    }

    private static byte[] decodeGrey(InputStream in, int width, int height, int bits) throws IOException {
        try {
            PngReaderByte png = new PngReaderByte(in);
            ImageInfo info = png.imgInfo;
            if (!info.greyscale
                    || info.alpha
                    || info.bitDepth != bits
                    || png.isInterlaced()
                    || info.cols != width
                    || info.rows != height) {
                throw new IOException("expected a plain " + bits + "-bit grey image of " + width + " x " + height);
            }
            byte[] samples = new byte[height * info.bytesPerRow];
            for (int row = 0; row < height; row++) {
                ImageLineByte line = png.readRowByte();
                if (bits == 8) {
                    System.arraycopy(line.getScanlineByte(), 0, samples, row * width, width);
                } else {
                    for (int column = 0; column < width; column++) {
                        samples[2 * (row * width + column)] = line.getScanlineByte()[column];
                        samples[2 * (row * width + column) + 1] = line.getScanlineByte2()[column];
                    }
                }
            }
            png.end();
            return samples;
        } catch (PngjException | IndexOutOfBoundsException e) { // PNGJ looks up a row's filter before it checks it
            throw new IOException("not a valid PNG: " + e.getMessage(), e);
        }
    }
}
