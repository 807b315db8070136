package dev.oikumene.store;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.model.GalaxyException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An artifact that is being read, from its folder or its zip. Only files that the manifest lists can be reached. */
public final class StoredArtifact implements AutoCloseable {
    /** More than a manifest needs for each file that it lists. */
    private static final int MANIFEST_BYTES_PER_FILE = 512;

    private static final int MANIFEST_HEAD_BYTES = 1 << 20;
    private static final String DIFFERS = " does not have the size and SHA-256 that the manifest gives";

    private final Path location;
    private final @Nullable ZipFile zip;
    private final String prefix;
    private final byte[] manifestBytes;
    private final Manifest manifest;
    private final Map<String, FileEntry> files = new HashMap<>();

    private StoredArtifact(Path location, @Nullable ZipFile zip) throws IOException {
        this.location = location;
        this.zip = zip;
        prefix = zip == null ? "" : topFolder(zip, location);
        int limit = MANIFEST_HEAD_BYTES
                + MANIFEST_BYTES_PER_FILE
                        * (zip == null ? Manifest.MOST_FILES : Math.min(zip.size(), Manifest.MOST_FILES));
        try (InputStream in = raw(Manifest.FILE)) {
            manifestBytes = in.readNBytes(limit);
            if (in.read() >= 0) {
                throw new IOException("its manifest is beyond the size limit");
            }
        }
        manifest = Manifest.read(new ByteArrayInputStream(manifestBytes), location + ": " + Manifest.FILE);
        manifest.files().forEach(file -> files.put(file.path(), file));
    }

    public static StoredArtifact open(Path location) {
        try {
            if (Files.isDirectory(location)) {
                return new StoredArtifact(location, null);
            }
            ZipFile zip = new ZipFile(location.toFile());
            try {
                return new StoredArtifact(location, zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (ZipException | IllegalArgumentException e) {
            throw new GalaxyException(location + " is not a zip, or is damaged: " + e.getMessage(), e);
        } catch (IOException e) {
            throw Disk.failure("read " + location, e);
        }
    }

    private static String topFolder(ZipFile zip, Path location) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith("/" + Manifest.FILE) && name.indexOf('/') == name.lastIndexOf('/'))
                .map(name -> name.substring(0, name.indexOf('/') + 1))
                .findFirst()
                .orElseThrow(() -> new GalaxyException(location + " holds no galaxy/" + Manifest.FILE + "."));
    }

    /** Refuses a zip with any entry that the manifest does not account for. */
    public void requireOnlyListed() {
        if (zip == null) {
            return;
        }
        Set<String> seen = new HashSet<>();
        zip.stream().forEach(entry -> {
            String name = entry.getName();
            String plain = entry.isDirectory() ? name.substring(0, name.length() - 1) : name;
            if (!name.startsWith(prefix)
                    || name.contains("\\")
                    || Arrays.asList(plain.split("/")).contains("..")) {
                throw new GalaxyException(location + " has the entry \"" + name + "\", which escapes its folder.");
            }
            String path = name.substring(prefix.length());
            if (!entry.isDirectory() && !(seen.add(path) && (files.containsKey(path) || path.equals(Manifest.FILE)))) {
                throw new GalaxyException(location + " has the entry \"" + name
                        + "\", which its manifest does not list, or has it twice.");
            }
        });
    }

    public Path location() {
        return location;
    }

    public Manifest manifest() {
        return manifest;
    }

    byte[] manifestBytes() {
        return manifestBytes;
    }

    public void requireKind(String kind) {
        if (!manifest.kind().equals(kind)) {
            throw new GalaxyException(
                    location + " is a " + manifest.kind() + " artifact, not a " + kind + " artifact.");
        }
    }

    /** A sentence for each file that is missing or is not what the manifest says, and one for all with other line ends. */
    public List<String> damage() {
        List<FileEntry> listed = manifest.files();
        List<Optional<String>> found = Parallel.map(listed.size(), index -> damageOf(listed.get(index)));
        List<String> damage = new ArrayList<>();
        List<String> turned = new ArrayList<>();
        for (int index = 0; index < listed.size(); index++) {
            FileEntry file = listed.get(index);
            found.get(index).ifPresent(problem -> {
                if (hasTurnedLineEnds(file)) {
                    turned.add(file.path());
                } else {
                    damage.add(problem);
                }
            });
        }
        if (!turned.isEmpty()) {
            damage.add(0, LineEnds.explain(turned, location));
        }
        return damage;
    }

    private boolean hasTurnedLineEnds(FileEntry file) {
        try (InputStream in = raw(file.path())) {
            return LineEnds.turned(in, file);
        } catch (IOException unreadable) {
            return false;
        }
    }

    public void requireIntact() {
        List<String> damage = damage();
        if (!damage.isEmpty()) {
            throw new GalaxyException(location + " is damaged:", damage);
        }
    }

    private Optional<String> damageOf(FileEntry file) {
        try (InputStream in = openListed(file.path())) {
            return HashingStream.copy(in, OutputStream.nullOutputStream(), file)
                    ? Optional.empty()
                    : Optional.of(file.path() + DIFFERS);
        } catch (GalaxyException e) {
            return Optional.of(e.problems().get(0));
        } catch (IOException e) {
            return Optional.of(file.path() + " is damaged: " + e.getMessage());
        }
    }

    /** Copies a file, and fails if it turns out not to be what the manifest says. */
    void copy(FileEntry file, OutputStream out) throws IOException {
        try (InputStream in = openListed(file.path())) {
            if (!HashingStream.copy(in, out, file)) {
                throw new GalaxyException(
                        hasTurnedLineEnds(file)
                                ? LineEnds.explain(List.of(file.path()), location)
                                : file.path() + DIFFERS);
            }
        }
    }

    /** Reads a listed file that is expected to be no larger than the limit. */
    public <T> T read(String path, long largestBytes, Reader<T> reader) {
        FileEntry file = files.get(path);
        if (file != null && file.size() > largestBytes) {
            throw new GalaxyException(
                    path + " is beyond its size limit of " + Numbers.grouped(largestBytes) + " bytes");
        }
        try (InputStream in = openListed(path)) {
            return reader.read(in);
        } catch (IOException e) {
            throw Disk.failure("read " + path, e);
        }
    }

    public <T> T read(String path, Reader<T> reader) {
        return read(path, FileEntry.LARGEST_BYTES, reader);
    }

    /** Makes a value from a file's bytes. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(InputStream in) throws IOException;
    }

    private InputStream openListed(String path) throws IOException {
        if (!files.containsKey(path)) {
            throw new GalaxyException(path + " is not in the manifest");
        }
        try {
            return raw(path);
        } catch (NoSuchFileException e) {
            throw new GalaxyException(path + " is missing", e);
        }
    }

    private InputStream raw(String path) throws IOException {
        if (zip == null) {
            return Disk.open(new File(location.toFile(), path));
        }
        ZipEntry entry = zip.getEntry(prefix + path);
        if (entry == null) {
            throw new NoSuchFileException(path);
        }
        return zip.getInputStream(entry);
    }

    /** Copies every file, checking each on the way, and the manifest last. */
    public void copyTo(OutputFiles target) {
        List<FileEntry> listed = manifest.files();
        Parallel.loop(
                listed.size(), index -> target.stream(listed.get(index).path(), out -> copy(listed.get(index), out)));
        target.seal(manifest.hashes(), manifestBytes);
    }

    @Override
    public void close() {
        try {
            if (zip != null) {
                zip.close();
            }
        } catch (IOException e) {
            throw Disk.failure("close " + location, e);
        }
    }
}
