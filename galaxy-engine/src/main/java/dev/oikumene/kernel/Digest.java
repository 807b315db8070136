package dev.oikumene.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 over a sequence of values. Numbers go in big-endian; text goes in as its UTF-8 length, then its bytes. */
public final class Digest {
    private final MessageDigest sha = sha256();
    private final ByteBuffer pending = ByteBuffer.allocate(8192);

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime must provide SHA-256", e);
        }
    }

    /** The SHA-256 of these bytes in lower-case hex. */
    public static String of(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    /** Adds eight bytes. */
    public Digest add(long number) {
        if (pending.remaining() < Long.BYTES) {
            flush();
        }
        pending.putLong(number);
        return this;
    }

    public Digest add(String text) {
        return add(text.getBytes(UTF_8));
    }

    public Digest add(byte[] bytes) {
        add(bytes.length);
        if (bytes.length <= pending.remaining()) {
            pending.put(bytes);
        } else {
            flush();
            sha.update(bytes);
        }
        return this;
    }

    /** Ends the sequence and gives its hash in lower-case hex. */
    public String hex() {
        flush();
        return HexFormat.of().formatHex(sha.digest());
    }

    private void flush() {
        sha.update(pending.array(), 0, pending.position());
        pending.clear();
    }
}
