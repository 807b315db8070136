package dev.oikumene.store;

import dev.oikumene.format.json.Json;
import dev.oikumene.format.json.JsonValue;
import dev.oikumene.kernel.Numbers;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An artifact's table of contents. It lists every file but itself.
 *
 * @param kind what the artifact holds, which is also the folder in its zip
 * @param validations what the stages that validate their own work found, by stage
 */
public record Manifest(String kind, Hashes hashes, Map<String, String> validations, List<FileEntry> files) {
    public static final String FILE = "manifest.json";
    public static final int FORMAT_VERSION = 1;

    static final int MOST_FILES = 2_100_000;
    private static final long LARGEST_TOTAL_BYTES = 8L << 30;

    void write(OutputStream out) throws IOException {
        Json.Fields header = json -> {
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            json.writeStringField("kind", kind);
            json.writeStringField("contentHash", hashes.contentHash());
            Json.strings(json, "layers", hashes.layers());
            if (!validations.isEmpty()) {
                Json.strings(json, "validations", validations);
            }
        };
        Json.plainList(out, header, "files", files, (json, file) -> {
            json.ascii("{\"path\":\"").ascii(file.path());
            json.ascii("\",\"size\":").whole(file.size());
            json.ascii(",\"sha256\":\"").ascii(file.sha256()).ascii("\"}");
        });
    }

    static Manifest read(InputStream in, String where) {
        List<FileEntry> files = new ArrayList<>();
        List<GalaxyException> faults = new ArrayList<>();
        JsonValue root = JsonValue.read(in, where, "files", item -> {
            try {
                if (faults.isEmpty()) {
                    files.add(entry(item, files.size()));
                }
            } catch (GalaxyException e) {
                faults.add(e);
            }
        });
        // A newer format may list its files in another way, so its version is the better thing to report.
        root.requireFormat(FORMAT_VERSION);
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        root.items("files");
        Hashes hashes = new Hashes(new TreeMap<>(root.strings("layers")));
        if (!hashes.contentHash().equals(root.text("contentHash"))) {
            throw root.problem("has a contentHash that does not follow from its layers");
        }
        if (files.stream().map(FileEntry::path).distinct().count() < files.size()) {
            throw root.problem("lists a file twice");
        }
        if (files.stream().mapToLong(FileEntry::size).sum() > LARGEST_TOTAL_BYTES) {
            throw root.problem("lists more than the limit of " + (LARGEST_TOTAL_BYTES >> 30) + " GB");
        }
        return new Manifest(
                root.text("kind"), hashes, root.has("validations") ? root.strings("validations") : Map.of(), files);
    }

    private static FileEntry entry(JsonValue item, int index) {
        FileEntry file = new FileEntry(item.text("path"), item.wide("size"), item.text("sha256"));
        if (!FileEntry.isSafe(file.path()) || file.path().equals(FILE)) {
            throw item.problem("has the path \"" + file.path() + "\", which is not a plain path inside the folder");
        }
        if (file.size() < 0 || file.size() > FileEntry.LARGEST_BYTES) {
            throw item.problem(
                    "gives " + file.path() + " a size beyond the limit of " + (FileEntry.LARGEST_BYTES >> 30) + " GB");
        }
        if (index >= MOST_FILES) {
            throw item.problem("is beyond the limit of " + Numbers.grouped(MOST_FILES) + " files");
        }
        return file;
    }
}
