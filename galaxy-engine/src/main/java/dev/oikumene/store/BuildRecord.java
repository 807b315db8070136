package dev.oikumene.store;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
            int count = in.readInt();
            int start = bytes.length - in.available();
            PackedStamps files = new PackedStamps(bytes, start, count);
            in.skipNBytes(files.end() - start);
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
            PackedStamps.write(out, files);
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

    Optional<FileStamp> manifest() {
        for (FileStamp stamp : files) {
            if (stamp.file().path().equals(Manifest.FILE)) {
                return Optional.of(stamp);
            }
        }
        return Optional.empty();
    }
}
