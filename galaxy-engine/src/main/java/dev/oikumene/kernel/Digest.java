package dev.oikumene.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** SHA-256 over a sequence of values. Numbers go in big-endian; text goes in as its UTF-8 length, then its bytes. */
public final class Digest {
    private static final MessageDigest UNUSED = lookUp();

    private final MessageDigest sha = sha256();
    private final byte[] pending = new byte[4096];
    private int size;

    /** A copy of an unused one, which is quicker than a search of the providers. */
    public static MessageDigest sha256() {
        try {
            return (MessageDigest) UNUSED.clone();
        } catch (CloneNotSupportedException byThisProvider) {
            return lookUp();
        }
    }

    private static MessageDigest lookUp() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime must provide SHA-256", e);
        }
    }

    /** The SHA-256 of these bytes in lower-case hex. */
    public static String of(byte[] bytes) {
        return hex(sha256().digest(bytes));
    }

    /** Lower-case hex. The JDK's own appends a character at a time, which shows when there are many thousand hashes. */
    public static String hex(byte[] bytes) {
        byte[] digits = "0123456789abcdef".getBytes(StandardCharsets.ISO_8859_1);
        byte[] text = new byte[2 * bytes.length];
        for (int at = 0; at < bytes.length; at++) {
            text[2 * at] = digits[(bytes[at] >> 4) & 0xF];
            text[2 * at + 1] = digits[bytes[at] & 0xF];
        }
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    /** Adds eight bytes. */
    public Digest add(long number) {
        if (size > pending.length - Long.BYTES) {
            flush();
        }
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            pending[size++] = (byte) (number >> shift);
        }
        return this;
    }

    public Digest add(String text) {
        return add(text.getBytes(UTF_8));
    }

    public Digest add(byte[] bytes) {
        add(bytes.length);
        if (bytes.length <= pending.length - size) {
            System.arraycopy(bytes, 0, pending, size, bytes.length);
            size += bytes.length;
        } else {
            flush();
            sha.update(bytes);
        }
        return this;
    }

    /** Ends the sequence and gives its hash in lower-case hex. */
    public String hex() {
        flush();
        return hex(sha.digest());
    }

    private void flush() {
        sha.update(pending, 0, size);
        size = 0;
    }
}
