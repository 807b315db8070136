package dev.oikumene.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/** Decodes text as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
public final class TextDecoder {
    private TextDecoder() {}

    /**
     * A file's text, without its byte-order mark. A legacy code page is named, never guessed.
     *
     * @throws IOException with a message for the user that names the file and the cause
     */
    public static String read(Path file, int largestBytes) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + (Files.exists(file) ? " is not a file" : " does not exist"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(largestBytes + 1);
            if (bytes.length > largestBytes) {
                throw new IOException("it is larger than the limit of " + (largestBytes >> 20) + " MB");
            }
            return decode(bytes);
        } catch (IOException e) {
            throw new IOException(
                    "cannot read " + file + ": "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
                    e);
        }
    }

    private static String decode(byte[] bytes) throws IOException {
        Charset charset = detect(bytes);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(in, out, true);
        String text = out.flip().toString();
        if (result.isError()) {
            throw new IOException("line " + (text + " ").lines().count() + " is not " + charset.name() + " (byte 0x"
                    + HexFormat.of().withUpperCase().toHexDigits(bytes[in.position()])
                    + "). It may be in a legacy code page such as Windows-1252: save it as UTF-8");
        }
        if (text.indexOf('\0') >= 0) {
            throw new IOException("it holds NUL bytes, so it is not text: save it as UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Charset detect(byte[] bytes) {
        int head = ByteBuffer.wrap(Arrays.copyOf(bytes, Integer.BYTES)).getInt();
        if (bytes.length >= Integer.BYTES && (head >>> 16 == 0 || (head & 0xFFFF) == 0)) {
            return Charset.forName(head >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || head >>> 16 == 0xFFFE) {
            return head >>> 16 == 0xFEFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        // Without a mark, UTF-16 shows in the zero halves of its spaces, line ends and Latin letters.
        int[] zeros = new int[2];
        for (int at = 0; at < bytes.length; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 != 0 || 100L * (zeros[0] + zeros[1]) <= bytes.length) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
