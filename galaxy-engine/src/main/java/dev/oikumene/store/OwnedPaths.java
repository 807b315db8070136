package dev.oikumene.store;

import dev.oikumene.kernel.Parallel;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The paths in an output folder that a build wrote. Everything else there is somebody else's, and is kept. */
final class OwnedPaths {
    private final Set<String> files = new HashSet<>();
    private final Set<String> folders = new HashSet<>();

    void add(String path) {
        files.add(path);
        int slash = path.lastIndexOf('/');
        while (slash > 0 && folders.add(path.substring(0, slash))) {
            slash = path.lastIndexOf('/', slash - 1);
        }
    }

    /** Other people's files and folders under {@code root}, as relative paths; a foreign folder counts as one. */
    List<String> strangers(Path root) throws IOException {
        List<String> strangers = new ArrayList<>();
        if (Disk.isFolder(root)) {
            collect(root, "", strangers);
        }
        return strangers;
    }

    private void collect(Path root, String prefix, List<String> strangers) throws IOException {
        for (String name : Disk.names(root.resolve(prefix))) {
            String path = prefix + name;
            if (folders.contains(path) && Disk.isFolder(root.resolve(path))) {
                collect(root, path + "/", strangers);
            } else if (!files.contains(path)) {
                strangers.add(path);
            }
        }
    }

    /** Deletes what was written under {@code root}. The manifest goes last: it may be the only list of the rest. */
    void deleteFrom(Path root) throws IOException {
        List<String> paths =
                files.stream().filter(path -> !path.equals(Manifest.FILE)).toList();
        // A folder that has been replaced by a link leads to files that are not ours.
        Set<String> linked = folders.stream()
                .filter(folder -> Files.isSymbolicLink(root.resolve(folder)))
                .collect(Collectors.toSet());
        File base = root.toFile();
        Parallel.loop(paths.size(), index -> {
            String path = paths.get(index);
            if (linked.isEmpty() || linked.stream().noneMatch(folder -> path.startsWith(folder + "/"))) {
                new File(base, path).delete();
            }
        });
        Files.deleteIfExists(root.resolve(Manifest.FILE));
    }

    /** Deletes the folders that were written under {@code root}, and {@code root}, as far as they are empty. */
    void deleteEmptyFolders(Path root) throws IOException {
        deleteEmptyFolders(root, "");
    }

    private void deleteEmptyFolders(Path folder, String prefix) throws IOException {
        for (String name : Disk.names(folder)) {
            if (folders.contains(prefix + name) && Disk.isFolder(folder.resolve(name))) {
                deleteEmptyFolders(folder.resolve(name), prefix + name + "/");
            }
        }
        if (Disk.names(folder).isEmpty()) {
            Files.delete(folder);
        }
    }

    /** Moves all that is left in {@code from} into {@code to}, merging folders, and removes {@code from}. */
    void carryOver(Path from, Path to) throws IOException {
        carryOver(from, to, "");
    }

    private void carryOver(Path from, Path to, String prefix) throws IOException {
        for (String name : Disk.names(from)) {
            Path source = from.resolve(name);
            Path target = to.resolve(name);
            if (Disk.isFolder(source) && (Disk.isFolder(target) || folders.contains(prefix + name))) {
                carryOver(source, target, prefix + name + "/");
            } else {
                Files.createDirectories(to);
                while (Disk.exists(target)) {
                    target = target.resolveSibling(target.getFileName() + ".kept");
                }
                Files.move(source, target);
            }
        }
        Files.delete(from);
    }
}
