package dev.oikumene.artifact.npm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.oikumene.Fixtures;
import dev.oikumene.Galaxy;
import dev.oikumene.Node;
import dev.oikumene.OutputFolder;
import dev.oikumene.Worlds;
import dev.oikumene.artifact.chart.Database;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.model.FrontierSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NpmPackageIT {
    private static final String IMPORT = "import type { Files, Rows } from \"my-game-data\";\n";

    @TempDir
    static Path game;

    private static Galaxy galaxy;
    private static Path worlds;
    private static Path installed;

    @BeforeAll
    static void install() throws Exception {
        Path canon = Files.writeString(game.resolve("canon.yaml"), """
                forbiddenNames: [Kevin]
                systems: [{at: [150, 150], add: true, name: Inn, tags: [inn], notes: Warm, starport: A}]
                """);
        galaxy = Galaxy.generate(Fixtures.smallConfig("npm").with("edition", 2).with("canon", canon));
        WorldConfig home = WorldConfig.builder()
                .set("id", "home")
                .set("edition", 2)
                .set("system", "capital")
                .set("globe.mapWidth", 128)
                .set("globe.detail", 0)
                .set("strategyMap.players", 2)
                .set("continent.rasterSize", 128)
                .build();
        worlds = game.resolve("worlds");
        try (OutputFolder folder = OutputFolder.open(worlds, game.resolve("state"))) {
            folder.write(Worlds.of(List.of(home), () -> galaxy));
        }
        installed = Fixtures.install(galaxy, worlds, game);
    }

    /** As literals, a field that the declarations lack is an error too. */
    @Test
    void theDeclarationsFitEveryFileAndRowAndRefuseMistakes() throws Exception {
        StringBuilder source = new StringBuilder(IMPORT);
        for (Path file : Fixtures.filesIn(installed)) {
            String path = installed.relativize(file).toString().replace('\\', '/');
            String key = path.replaceFirst("^(galaxy/|worlds/(home/)?)", "");
            if (key.equals("systems/" + galaxy.lookUp("Inn").id() + ".json")) {
                source.append(literal("Files[\"systems/<id>.json\"]", Files.readString(file)));
            } else if (key.equals("bodies.jsonl")) {
                source.append(literal(
                        "Files[\"bodies.jsonl\"]", Files.readAllLines(file).get(0)));
            } else if (key.matches("(?!systems/|schema/|package).*\\.json")) {
                source.append(literal("Files[\"" + key + "\"]", shortened(file)));
            }
        }
        Files.copy(Path.of("src/test/released/format-2/package.d.mts"), game.resolve("format-2.d.mts"));
        source.append("import * as now from \"my-game-data\"; now satisfies typeof import(\"./format-2.mjs\");\n");
        Files.writeString(game.resolve("data.mts"), source + rows());
        Files.copy(Path.of("src/test/js/package-use.mts"), game.resolve("use.mts"));
        for (String resolution : List.of("nodenext", "bundler")) {
            Files.writeString(game.resolve("tsconfig.json"), """
                    {"compilerOptions": {"strict": true, "noEmit": true, "types": [], "lib": ["es2020"], "target": "es2020",
                      "module": "%s", "moduleResolution": "%s"}, "files": ["data.mts", "use.mts"]}
                    """.formatted(
                            resolution.equals("bundler") ? "esnext" : resolution, resolution));
            Node.tool(game, Map.of(), "tsc", "-p", ".").succeeded();
        }
        assertThat(Files.readString(installed.resolve("index.d.mts"))).doesNotContainPattern("[:<|] ?(any|unknown)\\b");
    }

    private static String literal(String type, String json) {
        return "void (" + json.strip() + " satisfies " + type + ");\n";
    }

    private static String shortened(Path file) throws Exception {
        var json = Fixtures.json(file);
        json.forEach(value -> {
            while (value.isArray() && value.size() > 40) {
                ((ArrayNode) value).remove(value.size() - 1);
            }
        });
        return json.toString();
    }

    private static String rows() throws Exception {
        StringBuilder source = new StringBuilder();
        try (Database database = new Database()) {
            for (Path file : Fixtures.filesIn(installed)) {
                if (file.toString().endsWith(".sql")) {
                    database.apply(file);
                }
            }
            for (Map<String, Object> table : database.query("SELECT name FROM sqlite_schema WHERE type <> 'index'"
                    + " AND name NOT LIKE '%guard' AND name <> 'galaxy_schema'")) {
                String name = (String) table.get("name");
                String type = "Rows[\"" + name.replaceFirst("_live$", "") + "\"]";
                source.append("void ((row: ").append(type).append(") => row);\n");
                for (Map<String, Object> row : database.query("SELECT * FROM " + name + " LIMIT 3")) {
                    // D1 gives a blob as a list of bytes.
                    database.query("SELECT name FROM pragma_table_info('" + name + "') WHERE type = 'BLOB'")
                            .forEach(blob -> row.put((String) blob.get("name"), List.of(0)));
                    source.append(literal(type, new ObjectMapper().writeValueAsString(row)));
                }
            }
        }
        return source.toString();
    }

    @Test
    void aGamePaysOnlyForWhatItImports() throws Exception {
        assertThat(bundle("Cycles")).hasSizeLessThan(8_000);
        assertThat(bundle("metadata")).hasSizeLessThan(5_000);
        assertThat(bundle("RouteNetwork")).hasSizeLessThan(4_000);
        assertThat(bundle("Frontier")).hasSizeBetween(100_000, 300_000);
    }

    private static String bundle(String export) throws Exception {
        Files.writeString(game.resolve("entry.mjs"), "export { " + export + " } from \"my-game-data\";");
        return Node.tool(game, Map.of(), "esbuild", "entry.mjs", "--bundle", "--minify", "--format=esm")
                .succeeded();
    }

    @Test
    void theSameContentGivesTheSameBytes(@TempDir Path elsewhere) throws Exception {
        Fixtures.write(Galaxy.read(game.resolve("galaxy")), elsewhere);
        assertThat(Fixtures.npm(elsewhere, worlds)).hasSameBinaryContentAs(game.resolve("npm.tgz"));
    }

    @Test
    void aGalaxyOfTheFirstReleaseGetsAllThatTheCodeNeeds(@TempDir Path old) throws Exception {
        Path zip = Path.of("src/test/released/format-1/galaxy.zip");
        try (OutputFolder folder = Fixtures.open(old)) {
            folder.unpack(zip, hashes -> {}, Map.of());
        }
        Node.tool(old, Map.of(), "tar", "-xzf", Fixtures.npm(old, null).toString())
                .succeeded();
        Galaxy released = Galaxy.read(zip);
        assertThat(Galaxy.check(old.resolve("package/galaxy")).hashes()).isEqualTo(released.hashes());
        FrontierSystem system = released.frontier().within(900, 0, 0, 40).get(0);
        String script = "import { metadata, Frontier } from './package/index.mjs'; const f = Frontier.of(metadata);"
                + "console.log(f.name(f.within(900, 0, 0, 40)[0]))";
        assertThat(Node.tool(old, Map.of(), "node", "--input-type=module", "-e", script)
                        .succeeded())
                .isEqualToIgnoringNewLines(released.frontier().name(system));
        assertThat(old.resolve("galaxy-renewed")).doesNotExist();
    }
}
