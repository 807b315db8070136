package dev.oikumene.format.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;

/**
 * Writes a zip, as in PKWARE's APPNOTE, of files under 4 GB that are compressed already. The JDK's stream cannot take
 * those, and Commons Compress passes their times through the machine's zone.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer is allocated here.
public final class ZipWriter {
    private static final short VERSION = 20;
    private static final short VERSION_64 = 45;
    private static final short UTF_8_NAMES = 1 << 11;
    private static final short DEFLATE = 8;

    /** A field that holds its greatest value defers to the 64-bit one. */
    private static final long MOST_OFFSET = 0xFFFF_FFFFL;

    private static final int MOST_ENTRIES = 0xFFFF;

    private final OutputStream out;
    private final int dosTime;
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private long offset;
    private long entries;

    /** The time, which every entry gets, must be from 1980 to 2107. */
    public ZipWriter(OutputStream out, LocalDateTime time) {
        this.out = out;
        dosTime = (time.getYear() - 1980) << 25
                | time.getMonthValue() << 21
                | time.getDayOfMonth() << 16
                | time.getHour() << 11
                | time.getMinute() << 5
                | time.getSecond() >> 1;
    }

    public void add(String path, Deflated file) throws IOException {
        byte[] name = path.getBytes(UTF_8);
        boolean far = offset >= MOST_OFFSET;
        ByteBuffer shared = buffer(24)
                .putShort(far ? VERSION_64 : VERSION)
                .putShort(UTF_8_NAMES)
                .putShort(DEFLATE)
                .putInt(dosTime)
                .putInt(file.crc())
                .putInt(file.bytes().size())
                .putInt((int) file.size())
                .putShort((short) name.length);
        ByteBuffer central = buffer(46 + name.length + (far ? 12 : 0))
                .putInt(0x02014B50)
                .putShort(far ? VERSION_64 : VERSION)
                .put(shared.array())
                .putShort((short) (far ? 12 : 0))
                .put(new byte[10]) // no comment, disk 0, no attributes
                .putInt((int) Math.min(offset, MOST_OFFSET))
                .put(name);
        if (far) {
            central.putShort((short) 1).putShort((short) 8).putLong(offset);
        }
        directory.writeBytes(central.array());
        byte[] local = buffer(30 + name.length)
                .putInt(0x04034B50)
                .put(shared.array())
                .putShort((short) 0)
                .put(name)
                .array();
        out.write(local);
        file.bytes().writeTo(out);
        offset += local.length + (long) file.bytes().size();
        entries++;
    }

    public void finish() throws IOException {
        directory.writeTo(out);
        if (entries >= MOST_ENTRIES || offset >= MOST_OFFSET) {
            out.write(buffer(76)
                    .putInt(0x06064B50)
                    .putLong(44)
                    .putShort(VERSION_64)
                    .putShort(VERSION_64)
                    .putLong(0) // disks
                    .putLong(entries)
                    .putLong(entries)
                    .putLong(directory.size())
                    .putLong(offset)
                    .putInt(0x07064B50)
                    .putInt(0)
                    .putLong(offset + directory.size())
                    .putInt(1)
                    .array());
        }
        short count = (short) Math.min(entries, MOST_ENTRIES);
        out.write(buffer(22)
                .putInt(0x06054B50)
                .putInt(0) // disks
                .putShort(count)
                .putShort(count)
                .putInt(directory.size())
                .putInt((int) Math.min(offset, MOST_OFFSET))
                .array());
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
