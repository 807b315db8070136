package dev.oikumene.maven.incremental;

import dev.oikumene.OutputFolder;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.incremental.Ledger.Entry;
import dev.oikumene.maven.incremental.Ledger.Kind;
import dev.oikumene.model.GalaxyException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Removes what earlier builds wrote and the pom no longer asks for: folders, copies on the classpath and zips. */
public record Leftovers(MavenSession session, MavenProject project, Pom pom) {
    private static final List<String> WRITING_GOALS = List.of("generate", "unpack", "worlds");

    /**
     * Runs once a goal has succeeded, so that a mistake in the pom costs no output.
     *
     * @param ran what the goal has just acted on
     * @return what was removed
     */
    public List<Path> sweep(List<Declaration> ran, Log log) {
        if (pom.isIdle() || !Files.isDirectory(pom.state())) {
            return List.of();
        }
        Ledger ledger = new Ledger(pom);
        Map<Path, Entry> kept = new TreeMap<>();
        Map<Path, Entry> stale = new TreeMap<>();
        try {
            Map<Path, Entry> wanted = wanted(ran);
            ledger.read()
                    .orElseGet(this::unlisted)
                    .forEach((path, entry) -> (wanted.containsKey(path) || isSpared(path, entry, wanted) ? kept : stale)
                            .put(path, entry));
            kept.putAll(wanted);
            kept.keySet().removeAll(typedFolders());
            stale.keySet().removeAll(typedFolders());
        } catch (GalaxyException e) {
            // Another execution has a mistake, or waits for a property. It will report that, or sweep, when it runs.
            log.debug("Not looking for leftovers yet", e);
            return List.of();
        }
        List<Path> removed = new ArrayList<>();
        stale.forEach((path, entry) -> {
            if (remove(path, entry.kind())) {
                log.info("Removed " + path + ", which the pom no longer asks for");
                removed.add(path);
            }
        });
        rebuildJar(removed.stream().anyMatch(path -> path.startsWith(pom.classes())));
        ledger.update(kept);
        return removed;
    }

    /** What the executions write, skipped or not, and what this goal has just written. */
    private Map<Path, Entry> wanted(List<Declaration> ran) {
        Map<Path, Entry> wanted = new TreeMap<>();
        boolean byHand = pom.declared(pom.goal()).isEmpty();
        for (Declaration declared : ran) {
            if (pom.goal().equals("package")) {
                zips(declared)
                        .forEach(classifier -> wanted.put(pom.zip(classifier), entry(Kind.ZIP, classifier, byHand)));
            } else if (pom.goal().equals("npm")) {
                wanted.put(pom.tarball(declared.npmClassifier()), entry(Kind.ZIP, declared.npmClassifier(), byHand));
            } else {
                wanted.putAll(folders(pom.goal(), declared, byHand));
            }
        }
        WRITING_GOALS.forEach(
                goal -> pom.declared(goal).forEach(declared -> wanted.putAll(folders(goal, declared, false))));
        return wanted;
    }

    private Map<Path, Entry> folders(String goal, Declaration declared, boolean byHand) {
        Map<Path, Entry> folders = new TreeMap<>();
        boolean worlds = goal.equals("worlds");
        if (!worlds || !PomConfig.worlds(declared).isEmpty()) {
            String classifier = worlds ? declared.worldsClassifier() : declared.classifier();
            folders.put(
                    worlds ? declared.worldsDirectory() : declared.outputDirectory(),
                    entry(Kind.FOLDER, classifier, byHand));
            declared.classpathCopy(classifier)
                    .ifPresent(copy -> folders.put(copy, entry(Kind.CLASSPATH, classifier, byHand)));
        }
        return folders;
    }

    private static Stream<String> zips(Declaration declared) {
        return Stream.concat(
                Stream.of(declared).filter(Declaration::makesGalaxy).map(Declaration::classifier),
                declared.worlds().map(Declaration::worldsClassifier).stream());
    }

    private Entry entry(Kind kind, String classifier, boolean byHand) {
        return new Entry(kind, classifier, byHand, project.getVersion(), String.join(",", pom.activeProfiles()));
    }

