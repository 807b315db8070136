package dev.oikumene.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Zips an output folder: the manifest's files, in its order, with nothing of the machine or the clock in the bytes. */
public final class Archive {
    /** Outside these the JDK adds a time that depends on the machine's zone. */
    private static final Instant EARLIEST = Instant.ofEpochSecond(315_532_802); // 1980-01-01T00:00:02Z

    private static final Instant LATEST = Instant.ofEpochSecond(4_102_444_799L); // the end of 2099
    private static final int COMPRESSION = 4;

    private Archive() {}

    /** Writes the zip unless it is up to date, and tells whether it did. */
    public static boolean update(OutputDirectory source, Path zip, Instant timestamp) {
        Map<String, String> inputs = Map.of("zip time", Long.toString(timestamp.getEpochSecond()));
        return update(List.of(source), zip, inputs, out -> {
            try (StoredArtifact artifact = StoredArtifact.open(source.path())) {
                write(artifact, out, timestamp);
            }
        });
    }

    /** The same for any file that follows from some folders and {@code more} inputs. */
    public static boolean update(
            List<OutputDirectory> sources, Path file, Map<String, String> more, OutputFiles.Content content) {
        Path recordFile = recordFile(sources.get(0).stateFolder(), file);
        Map<String, String> inputs = new TreeMap<>(sources.get(0).inputs());
        inputs.putAll(more);
        List<String> manifests = sources.stream()
                .flatMap(source ->
                        source
                                .manifestStamp()
                                .map(stamp -> stamp.recheck(source.path().resolve(Manifest.FILE)))
                                .stream())
                .map(stamp -> stamp.file().sha256())
                .toList();
        inputs.put("manifest", String.join(" ", manifests));
        boolean current = manifests.size() == sources.size()
                && BuildRecord.read(recordFile)
                        .filter(last ->
                                last.inputs().equals(inputs) && last.files().size() == 1)
                        .map(last -> last.files().get(0).recheck(file))
                        .isPresent();
        if (current) {
            return false;
        }
        try {
            List<FileEntry> written = new ArrayList<>();
            Disk.replace(file, out -> {
                HashingStream hashed = new HashingStream(out, Long.MAX_VALUE);
                content.writeTo(hashed);
                written.add(hashed.entry("zip"));
            });
            new BuildRecord(inputs, Map.of(), List.of(new FileStamp(written.get(0), FileStamp.timeOf(file))))
                    .write(recordFile);
            return true;
        } catch (IOException e) {
            throw Disk.failure("write " + file, e);
        }
    }

    /** Deletes a zip if it is still as it was written, and tells whether it did. */
    public static boolean remove(Path zip, Path stateFolder) {
        try {
            Path recordFile = recordFile(
                    OutputDirectory.resolveLinks(stateFolder.toAbsolutePath().normalize()), zip);
            boolean ours = BuildRecord.read(recordFile).stream()
                    .flatMap(last -> last.files().stream())
                    .anyMatch(stamp -> stamp.recheck(zip) != null);
            if (ours) {
                Files.delete(zip);
            }
            Files.deleteIfExists(recordFile);
            return ours;
        } catch (IOException e) {
            throw Disk.failure("remove " + zip, e);
        }
    }

    private static Path recordFile(Path stateFolder, Path zip) {
        return OutputDirectory.stateFile(stateFolder, zip.toAbsolutePath().normalize(), ".zip-record");
    }

    private static void write(StoredArtifact artifact, OutputStream out, Instant timestamp) throws IOException {
        Instant held = timestamp.isBefore(EARLIEST) ? EARLIEST : timestamp.isAfter(LATEST) ? LATEST : timestamp;
        LocalDateTime time = LocalDateTime.ofInstant(held, ZoneOffset.UTC);
        String folder = artifact.manifest().kind() + "/";
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16))) {
            zip.setLevel(COMPRESSION);
            zip.putNextEntry(entry(folder + Manifest.FILE, time));
            zip.write(artifact.manifestBytes());
            for (FileEntry file : artifact.manifest().files()) {
                zip.setLevel(compressionOf(file.path()));
                zip.putNextEntry(entry(folder + file.path(), time));
                artifact.copy(file, zip);
            }
        }
    }

    /** Pictures are compressed already, and a mesh's floats gain little from a longer search. */
    private static int compressionOf(String path) {
        if (path.endsWith(".png") || path.endsWith(".gz")) {
            return Deflater.NO_COMPRESSION;
        }
        return path.endsWith(".glb") ? Deflater.BEST_SPEED : COMPRESSION;
    }

    private static ZipEntry entry(String name, LocalDateTime time) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(time);
        return entry;
    }
}
