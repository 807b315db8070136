package dev.oikumene;

import dev.oikumene.artifact.chart.GalaxyReader;
import dev.oikumene.artifact.chart.GalaxyWriter;
import dev.oikumene.artifact.chart.UpgradeSql;
import dev.oikumene.artifact.npm.NpmPackage;
import dev.oikumene.artifact.worlds.WorldsCheck;
import dev.oikumene.artifact.worlds.WorldsUpgrade;
import dev.oikumene.artifact.worlds.WorldsWriter;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.format.sql.SqlScript;
import dev.oikumene.galaxy.release.Comparison;
import dev.oikumene.kernel.Parallel;
import dev.oikumene.kernel.ValueChanges;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Progress;
import dev.oikumene.model.Release;
import dev.oikumene.store.Archive;
import dev.oikumene.store.OutputDirectory;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.view.diff.DiffPicture;
import dev.oikumene.view.diff.DiffReport;
import dev.oikumene.view.diff.WorldsReport;
import dev.oikumene.view.survey.ContactSheet;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A folder that holds one artifact. Its content is replaced as a whole or not at all, files that it did not write are
 * kept, and it remembers the inputs that it was written from. While it is open, other processes wait for it.
 */
public final class OutputFolder implements AutoCloseable {

    private final OutputDirectory directory;

    private OutputFolder(OutputDirectory directory) {
        this.directory = directory;
    }

    /** {@code stateFolder} keeps the record of what was written. It must lie outside the folder, and may serve several. */
    public static OutputFolder open(Path folder, Path stateFolder) {
        return new OutputFolder(OutputDirectory.open(folder, stateFolder));
    }

    /**
     * Why the folder would have to be written again for these named inputs: those that changed, or files that were
     * edited or deleted. Empty if it is up to date.
     *
     * @throws GalaxyException if the folder holds something else than an artifact
     */
    public List<String> whyStale(Map<String, String> inputs) {
        directory.requireOurs();
        return directory.whyStale(inputs);
    }

    /** The inputs that the folder was last written from; empty if there is no record. */
    public Map<String, String> inputs() {
        return Collections.unmodifiableMap(directory.inputs());
    }

    /** The hashes of the artifact in the folder. */
    public Hashes hashes() {
        return directory.hashes().orElseGet(() -> {
            try (StoredArtifact artifact = StoredArtifact.open(directory.path())) {
                return artifact.manifest().hashes();
            }
        });
    }

    public void write(Galaxy galaxy, Release release) {
        write(galaxy, release, Map.of(), Progress.SILENT);
    }

    /**
     * Writes a galaxy, and records {@code inputs} for {@link #whyStale}. If only inputs whose names start with "canon"
     * have changed, files that show no changed layer are kept without being made again.
     */
    public void write(Galaxy galaxy, Release release, Map<String, String> inputs, Progress progress) {
        Map<String, String> others = new TreeMap<>(inputs);
        others.keySet().removeIf(name -> name.startsWith("canon"));
        progress.stage(
                "output",
                () -> directory.replace(
                        inputs, files -> GalaxyWriter.write(files, galaxy.versioned(release), others.toString())),
                SqlScript.Footprint::describeWithSize);
    }

    public void write(Worlds worlds) {
        write(worlds, worlds.values(), true, hashes -> {}, Progress.SILENT);
    }

    /**
     * Writes worlds. Unless {@code force} is set, a world whose files are intact is kept as it is, if no input has
     * changed whose name starts with its id and a dot, or has no dot at all.
     *
     * @param approval sees the hashes before the folder is touched, and throws to refuse them
     */
    public void write(
            Worlds worlds, Map<String, String> inputs, boolean force, Consumer<Hashes> approval, Progress progress) {
        Set<String> changed = ValueChanges.names(directory.inputs(), inputs);
        directory.replace(inputs, files -> {
            WorldsWriter writer = new WorldsWriter(files, progress);
            approval.accept(worlds.write(
                    writer,
                    id -> !force
                            && changed.stream().allMatch(name -> name.contains(".") && !name.startsWith(id + "."))
                            && writer.keep(id, directory)));
            return files;
        });
    }

    /**
     * Writes how a galaxy differs from a baseline: {@code report.md}, its picture, and the {@code sql/} that upgrades a
     * database from exactly that baseline.
     *
     * @param release the version that {@code current} is to have
     * @return a summary for people to read, a sentence a line
     */
    public List<String> writeDiff(Galaxy baseline, Galaxy current, Release release) {
        return writeDiff(baseline, current, release, null, null);
    }

