package dev.oikumene.store;

import dev.oikumene.kernel.Numbers;
import dev.oikumene.kernel.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** How the files in a folder differ from their stamps. */
final class Inspection {
    private static final int FILES_NAMED = 3;

    private final Path folder;
    private final List<FileStamp> stamps;
    /** By index, those whose stamp no longer holds, with a new one if only their time has changed. */
    private final SortedMap<Integer, Optional<FileStamp>> differing = new TreeMap<>();

    Inspection(Path folder, List<FileStamp> stamps) {
        this.folder = folder;
        this.stamps = stamps;
        Parallel.loop(stamps.size(), index -> {
            FileStamp was = stamps.get(index);
            FileStamp now = was.recheck(folder.resolve(was.file().path()));
            if (now == null || now.modified() != was.modified()) {
                synchronized (differing) {
                    differing.put(index, Optional.ofNullable(now));
                }
            }
        });
    }

    /** A sentence for each of the first few files that were edited or deleted, and for all the others together. */
    List<String> damage() {
        List<String> damage = new ArrayList<>();
        List<String> turned = new ArrayList<>();
        int damaged = 0;
        for (Map.Entry<Integer, Optional<FileStamp>> found : differing.entrySet()) {
            if (found.getValue().isPresent()) {
                continue;
            }
            FileEntry file = stamps.get(found.getKey()).file();
            Path path = folder.resolve(file.path());
            if (LineEnds.turned(path, file)) {
                turned.add(file.path());
            } else if (++damaged <= FILES_NAMED) {
                damage.add(file.path() + (Disk.exists(path) ? " was edited" : " was deleted"));
            }
        }
        if (damaged > FILES_NAMED) {
            damage.add(Numbers.grouped(damaged - FILES_NAMED) + " more files were edited or deleted");
        }
        if (!turned.isEmpty()) {
            damage.add(LineEnds.explain(turned, folder));
        }
        return damage;
    }

    /** If no file is damaged but some have a new time: stamps that spare the next build from hashing them again. */
    Optional<List<FileStamp>> restamped() {
        if (differing.isEmpty() || differing.containsValue(Optional.empty())) {
            return Optional.empty();
        }
        List<FileStamp> now = new ArrayList<>(stamps);
        differing.forEach((index, stamp) -> now.set(index, stamp.orElseThrow()));
        return Optional.of(now);
    }
}