    /** Whether an output that no execution writes now is still somebody's. */
    private boolean isSpared(Path path, Entry entry, Map<Path, Entry> wanted) {
        Entry now = entry(entry.kind(), entry.classifier(), entry.byHand());
        return switch (entry.kind()) {
            case CLASSPATH -> entry.byHand() && isNamed(path);
            case ZIP -> !entry.version().equals(now.version()) || isStillPackaged(entry, wanted);
            case FOLDER -> {
                boolean otherBuild = !entry.equals(now);
                yield (otherBuild && !path.startsWith(pom.built("")))
                        || ((entry.byHand() || !entry.profiles().equals(now.profiles())) && isNamed(path))
                        || !typedFolders().isEmpty()
                        || isInput(path)
                        || awaitsTheLock(path)
                        || OutputConflicts.isAnotherModules(session, project, path);
            }
        };
    }

    private boolean isStillPackaged(Entry zip, Map<Path, Entry> wanted) {
        boolean renamed = wanted.values().stream()
                .anyMatch(
                        other -> other.kind() == Kind.ZIP && other.classifier().equals(zip.classifier()));
        Stream<Declaration> zipping = (zip.byHand() ? pom.all() : pom.declared("package")).stream();
        Stream<Declaration> packing = (zip.byHand() ? pom.all() : pom.declared("npm")).stream();
        return !renamed
                && (zipping.anyMatch(declared ->
                                declared.flag("skip") || zips(declared).anyMatch(zip.classifier()::equals))
                        || packing.anyMatch(declared -> declared.npmClassifier().equals(zip.classifier())));
    }

    /** Whether any goal, given any of the pom's configurations, would use this folder. */
    private boolean isNamed(Path path) {
        return pom.all().stream()
                .anyMatch(declared -> WRITING_GOALS.stream()
                        .anyMatch(goal -> folders(goal, declared, true).containsKey(path)));
    }

    /** When the last world is taken out, the goal {@code worlds} holds that to the lock before the folder goes. */
    private boolean awaitsTheLock(Path folder) {
        return !pom.goal().equals("worlds")
                && pom.declared("worlds").stream()
                        .anyMatch(declared -> declared.worldsDirectory().equals(folder));
    }

    private boolean isInput(Path folder) {
        return pom.all().stream()
                .flatMap(declared -> Stream.concat(
                        Stream.of("configFile", "baseline", "canon")
                                .flatMap(name -> declared.text(name).stream())
                                .filter(text -> !text.contains(":"))
                                .map(text -> pom.resolvePath("path", text)),
                        PomConfig.keptPath(declared).stream()))
                .anyMatch(input -> input.startsWith(folder));
    }

    /** Folders that a {@code -D} chose. They are exports: no setting of the pom's asked for them, or gave way to them. */
    private List<Path> typedFolders() {
        return pom.all().stream()
                .flatMap(declared -> Stream.of("outputDirectory", "worldsDirectory")
                        .filter(name -> declared.text(name)
                                .filter(pom::isFromCommandLine)
                                .isPresent())
                        .flatMap(name -> declared.path(name).stream()))
                .toList();
    }

    /** Where a build that kept no ledger may have left something. Its records still tell whether it did. */
    private Map<Path, Entry> unlisted() {
        Map<Path, Entry> found = new TreeMap<>();
        for (File folder : Objects.requireNonNullElse(pom.classes().toFile().listFiles(), new File[0])) {
            found.put(folder.toPath(), entry(Kind.CLASSPATH, folder.getName(), true));
        }
        found.put(pom.built("worlds"), entry(Kind.FOLDER, "worlds", true));
        found.keySet().removeIf(folder -> !Files.exists(folder.resolve("manifest.json")));
        return found;
    }

    private boolean remove(Path path, Kind kind) {
        if (kind == Kind.ZIP) {
            return OutputFolder.removeZip(path, pom.state());
        }
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (OutputFolder folder = pom.open(path)) {
            return folder.remove();
        }
    }

    /** The jar plugin looks for newer files, and misses deleted ones. The mark lasts until a build gets as far as the jar. */
    private void rebuildJar(boolean classpathShrank) {
        Path mark = pom.state().resolve("classpath-shrank");
        try {
            if (classpathShrank) {
                Files.writeString(mark, "A jar that is older than this file holds too much.\n");
            }
            if (Files.exists(mark)) {
                File jar = new File(pom.built("").toFile(), project.getBuild().getFinalName() + ".jar");
                if (jar.lastModified() > mark.toFile().lastModified()) {
                    Files.delete(mark);
                } else {
                    project.getProperties().setProperty("maven.jar.forceCreation", "true");
                    project.getProperties().setProperty("jar.forceCreation", "true"); // before the jar plugin's 3.0
                }
            }
        } catch (IOException e) {
            throw new GalaxyException("Cannot write " + mark + ": " + e.getMessage(), e);
        }
    }
}
