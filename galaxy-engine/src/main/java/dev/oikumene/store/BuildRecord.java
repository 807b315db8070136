package dev.oikumene.store;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What was written and from which inputs. It is a cache: one that cannot be read counts as absent. */
record BuildRecord(
        Map<String, String> inputs, Map<String, String> layers, List<FileStamp> files, Map<String, String> sources) {
    private static final String HEADER = "galaxy build record 1";

    /** Binary, because every unchanged build reads it in a cold JVM. */
    static Optional<BuildRecord> read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            if (!in.readUTF().equals(HEADER)) {
                return Optional.empty();
            }
            Map<String, String> inputs = readMap(in);
            Map<String, String> layers = readMap(in);
            List<FileStamp> files = new ArrayList<>();
            int count = in.readInt();
            int at = bytes.length - in.available();
            while (files.size() < count) {
                String path = ascii(bytes, at);
                at += 1 + path.length();
                String sha256 = ascii(bytes, at + Long.BYTES);
                int time = at + Long.BYTES + 1 + sha256.length();
                files.add(new FileStamp(new FileEntry(path, number(bytes, at), sha256), number(bytes, time)));
                at = time + Long.BYTES;
            }
            in.skipNBytes(in.available() - (bytes.length - at));
            // The first release's records end here.
            return Optional.of(new BuildRecord(inputs, layers, files, in.available() == 0 ? Map.of() : readMap(in)));
        } catch (IOException | IndexOutOfBoundsException absentOrDamaged) {
            return Optional.empty();
        }
    }

    void write(Path file) throws IOException {
        Disk.replace(file, stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            out.writeUTF(HEADER);
            writeMap(out, inputs);
            writeMap(out, layers);
            out.writeInt(files.size());
            for (FileStamp stamp : files) {
                ascii(out, stamp.file().path());
                out.writeLong(stamp.file().size());
                ascii(out, stamp.file().sha256());
                out.writeLong(stamp.modified());
            }
            writeMap(out, sources);
        });
    }

    private static void writeMap(DataOutputStream out, Map<String, String> map) throws IOException {
        out.writeInt(map.size());
        for (Map.Entry<String, String> entry : map.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeUTF(entry.getValue());
        }
    }

    private static Map<String, String> readMap(DataInputStream in) throws IOException {
        Map<String, String> map = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            map.put(in.readUTF(), in.readUTF());
        }
        return map;
    }

    private static String ascii(byte[] bytes, int at) {
        return new String(bytes, at + 1, bytes[at] & 0xFF, StandardCharsets.ISO_8859_1);
    }

    private static long number(byte[] bytes, int at) {
        long number = 0;
        for (int index = at; index < at + Long.BYTES; index++) {
            number = number << Byte.SIZE | (bytes[index] & 0xFF);
        }
        return number;
    }

    private static void ascii(DataOutputStream out, String text) throws IOException {
        out.writeByte(text.length());
        out.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
