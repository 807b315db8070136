package dev.oikumene.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * Text that is built as the bytes of a file. A StringBuilder would be copied twice on its way out, and a cold JVM spends
 * more on compiling long chains of its calls than on running them.
 */
public final class Utf8Builder {
    /** A sign, the 19 digits of a long, and a point. */
    private static final int LONGEST_NUMBER = 21;

    private static final int BATCH_BYTES = 1 << 16;

    private byte[] bytes;
    private int length;

    public Utf8Builder() {
        this(64);
    }

    public Utf8Builder(int capacity) {
        bytes = new byte[capacity];
    }

    /** In bytes. */
    public int length() {
        return length;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    public Utf8Builder clear() {
        length = 0;
        return this;
    }

    public Utf8Builder ascii(char letter) {
        reserve(1);
        bytes[length++] = (byte) letter;
        return this;
    }

    /** Only for text that is known to be ASCII, such as an id, a label or a key. */
    @SuppressWarnings("deprecation") // It keeps the low byte of each character, which is right for ASCII.
    public Utf8Builder ascii(String text) {
        reserve(text.length());
        text.getBytes(0, text.length(), bytes, length);
        length += text.length();
        return this;
    }

    public Utf8Builder text(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        return copy(encoded, encoded.length);
    }

    public Utf8Builder add(Utf8Builder other) {
        return copy(other.bytes, other.length);
    }

    /** Puts text in before the byte at an offset. */
    public Utf8Builder insert(int offset, String text) {
        byte[] rest = Arrays.copyOfRange(bytes, offset, length);
        length = offset;
        return text(text).copy(rest, rest.length);
    }

    public Utf8Builder whole(long number) {
        return number(number, 0);
    }

    /** The value with at most this many decimals, without exponent or trailing zeros. */
    public Utf8Builder decimal(double value, int decimals) {
        return number(Numbers.scaled(value, decimals), decimals);
    }

    private Utf8Builder number(long units, int decimals) {
        reserve(LONGEST_NUMBER);
        int end = length + LONGEST_NUMBER;
        int at = end;
        // Negative, because the least long has no opposite.
        long rest = units < 0 ? units : -units;
        for (int place = -decimals; place <= 0 || rest != 0; place++) {
            if (place == 0 && at < end) {
                bytes[--at] = '.';
            }
            long digit = rest / 10 * 10 - rest;
            rest /= 10;
            if (digit != 0 || at < end || place >= 0) {
                bytes[--at] = (byte) ('0' + digit);
            }
        }
        if (units < 0) {
            bytes[--at] = '-';
        }
        System.arraycopy(bytes, at, bytes, length, end - at);
        length += end - at;
        return this;
    }

    private Utf8Builder copy(byte[] source, int count) {
        reserve(count);
        System.arraycopy(source, 0, bytes, length, count);
        length += count;
        return this;
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(length, count), 2 * length));
        }
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
    }

    /** Writes the text out and starts anew, once there is enough of it to be worth a call to the system. */
    public void drainIfFull(OutputStream out) throws IOException {
        if (length >= BATCH_BYTES) {
            writeTo(out);
            clear();
        }
    }

    /** The SHA-256 of the bytes, in lower-case hex. */
    public String sha256() {
        MessageDigest sha = Digest.sha256();
        sha.update(bytes, 0, length);
        return Digest.hex(sha.digest());
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, UTF_8);
    }
}
