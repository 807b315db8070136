package dev.oikumene;

import dev.oikumene.artifact.worlds.WorldsCheck;
import dev.oikumene.artifact.worlds.WorldsWriter;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.SqlConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Hashes;
import dev.oikumene.model.Progress;
import dev.oikumene.store.OutputFiles;
import dev.oikumene.store.StoredArtifact;
import dev.oikumene.world.Placement;
import dev.oikumene.world.World;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A list of worlds to make. {@link OutputFolder} writes them. */
public final class Worlds {
    private static final int MOST_WORLDS = 64;

    private final List<WorldConfig> configs;
    private final Lazy<Galaxy> galaxy;
    private final SqlConfig sql;

    private Worlds(List<WorldConfig> configs, Supplier<Galaxy> galaxy, SqlConfig sql) {
        this.sql = sql;
        this.configs = configs;
        this.galaxy = new Lazy<>(galaxy);
    }

    /** {@code galaxy} is asked only when a world that has a system must be made. */
    public static Worlds of(List<WorldConfig> configs, Supplier<Galaxy> galaxy) {
        if (configs.size() > MOST_WORLDS) {
            throw new GalaxyException("There are " + configs.size() + " worlds; the limit is " + MOST_WORLDS + ".");
        }
        Set<String> ids = new HashSet<>();
        for (WorldConfig config : configs) {
            if (!ids.add(config.id())) {
                throw new GalaxyException("Two worlds have the id \"" + config.id() + "\".");
            }
        }
        return new Worlds(
                configs.stream().map(config -> config.with("id", config.id())).toList(), galaxy, new SqlConfig(null));
    }

    /** The same worlds with these settings for their SQL. Without a prefix, they take their galaxy's, if they use one. */
    public Worlds with(SqlConfig sql) {
        GalaxyConfig checked = GalaxyConfig.of("any");
        return new Worlds(
                configs,
                galaxy::get,
                sql.prefix().isEmpty()
                        ? checked.sql()
                        : checked.with("sql.tablePrefix", sql.prefix()).sql());
    }

    /**
     * Reads a worlds artifact from its folder or zip, and proves its hashes and each product's invariants.
     *
     * @return the worlds' ids
     * @throws GalaxyException that lists what does not hold
     */
    public static List<String> check(Path folderOrZip) {
        try (StoredArtifact artifact = StoredArtifact.open(folderOrZip)) {
            return WorldsCheck.check(artifact);
        }
    }

    public List<WorldConfig> configs() {
        return configs;
    }

    /** Every world's parameters, as {@code <id>.<path>}. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        configs.forEach(config ->
                config.values().forEach((path, value) -> values.put(config.id() + "." + path, value)));
        return values;
    }

    /** Generates all the worlds, only to learn their hashes. */
    public Hashes hashes(Progress progress) {
        return write(new WorldsWriter(OutputFiles.discarded(), progress), id -> false);
    }

    Hashes write(WorldsWriter writer, Predicate<String> kept) {
        for (WorldConfig config : configs) {
            try {
                if (!kept.test(config.id())) {
                    Optional<Placement> placement = Optional.ofNullable(config.system())
                            .map(system -> Placement.find(config, galaxy.get().content()));
                    writer.write(
                            placement.map(Placement::world).orElseGet(() -> World.standalone(config)),
                            placement,
                            tablePrefix());
                }
            } catch (GalaxyException e) {
                throw new GalaxyException("World \"" + config.id() + "\": " + e.getMessage(), e);
            }
        }
        return writer.seal();
    }

    private String tablePrefix() {
        boolean inherited = sql.prefix().isEmpty() && configs.stream().anyMatch(config -> config.system() != null);
        return (inherited ? galaxy.get().config().sql() : sql).prefix();
    }
}
