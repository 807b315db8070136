package dev.oikumene;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.oikumene.kernel.Digest;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Ways to spoil an artifact's folder. */
public final class Damage {
    private Damage() {}

    /** Edits a JSON file and corrects its line in the manifest, so that only deeper checks can notice. */
    public static void edit(Path folder, String path, Consumer<ObjectNode> change) throws IOException {
        editOnly(folder.resolve(path), change);
        reseal(folder, path);
    }

    public static void reseal(Path folder, String path) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(path));
        editOnly(
                folder.resolve("manifest.json"),
                manifest -> entry(manifest, path).put("size", bytes.length).put("sha256", Digest.of(bytes)));
    }

    public static ObjectNode entry(ObjectNode manifest, String path) {
        return (ObjectNode) manifest.get("files")
                .valueStream()
                .filter(file -> file.get("path").asText().equals(path))
                .findFirst()
                .orElseThrow();
    }

    public static void editOnly(Path file, Consumer<ObjectNode> change) throws IOException {
        ObjectNode json = (ObjectNode) Fixtures.json(file);
        change.accept(json);
        Files.writeString(file, json.toString());
    }

    /** Zips a folder as any tool would, with further entries. */
    public static Path zip(Path folder, Map<String, byte[]> more) throws IOException {
        Path zip = folder.resolveSibling("by-hand.zip");
        Map<String, byte[]> entries = new TreeMap<>(Map.of("galaxy/", new byte[0]));
        for (Path file : Fixtures.filesIn(folder)) {
            entries.put("galaxy/" + folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
        }
        entries.putAll(more);
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return zip;
    }
}
