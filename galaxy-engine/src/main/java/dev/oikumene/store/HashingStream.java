package dev.oikumene.store;

import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Numbers;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;

/** Counts and hashes the bytes that pass through, and stops at a limit. */
final class HashingStream extends FilterOutputStream {
    private final MessageDigest sha = Digest.sha256();
    private final long limit;
    private long size;

    HashingStream(OutputStream out, long limit) {
        super(out);
        this.limit = limit;
    }

    /** Copies a file's bytes, and tells whether they are the expected ones. Never copies more than those. */
    static boolean copy(InputStream in, OutputStream out, FileEntry expected) throws IOException {
        HashingStream hashed = new HashingStream(out, expected.size());
        byte[] buffer = new byte[(int) Math.min(1 << 16, expected.size() + 1)];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            if (hashed.size + count > expected.size()) {
                return false;
            }
            hashed.write(buffer, 0, count);
        }
        return hashed.matches(expected);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        size += length;
        if (size > limit) {
            throw new IOException("it would be larger than the limit of " + Numbers.grouped(limit) + " bytes");
        }
        sha.update(bytes, offset, length);
        out.write(bytes, offset, length);
    }

    FileEntry entry(String path) {
        return new FileEntry(path, size, Digest.hex(sha.digest()));
    }

    /** Ends the stream. A record's own equals would cost a cold JVM 40 ms to link. */
    boolean matches(FileEntry expected) {
        return size == expected.size() && Digest.hex(sha.digest()).equals(expected.sha256());
    }
}
