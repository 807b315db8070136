package dev.oikumene.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.kernel.Digest;
import dev.oikumene.kernel.ValueChanges;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A folder of generated files that is replaced as a whole or not at all.
 *
 * <p>New output is written to a sibling, {@code .NAME.new}. Then the folder becomes {@code .NAME.old}, the sibling takes
 * its place, the old one is emptied, and last the record is written. Opening the folder again finishes or undoes a swap
 * that was cut short at any of these steps.
 */
public final class OutputDirectory implements AutoCloseable {

    private final Path folder;
    private final Path fresh;
    private final Path retired;
    private final Path recordFile;
    private final FileChannel lock;
    private Optional<BuildRecord> record;

    private OutputDirectory(Path folder, Path stateFolder) throws IOException {
        this.folder = folder;
        fresh = folder.resolveSibling("." + folder.getFileName() + ".new");
        retired = folder.resolveSibling("." + folder.getFileName() + ".old");
        recordFile = stateFile(stateFolder, folder, ".record");
        Files.createDirectories(stateFolder);
        lock = FileChannel.open(
                stateFile(stateFolder, folder, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock.lock();
            record = BuildRecord.read(recordFile);
            recover();
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Opens the folder, waiting for any other process that has it open. Its record is kept in {@code stateFolder}. */
    public static OutputDirectory open(Path folder, Path stateFolder) {
        try {
            Path real = resolveLinks(folder.toAbsolutePath().normalize());
            Path state = resolveLinks(stateFolder.toAbsolutePath().normalize());
            if (state.startsWith(real)) {
                throw new GalaxyException("outputDirectory " + folder + " holds the build's own files (" + stateFolder
                        + "). Choose a folder of its own.");
            }
            if (Disk.exists(real) && !Disk.isFolder(real)) {
                throw new GalaxyException("outputDirectory " + folder + " is a file, not a folder.");
            }
            return new OutputDirectory(real, state);
        } catch (OverlappingFileLockException e) {
            throw new GalaxyException("outputDirectory " + folder + " is in use by another part of this build.", e);
        } catch (IOException e) {
            throw Disk.failure("open " + folder, e);
        }
    }

    static Path resolveLinks(Path path) throws IOException {
        Path parent = path.getParent();
        return Files.exists(path) || parent == null
                ? path.toRealPath()
                : resolveLinks(parent).resolve(path.getFileName());
    }

    /** Named by the relative path, so that a project that is moved or restored from a cache keeps its state. */
    static Path stateFile(Path stateFolder, Path subject, String suffix) {
        Path key = Objects.equals(stateFolder.getRoot(), subject.getRoot()) ? stateFolder.relativize(subject) : subject;
        return stateFolder.resolve(Digest.of(key.toString().getBytes(UTF_8)).substring(0, 16) + suffix);
    }

    public Path path() {
        return folder;
    }

    /** The inputs from which the folder was last written; none if that is not known. */
    public Map<String, String> inputs() {
        return record.map(BuildRecord::inputs).orElse(Map.of());
    }

    /** The hashes of what was last written, if that is known. */
    public Optional<Hashes> hashes() {
        return record.map(last -> new Hashes(new TreeMap<>(last.layers())));
    }

    /** Why the folder is not what these inputs give. Empty if it is up to date. */
    public List<String> whyStale(Map<String, String> inputs) {
        if (record.isEmpty()) {
            return List.of(
                    Files.exists(folder.resolve(Manifest.FILE)) ? "no record of an earlier build" : "no output yet");
        }
        List<String> changes = ValueChanges.between(inputs(), inputs);
        return changes.isEmpty() ? damage(record.get()) : changes;
    }

    private List<String> damage(BuildRecord last) {
        Inspection found = new Inspection(folder, last.files());
        found.restamped().ifPresent(now -> save(new BuildRecord(last.inputs(), last.layers(), now, last.sources())));
        return found.damage();
    }

    /** Refuses a folder that holds other things and shows no sign of being ours. */
    public void requireOurs() {
        try {
            if (record.isEmpty()
                    && Disk.isFolder(folder)
                    && !Disk.names(folder).isEmpty()
                    && manifestIn(folder).isEmpty()) {
                throw new GalaxyException(
                        "outputDirectory " + folder + " is not empty, and holds no manifest of an earlier build."
                                + " It was left untouched. Choose an empty or new folder.");
            }
        } catch (IOException e) {
            throw Disk.failure("read " + folder, e);
        }
    }

    /**
     * Replaces the generated files by those that {@code writer} makes. It must end by sealing them. Files that stay the
     * same are linked into the new folder, unless the inputs are the same too: that is a repair, or forced.
     */
    public <T> T replace(Map<String, String> inputs, Function<OutputFiles, T> writer) {
        requireOurs();
        try {
            OutputFiles files = new OutputFiles(fresh);
            record.filter(last -> !last.inputs().equals(inputs)).ifPresent(last -> files.succeed(folder, last));
            T result;
            try {
                result = writer.apply(files);
                if (Disk.exists(folder)) {
                    OwnedPaths old = ownership(folder);
                    requireNoClash(old);
                    Files.move(folder, retired, StandardCopyOption.ATOMIC_MOVE);
                    Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
                    empty(old);
                } else {
                    Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                recover();
            }
            save(new BuildRecord(inputs, files.hashes().layers(), files.stamps(), files.sources()));
            return result;
        } catch (IOException e) {
            throw Disk.failure("replace " + folder, e);
        }
    }

    /** Deletes what the record lists, and the folder if that empties it. Tells whether there was any such thing. */
    public boolean remove() {
        if (record.isEmpty()) {
            return false;
        }
        try {
            // Another manifest means that somebody has put an artifact of their own here since.
            boolean ours = Disk.isFolder(folder)
                    && manifestIn(folder)
                            .map(found -> hashes().equals(Optional.of(found.hashes())))
                            .orElse(true);
            if (ours) {
                OwnedPaths owned = ownership(folder);
                owned.deleteFrom(folder);
                owned.deleteEmptyFolders(folder);
            }
            Files.deleteIfExists(recordFile);
            record = Optional.empty();
            return ours;
        } catch (IOException e) {
            throw Disk.failure("remove " + folder, e);
        }
    }

    /** Hands the files under a subfolder on to their replacement, if all are intact, and tells whether it did. */
    public boolean keep(String subfolder, OutputFiles replacement) {
        List<FileStamp> files = record.stream()
                .flatMap(last -> last.files().stream())
                .filter(stamp -> stamp.file().path().startsWith(subfolder + "/"))
                .toList();
        if (files.isEmpty()
                || files.stream()
                        .anyMatch(stamp ->
                                stamp.recheck(folder.resolve(stamp.file().path())) == null)) {
            return false;
        }
        try {
            for (FileStamp stamp : files) {
                replacement.adopt(stamp, folder.resolve(stamp.file().path()));
            }
            return true;
        } catch (IOException e) {
            throw Disk.failure("keep " + folder.resolve(subfolder), e);
        }
    }

    /** The manifest that was last written, if it is still there unchanged. */
    public Optional<Manifest> manifest() {
        return manifestStamp()
                .map(stamp -> stamp.recheck(folder.resolve(Manifest.FILE)))
                .flatMap(intact -> manifestIn(folder));
    }

    private void requireNoClash(OwnedPaths old) throws IOException {
        for (String path : old.strangers(folder)) {
            Path wanted = fresh.resolve(path);
            if (Disk.exists(wanted) && !(Disk.isFolder(wanted) && Disk.isFolder(folder.resolve(path)))) {
                throw new GalaxyException(folder.resolve(path)
                        + " was not generated, but generated output needs its name. Move it away.");
            }
        }
    }

    private void recover() throws IOException {
        if (Disk.exists(retired)) {
            if (Disk.exists(folder)) {
                empty(ownership(retired));
            } else {
                Files.move(retired, folder, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Disk.deleteTree(fresh);
    }

    private void empty(OwnedPaths old) throws IOException {
        old.deleteFrom(retired);
        old.carryOver(retired, folder);
    }

    /** The record lists what was written. A manifest that it does not vouch for may list more, and counts too. */
    private OwnedPaths ownership(Path root) {
        OwnedPaths owned = new OwnedPaths();
        owned.add(Manifest.FILE);
        record.ifPresent(
                last -> last.files().forEach(stamp -> owned.add(stamp.file().path())));
        if (manifestStamp()
                .map(stamp -> stamp.recheck(root.resolve(Manifest.FILE)))
                .isEmpty()) {
            manifestIn(root).ifPresent(manifest -> manifest.files().forEach(file -> owned.add(file.path())));
        }
        return owned;
    }

    public boolean hasSameManifestAs(OutputDirectory other) {
        return manifestStamp().isPresent()
                && manifestStamp()
                        .map(FileStamp::file)
                        .equals(other.manifestStamp().map(FileStamp::file));
    }

    Optional<FileStamp> manifestStamp() {
        return record.flatMap(BuildRecord::manifest);
    }

    private static Optional<Manifest> manifestIn(Path root) {
        try (InputStream in = Files.newInputStream(root.resolve(Manifest.FILE))) {
            return Optional.of(Manifest.read(in, Manifest.FILE));
        } catch (IOException | GalaxyException notOurs) {
            return Optional.empty();
        }
    }

    public Path stateFolder() {
        return recordFile.resolveSibling("");
    }

    private void save(BuildRecord latest) {
        try {
            latest.write(recordFile);
            record = Optional.of(latest);
        } catch (IOException e) {
            throw Disk.failure("write " + recordFile, e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw Disk.failure("release " + folder, e);
        }
    }
}
