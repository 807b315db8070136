package dev.oikumene;

import dev.oikumene.artifact.worlds.WorldsCheck;
import dev.oikumene.artifact.worlds.WorldsWriter;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.SqlConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.config.canon.ParsedCanon;
import dev.oikumene.kernel.Lazy;
import dev.oikumene.model.Canon;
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
import org.jspecify.annotations.Nullable;

/** A list of worlds to make. {@link OutputFolder} writes them. */
public final class Worlds {
    private static final int MOST_WORLDS = 64;

    private final List<WorldConfig> configs;
    private final Lazy<Galaxy> galaxy;
    private final SqlConfig sql;
    private final @Nullable ParsedCanon canon;

    private Worlds(List<WorldConfig> configs, Supplier<Galaxy> galaxy, SqlConfig sql, @Nullable ParsedCanon canon) {
        this.canon = canon;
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
                configs.stream().map(config -> config.with("id", config.id())).toList(),
                galaxy,
                new SqlConfig(null),
                null);
    }

    /** The same worlds with these settings for their SQL. Without a prefix, they take their galaxy's, if they use one. */
    public Worlds with(SqlConfig sql) {
        GalaxyConfig checked = GalaxyConfig.of("any");
        return new Worlds(
                configs,
                galaxy::get,
                sql.prefix().isEmpty()
                        ? checked.sql()
                        : checked.with("sql.tablePrefix", sql.prefix()).sql(),
                canon);
    }

    /**
     * The same worlds with the names that this canon gives their places. If one of them has a system, they also take
     * those of their galaxy's canon, but these win.
     *
     * @param elsewhere the ids of other worlds that the canon may name
     * @throws GalaxyException if the canon has mistakes, such as an unknown world
     */
    public Worlds with(Canon canon, String... elsewhere) {
        ParsedCanon parsed = ParsedCanon.of(canon);
        WorldsCanon.require(parsed, configs, List.of(elsewhere));
        return new Worlds(configs, galaxy::get, sql, parsed);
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

    /** Every world's parameters, as {@code <id>.<path>}, and each name from {@link #with(Canon, String...)} as {@code <id>.canon towns.3}. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        configs.forEach(config ->
                config.values().forEach((path, value) -> values.put(config.id() + "." + path, value)));
        for (WorldConfig config : configs) {
            ParsedCanon.of(canon)
                    .decisions(config.id())
                    .forEach((place, name) -> values.put(config.id() + ".canon " + place, name));
        }
        return values;
    }

    /** Generates all the worlds, only to learn their hashes. */
    public Hashes hashes(Progress progress) {
        return write(new WorldsWriter(OutputFiles.discarded(), progress), id -> false);
    }

    Hashes write(WorldsWriter writer, Predicate<String> kept) {
        Lazy<List<ParsedCanon>> canons = new Lazy<>(() -> List.of(galaxysCanon(), ParsedCanon.of(canon)));
        for (WorldConfig config : configs) {
            try {
                if (!kept.test(config.id())) {
                    Optional<Placement> placement = Optional.ofNullable(config.system())
                            .map(system -> Placement.find(config, galaxy.get().content()));
                    writer.write(
                            placement
                                    .map(Placement::world)
                                    .orElseGet(() -> World.standalone(config))
                                    .named(
                                            WorldsCanon.names(config.id(), canons.get()),
                                            WorldsCanon.forbidden(canons.get())),
                            placement,
                            tablePrefix());
                }
            } catch (GalaxyException e) {
                throw new GalaxyException("World \"" + config.id() + "\": " + e.getMessage(), e);
            }
        }
        return writer.seal();
    }

    /** A released galaxy's canon is not the caller's to mend, and may name worlds that only others make. */
    private ParsedCanon galaxysCanon() {
        if (configs.stream().allMatch(config -> config.system() == null)) {
            return ParsedCanon.of(null);
        }
        ParsedCanon inherited = ParsedCanon.of(galaxy.get().config().canon());
        if (canon == null && galaxy.get().release().isEmpty()) {
            WorldsCanon.require(inherited, configs, List.of());
        }
        return inherited;
    }

    private String tablePrefix() {
        boolean inherited = sql.prefix().isEmpty() && configs.stream().anyMatch(config -> config.system() != null);
        return (inherited ? galaxy.get().config().sql() : sql).prefix();
    }
}
