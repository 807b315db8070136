package dev.oikumene.kernel;

/** A rectangle of values from 0 to 255, stored row by row. A cell's index is {@code row * width + column}. */
public final class ByteGrid {
    private final int width;
    private final int height;
    private final byte[] cells;

    public ByteGrid(int width, int height) {
        this(width, height, new byte[Math.multiplyExact(width, height)]);
    }

    /** Wraps the array without copying it. */
    public ByteGrid(int width, int height, byte[] cells) {
        if ((long) width * height != cells.length) {
            throw new IllegalArgumentException(cells.length + " cells do not fill " + width + " x " + height);
        }
        this.width = width;
        this.height = height;
        this.cells = cells;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public boolean contains(int column, int row) {
        return column >= 0 && column < width && row >= 0 && row < height;
    }

    public int get(int column, int row) {
        return cells[row * width + column] & 0xFF;
    }

    public void set(int column, int row, int value) {
        cells[row * width + column] = (byte) value;
    }

    /** The backing array, for loops that must be fast. */
    public byte[] cells() {
        return cells;
    }
}
