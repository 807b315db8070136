package dev.oikumene.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The stamps in a record's bytes. Each is decoded when it is asked for, since most goals want only the manifest's. */
final class PackedStamps extends AbstractList<FileStamp> implements RandomAccess {
    private final byte[] bytes;
    /** Where each stamp starts, and then where the last one ends. */
    private final int[] starts;

    /** @throws IndexOutOfBoundsException if the bytes end too soon */
    PackedStamps(byte[] bytes, int start, int count) {
        this.bytes = bytes;
        starts = new int[Objects.checkIndex(count, bytes.length) + 1];
        int at = start;
        for (int index = 0; index < count; index++) {
            starts[index] = at;
            at += 1 + (bytes[at] & 0xFF) + Long.BYTES;
            at += 1 + (bytes[at] & 0xFF) + Long.BYTES;
        }
        starts[count] = Objects.checkIndex(at, bytes.length + 1);
    }

    static void write(DataOutputStream out, List<FileStamp> stamps) throws IOException {
        for (FileStamp stamp : stamps) {
            write(out, stamp.file().path(), stamp.file().size());
            write(out, stamp.file().sha256(), stamp.modified());
        }
    }

    private static void write(DataOutputStream out, String text, long number) throws IOException {
        out.writeByte(text.length());
        out.write(text.getBytes(ISO_8859_1));
        out.writeLong(number);
    }

    int end() {
        return starts[size()];
    }

    @Override
    public int size() {
        return starts.length - 1;
    }

    @Override
    public FileStamp get(int index) {
        String path = text(starts[index]);
        int size = starts[index] + 1 + path.length();
        return new FileStamp(
                new FileEntry(path, number(size), text(size + Long.BYTES)), number(starts[index + 1] - Long.BYTES));
    }

    private String text(int at) {
        return new String(bytes, at + 1, bytes[at] & 0xFF, ISO_8859_1);
    }

    private long number(int at) {
        long number = 0;
        for (int index = at; index < at + Long.BYTES; index++) {
            number = number << Byte.SIZE | (bytes[index] & 0xFF);
        }
        return number;
    }
}
