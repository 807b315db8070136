package dev.oikumene.format.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** A file's bytes, compressed for a {@link ZipWriter} on any thread. */
public record Deflated(ByteArrayOutputStream bytes, long size, int crc) {
    private static final int LARGEST_BUFFER = 1 << 16;

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    /** {@code expectedSize} only sizes the buffers. */
    public static Deflated of(Source source, long expectedSize, int level) throws IOException {
        int buffer = (int) Math.min(LARGEST_BUFFER, expectedSize + 16);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(buffer);
        Deflater deflater = new Deflater(level, true);
        CRC32 crc = new CRC32();
        try {
            DeflaterOutputStream out = new DeflaterOutputStream(bytes, deflater, buffer);
            source.writeTo(new CheckedOutputStream(out, crc));
            out.finish();
            return new Deflated(bytes, deflater.getBytesRead(), (int) crc.getValue());
        } finally {
            deflater.end();
        }
    }
}
