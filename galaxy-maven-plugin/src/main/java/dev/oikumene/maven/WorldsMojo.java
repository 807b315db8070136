package dev.oikumene.maven;

import dev.oikumene.OutputFolder;
import dev.oikumene.Worlds;
import dev.oikumene.config.SqlConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.maven.config.PomConfig;
import dev.oikumene.maven.incremental.BuildInputs;
import dev.oikumene.maven.incremental.Leftovers;
import dev.oikumene.maven.incremental.LockGuard;
import dev.oikumene.maven.incremental.OutputConflicts;
import dev.oikumene.maven.incremental.RecentGalaxy;
import dev.oikumene.model.Hashes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.codehaus.plexus.build.BuildContext;

/** Generates the surfaces of the planets named in the pom into {@code target/worlds}: those that are not up to date. */
@Mojo(name = "worlds", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class WorldsMojo extends GeneratingMojo {
    private final BuildContext ide;

    @Inject
    WorldsMojo(BuildContext ide) {
        this.ide = ide;
    }

    @Override
    void run(Pom pom) {
        OutputConflicts.folders(session, project, pom);
        OutputConflicts.classifiers(pom.unskipped("worlds"));
        List<Declaration> declarations = active(pom.running("worlds", "generate"));
        declarations.forEach(this::generate);
        new Leftovers(session, project, pom).sweep(declarations, getLog()).forEach(path -> ide.refresh(path.toFile()));
    }

    private void generate(Declaration declared) {
        PomConfig.requireKnownKeys(declared);
        List<WorldConfig> configs = PomConfig.worlds(declared);
        Path path = declared.worldsDirectory();
        if (configs.isEmpty()) {
            if (Files.exists(path.resolve("manifest.json"))) {
                LockGuard.enforce(
                        declared, declared.worldsClassifier(), new Hashes(new TreeMap<>()), Map.of(), getLog());
            }
            getLog().info("The pom names no worlds");
            return;
        }
        Map<String, String> galaxyInputs = new HashMap<>();
        SqlConfig sql = PomConfig.sql(declared);
        Worlds worlds = PomConfig.withCanon(
                Worlds.of(configs, () -> RecentGalaxy.in(declared.existingGalaxy(), galaxyInputs))
                        .with(sql),
                declared);
        String galaxy = "";
        if (configs.stream().anyMatch(config -> config.system() != null)) {
            try (OutputFolder source = declared.pom().open(declared.existingGalaxy())) {
                galaxyInputs.putAll(source.inputs());
                galaxy = BuildInputs.planetsOf(source.hashes(), declared.outputDirectory());
            }
        }
        Map<String, String> inputs = BuildInputs.of(worlds, galaxy);
        if (!galaxy.isEmpty()) {
            BuildInputs.addInheritedNames(worlds, declared.outputDirectory(), inputs);
        }
        Optional.ofNullable(sql.tablePrefix())
                .or(() -> Optional.ofNullable(galaxyInputs.get("sql.tablePrefix")))
                .ifPresent(prefix -> inputs.put(BuildInputs.TABLE_PREFIX, prefix));
        Consumer<Hashes> lock =
                hashes -> LockGuard.enforce(declared, declared.worldsClassifier(), hashes, worlds.values(), getLog());
        try (OutputFolder folder = declared.pom().open(path)) {
            List<String> reasons = declared.reasonsToWrite(folder, inputs);
            if (reasons.isEmpty()) {
                lock.accept(folder.hashes());
                getLog().info("Worlds are up to date: " + path);
            } else {
                BuildLog.reasons(getLog(), "Generating worlds", reasons);
                folder.write(worlds, inputs, declared.flag("force"), lock, BuildLog.stages(getLog(), 22));
                getLog().info("Content hash " + folder.hashes().contentHash());
                getLog().info("Wrote " + path.resolve("index.html"));
                ide.refresh(path.toFile());
            }
            declared.mirrorToClasspath(folder, declared.worldsClassifier()).ifPresent(ide::refresh);
        }
    }
}
