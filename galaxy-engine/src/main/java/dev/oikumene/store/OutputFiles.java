package dev.oikumene.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.Utf8Builder;
import dev.oikumene.model.Hashes;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A new folder that is being filled, by any number of threads. It notes each file's size and hash on the way. */
public final class OutputFiles {
    private final File root;
    private final boolean discarding;
    private final Set<String> folders = ConcurrentHashMap.newKeySet();
    private final Collection<FileStamp> written = new ConcurrentLinkedQueue<>();

    private final Map<String, FileStamp> earlier = new HashMap<>();
    private final Map<String, String> sources = new ConcurrentHashMap<>();
    private Map<String, String> earlierSources = Map.of();
    private Path earlierRoot = Path.of("");
    private @Nullable Hashes sealed;

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    OutputFiles(Path root) {
        this(root, false);
    }

    private OutputFiles(Path root, boolean discarding) {
        this.root = root.toFile();
        this.discarding = discarding;
    }

    /** Files that go nowhere, for when only the hashes are wanted. */
    public static OutputFiles discarded() {
        return new OutputFiles(Path.of(""), true);
    }

    public void write(String path, String text) {
        write(path, text.getBytes(UTF_8));
    }

    public void write(String path, byte[] bytes) {
        write(path, bytes.length, () -> Digest.of(bytes), out -> out.write(bytes));
    }

    public void write(String path, Utf8Builder text) {
        write(path, text.length(), text::sha256, text::writeTo);
    }

    private void write(String path, int size, Supplier<String> sha256, Content content) {
        FileStamp last = earlier.get(path);
        boolean same = last != null
                && last.file().size() == size
                && last.file().sha256().equals(sha256.get());
        if (!same || !keep(path)) {
            stream(path, content);
        }
    }

    /** Offers the files that these replace. One that is intact and has the same bytes is then taken over, not written. */
    void succeed(Path folder, BuildRecord last) {
        earlierRoot = folder;
        earlierSources = last.sources();
        last.files().forEach(stamp -> earlier.put(stamp.file().path(), stamp));
    }

    /**
     * Writes a file that follows from {@code source} alone, such as the hashes of some layers and of the code. If the
     * file that it replaces is intact and had the same source, that is taken over, and the content is not asked for.
     *
     * @return the file, if it was taken over
     */
    public Optional<Path> derive(String path, String source, Content content) {
        sources.put(path, source);
        if (source.equals(earlierSources.get(path)) && keep(path)) {
            return Optional.of(root.toPath().resolve(path));
        }
        stream(path, content);
        return Optional.empty();
    }

    Map<String, String> sources() {
        return new TreeMap<>(sources);
    }

    /** Takes over the file that was at this path, if it is intact, and tells whether it did. */
    private boolean keep(String path) {
        Path from = earlierRoot.resolve(path);
        FileStamp last = earlier.get(path);
        FileStamp intact = last == null ? null : last.recheck(from);
        try {
            if (intact != null) {
                adopt(intact, from);
            }
            return intact != null;
        } catch (IOException e) {
            throw Disk.failure("keep " + from, e);
        }
    }

    /** The stream is not buffered. */
    public void stream(String path, Content content) {
        if (!FileEntry.isSafe(path)) {
            throw new IllegalArgumentException("Not a plain path: " + path);
        }
        File file = new File(root, path);
        try {
            if (discarding) {
                content.writeTo(OutputStream.nullOutputStream());
                return;
            }
            createFolderOf(path);
            FileEntry entry;
            try (OutputStream out = new FileOutputStream(file)) {
                HashingStream hashed = new HashingStream(out, FileEntry.LARGEST_BYTES);
                content.writeTo(hashed);
                entry = hashed.entry(path);
            }
            written.add(new FileStamp(entry, FileStamp.timeOf(file.toPath())));
        } catch (IOException e) {
            throw Disk.failure("write " + file, e);
        }
    }

    /** Ends an artifact: writes the manifest of all that was written. */
    public void seal(String kind, Hashes hashes) {
        seal(kind, hashes, Map.of());
    }

    public void seal(String kind, Hashes hashes, Map<String, String> validations) {
        sealed = hashes;
        stream(
                Manifest.FILE,
                new Manifest(
                        kind,
                        hashes,
                        new TreeMap<>(validations),
                        stamps().stream().map(FileStamp::file).toList())::write);
    }

    /** Ends a copy of an artifact, with that artifact's own manifest. */
    void seal(Hashes hashes, byte[] manifest) {
        sealed = hashes;
        write(Manifest.FILE, manifest);
    }

    Hashes hashes() {
        return requireNonNull(sealed, "The writer must end by sealing its files");
    }

    /** Takes over an intact file of the output that is being replaced, and keeps its time. */
    void adopt(FileStamp stamp, Path from) throws IOException {
        Path file = root.toPath().resolve(stamp.file().path());
        createFolderOf(stamp.file().path());
        try {
            Files.createLink(file, from);
            written.add(stamp);
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.copy(from, file, StandardCopyOption.COPY_ATTRIBUTES);
            written.add(new FileStamp(stamp.file(), FileStamp.timeOf(file)));
        }
    }

    private void createFolderOf(String path) throws IOException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        if (!folders.contains(folder)) {
            Files.createDirectories(root.toPath().resolve(folder));
            folders.add(folder);
        }
    }

    List<FileStamp> stamps() {
        List<FileStamp> stamps = new ArrayList<>(written);
        stamps.sort(Comparator.comparing(stamp -> stamp.file().path()));
        return stamps;
    }
}
