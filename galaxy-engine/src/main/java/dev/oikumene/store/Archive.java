package dev.oikumene.store;

import dev.oikumene.format.zip.Deflated;
import dev.oikumene.format.zip.ZipWriter;
import dev.oikumene.kernel.Parallel;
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

/** Zips an output folder: the manifest's files, in its order, with nothing of the machine or the clock in the bytes. */
public final class Archive {
    /** A zip cannot hold earlier times, and not every reader takes later ones. */
    private static final Instant EARLIEST = Instant.ofEpochSecond(315_532_802); // 1980-01-01T00:00:02Z

    private static final Instant LATEST = Instant.ofEpochSecond(4_102_444_799L); // the end of 2099
    private static final long BATCH_BYTES = 32 << 20;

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
            new BuildRecord(inputs, Map.of(), List.of(new FileStamp(written.get(0), FileStamp.timeOf(file))), Map.of())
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
        ZipWriter zip = new ZipWriter(out, LocalDateTime.ofInstant(held, ZoneOffset.UTC));
        String folder = artifact.manifest().kind() + "/";
        byte[] manifest = artifact.manifestBytes();
        zip.add(
                folder + Manifest.FILE,
                Deflated.of(bytes -> bytes.write(manifest), manifest.length, Deflater.BEST_SPEED));
        for (List<FileEntry> batch : batches(artifact.manifest().files())) {
            Deflated[] deflated = new Deflated[batch.size()];
            Parallel.loopOverFiles(batch.size(), index -> deflated[index] = deflate(artifact, batch.get(index)));
            for (int index = 0; index < batch.size(); index++) {
                zip.add(folder + batch.get(index).path(), deflated[index]);
            }
        }
        zip.finish();
        out.flush();
    }

    /** The files in order, in runs that are small enough to be held in memory. */
    private static List<List<FileEntry>> batches(List<FileEntry> files) {
        List<List<FileEntry>> batches = new ArrayList<>();
        long bytes = BATCH_BYTES;
        for (FileEntry file : files) {
            if (bytes >= BATCH_BYTES) {
                batches.add(new ArrayList<>());
                bytes = 0;
            }
            batches.get(batches.size() - 1).add(file);
            bytes += file.size();
        }
        return batches;
    }

    /** Pictures are compressed already. For the rest, a longer search saves a seventh of the bytes in twice the time. */
    private static Deflated deflate(StoredArtifact artifact, FileEntry file) {
        boolean compressed = file.path().endsWith(".png") || file.path().endsWith(".gz");
        try {
            return Deflated.of(
                    out -> artifact.copy(file, out),
                    file.size(),
                    compressed ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
        } catch (IOException e) {
            throw Disk.failure("read " + artifact.location().resolve(file.path()), e);
        }
    }
}
