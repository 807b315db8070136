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
record BuildRecord(Map<String, String> inputs, Map<String, String> layers, List<FileStamp> files) {
    private static final String HEADER = "galaxy build record 1";

    /** Binary, because every unchanged build reads it in a cold JVM. */
    static Optional<BuildRecord> read(Path file) {
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
            if (!in.readUTF().equals(HEADER)) {
                return Optional.empty();
            }
            BuildRecord record = new BuildRecord(readMap(in), readMap(in), new ArrayList<>());
            for (int left = in.readInt(); left > 0; left--) {
                record.files.add(new FileStamp(new FileEntry(ascii(in), in.readLong(), ascii(in)), in.readLong()));
            }
            return Optional.of(record);
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    void write(Path file) throws IOException {
        Disk.replace(file, stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            out.writeUTF(HEADER);
            for (Map<String, String> map : List.of(inputs, layers)) {
                out.writeInt(map.size());
                for (Map.Entry<String, String> entry : map.entrySet()) {
                    out.writeUTF(entry.getKey());
                    out.writeUTF(entry.getValue());
                }
            }
            out.writeInt(files.size());
            for (FileStamp stamp : files) {
                ascii(out, stamp.file().path());
                out.writeLong(stamp.file().size());
                ascii(out, stamp.file().sha256());
                out.writeLong(stamp.modified());
            }
        });
    }

    private static Map<String, String> readMap(DataInputStream in) throws IOException {
        Map<String, String> map = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            map.put(in.readUTF(), in.readUTF());
        }
        return map;
    }

    private static String ascii(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedByte()];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static void ascii(DataOutputStream out, String text) throws IOException {
        out.writeByte(text.length());
        out.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