    /**
     * The same for a galaxy and its worlds. Each path is the folder or zip of a worlds artifact, or null for a release
     * that has none.
     */
    public List<String> writeDiff(
            Galaxy baseline,
            Galaxy current,
            Release release,
            @Nullable Path baselineWorlds,
            @Nullable Path currentWorlds) {
        Comparison comparison = Comparison.of(
                baseline.versioned(baseline.release().orElse(Release.of("unreleased"))), current.versioned(release));
        return directory.replace(Map.of(), files -> {
            SqlScript.Footprint upgrade = UpgradeSql.write(files, comparison);
            String report = DiffReport.markdown(comparison, upgrade);
            List<String> summary = new ArrayList<>(List.of(DiffReport.summary(comparison)));
            if (baselineWorlds != null || currentWorlds != null) {
                WorldsReport worlds = WorldsUpgrade.write(files, baselineWorlds, currentWorlds, upgrade.files())
                        .report();
                report += worlds.markdown();
                summary.add(worlds.summary());
                upgrade = upgrade.plus(worlds.upgrade());
            }
            summary.add("Upgrade: " + upgrade.describe());
            files.write(DiffReport.FILE, report);
            files.write(DiffReport.PICTURE, DiffPicture.png(comparison));
            files.seal("diff", current.hashes());
            return List.copyOf(summary);
        });
    }

    /** The same for worlds that have no galaxy beside them. */
    public List<String> writeDiff(Path baselineWorlds, @Nullable Path currentWorlds) {
        return directory.replace(Map.of(), files -> {
            WorldsUpgrade.Written written = WorldsUpgrade.write(files, baselineWorlds, currentWorlds, 0);
            WorldsReport worlds = written.report();
            files.write(DiffReport.FILE, worlds.markdown().stripLeading());
            files.seal("diff", written.hashes());
            return List.of(worlds.summary(), "Upgrade: " + worlds.upgrade().describe());
        });
    }

    /**
     * Sketches a galaxy for each value of one parameter, which may be "seed", and writes a contact sheet of them as
     * {@code index.html}. {@code progress} hears of each by its value, with its figures.
     */
    public void writeSurvey(GalaxyConfig base, String parameter, List<String> values, Progress progress) {
        List<GalaxyConfig> variants =
                values.stream().map(value -> base.with(parameter, value)).toList();
        List<ContactSheet.Tile> tiles = Parallel.map(
                values.size(),
                index -> progress.stage(
                        values.get(index),
                        () -> tile(values.get(index), variants.get(index)),
                        ContactSheet.Tile::summary));
        Hashes none = new Hashes(new TreeMap<>());
        directory.replace(Map.of(), files -> {
            files.write("index.html", ContactSheet.page(parameter, tiles));
            files.seal("survey", none);
            return files;
        });
    }

    private static ContactSheet.Tile tile(String label, GalaxyConfig config) {
        try {
            return ContactSheet.tile(label, GalaxyPipeline.sketch(config));
        } catch (GalaxyException e) {
            return ContactSheet.refused(label, e.problems().get(0));
        }
    }

    /**
     * Extracts a released artifact, once its files and its content have proved to have the manifest's hashes.
     *
     * @param approval sees those hashes first, and throws to refuse them
     */
    public void unpack(Path zip, Consumer<Hashes> approval, Map<String, String> inputs) {
        try (StoredArtifact artifact = StoredArtifact.open(zip)) {
            artifact.requireOnlyListed();
            approval.accept(artifact.manifest().hashes());
            if (artifact.manifest().kind().equals(WorldsWriter.KIND)) {
                WorldsCheck.check(artifact);
            } else {
                GalaxyReader.read(artifact);
            }
            fill(artifact, inputs);
        }
    }

    /** Makes this folder a copy of the artifact in another, without any stranger's files, unless it is one already. */
    public void mirror(OutputFolder source) {
        if (!whyStale(source.inputs()).isEmpty() || !directory.hasSameManifestAs(source.directory)) {
            try (StoredArtifact artifact = StoredArtifact.open(source.directory.path())) {
                fill(artifact, source.inputs());
            }
        }
    }

    private void fill(StoredArtifact artifact, Map<String, String> inputs) {
        directory.replace(inputs, files -> {
            artifact.copyTo(files);
            return artifact;
        });
    }

    /**
     * Zips the artifact, with the same bytes for the same files and time.
     *
     * @return false if the zip was up to date and was left alone
     */
    public boolean zip(Path file, Instant timestamp) {
        return Archive.update(directory, file, timestamp);
    }

    /**
     * Packs this galaxy as an npm package, with the same bytes for the same content. The name and the version must be
     * valid for npm.
     *
     * @param worlds those that go with it, or null
     * @param inputs what else should make it be written again
     * @return false if the file was up to date and was left alone
     */
    public boolean npm(
            Path file, String name, String version, @Nullable OutputFolder worlds, Map<String, String> inputs) {
        return new NpmPackage(name, version).update(file, directory, worlds == null ? null : worlds.directory, inputs);
    }

    /**
     * Deletes the files that were written here, and the folder too unless it holds others.
     *
     * @return false if there is no record of any, and nothing was deleted
     */
    public boolean remove() {
        return directory.remove();
    }

    /**
     * Deletes a file that {@link #zip} or {@link #npm} wrote from a folder with this state folder.
     *
     * @return false if the file is not that zip any more, and was left alone
     */
    public static boolean removeZip(Path file, Path stateFolder) {
        return Archive.remove(file, stateFolder);
    }

    @Override
    public void close() {
        directory.close();
    }
}
