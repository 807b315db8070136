package dev.oikumene.artifact.npm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oikumene.artifact.chart.GalaxyReader;
import dev.oikumene.artifact.chart.GalaxyWriter;
import dev.oikumene.artifact.worlds.WorldsWriter;
import dev.oikumene.format.json.Json;
import dev.oikumene.galaxy.release.VersionedChart;
import dev.oikumene.kernel.Resources;
import dev.oikumene.store.Archive;
import dev.oikumene.store.OutputDirectory;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.store.Tarball;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The files of a game's npm package: the code, its declarations, the loader, the galaxy, and its worlds' JSON and SQL. */
public record NpmPackage(String name, String version) {
    private static final String COMMAND = "galaxy-d1";
    private static final List<String> COMMAND_MODULES = List.of(
            COMMAND,
            "failure",
            "find-wrangler",
            "holdings",
            "load",
            "options",
            "plan",
            "scripts",
            "sql-file",
            "status",
            "wording",
            "wrangler");

    /** Writes the package unless it is up to date, and tells whether it did. */
    public boolean update(
            Path file, OutputDirectory galaxy, @Nullable OutputDirectory worlds, Map<String, String> more) {
        Map<String, String> inputs = new TreeMap<>(more);
        inputs.put("npm package", name + "@" + version);
        return Archive.update(worlds == null ? List.of(galaxy) : List.of(galaxy, worlds), file, inputs, out -> {
            try (StoredArtifact stored = StoredArtifact.open(galaxy.path());
                    StoredArtifact surfaces = worlds == null ? null : StoredArtifact.open(worlds.path());
                    Tarball tarball = new Tarball(out, "package")) {
                stored.requireKind(GalaxyWriter.KIND);
                if (GalaxyWriter.isCurrent(stored)) {
                    write(tarball, stored, surfaces);
                } else {
                    writeRenewed(tarball, stored, surfaces, galaxy.stateFolder());
                }
            }
        });
    }

    /** A galaxy of an earlier release lacks files and tables that the code needs. Written again, it has the same hashes. */
    private void writeRenewed(Tarball tarball, StoredArtifact galaxy, @Nullable StoredArtifact worlds, Path state)
            throws IOException {
        VersionedChart content = GalaxyReader.read(galaxy);
        try (OutputDirectory scratch = OutputDirectory.open(state.resolveSibling("galaxy-renewed"), state)) {
            try {
                scratch.replace(Map.of(), files -> GalaxyWriter.write(files, content, ""));
                try (StoredArtifact renewed = StoredArtifact.open(scratch.path())) {
                    write(tarball, renewed, worlds);
                }
            } finally {
                scratch.remove();
            }
        }
    }

    private void write(Tarball tarball, StoredArtifact galaxy, @Nullable StoredArtifact worlds) throws IOException {
        String metadata = galaxy.read("metadata.json", in -> new String(in.readAllBytes(), UTF_8));
        String contentHash = galaxy.manifest().hashes().contentHash();
        tarball.add("package.json", new String(descriptor(contentHash), UTF_8));
        tarball.add("README.md", resource("README.md").replace("{{name}}", name));
        tarball.add("index.mjs", resource("index.mjs.template"));
        tarball.add("index.d.mts", declarations());
        for (Map.Entry<String, String> module : NpmModules.of(GalaxyReader.config(galaxy), contentHash, metadata)
                .entrySet()) {
            tarball.add("lib/" + module.getKey() + ".mjs", module.getValue());
        }
        for (String module : COMMAND_MODULES) {
            tarball.add("bin/" + module + ".mjs", resource("bin/" + module + ".mjs"));
        }
        tarball.add("galaxy/", galaxy, path -> true);
        if (worlds != null) {
            worlds.requireKind(WorldsWriter.KIND);
            tarball.add("worlds/", worlds, path -> {
                String inWorld = path.substring(path.indexOf('/') + 1);
                return inWorld.startsWith("sql/") || FileTypes.OF_WORLDS.containsKey(inWorld);
            });
        }
    }

    private byte[] descriptor(String contentHash) {
        return Json.indented(json -> {
            json.writeStringField("name", name);
            json.writeStringField("version", version);
            json.writeStringField("description", "A galaxy made by galaxy-maven-plugin. Content hash " + contentHash);
            json.writeStringField("type", "module");
            json.writeBooleanField("sideEffects", false);
            json.writeStringField("main", "./index.mjs");
            json.writeStringField("types", "./index.d.mts");
            Json.strings(json, "bin", new TreeMap<>(Map.of(COMMAND, "bin/" + COMMAND + ".mjs")));
            Json.strings(
                    json,
                    "exports",
                    new TreeMap<>(Map.of(
                            ".", "./index.mjs",
                            "./galaxy/*", "./galaxy/*",
                            "./worlds/*", "./worlds/*",
                            "./package.json", "./package.json")));
        });
    }

    private static String declarations() {
        return resource("index.d.mts.template")
                .replace("{{files}}", FileTypes.members())
                .replace("{{rows}}", RowTypes.members())
                .replace("{{config}}", FileTypes.config())
                .replace("{{runtime}}", resource("runtime.d.mts"));
    }

    private static String resource(String name) {
        return Resources.text(NpmPackage.class, name);
    }
}
