package dev.oikumene.maven.config;

import dev.oikumene.Worlds;
import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.config.SqlConfig;
import dev.oikumene.config.WorldConfig;
import dev.oikumene.model.Canon;
import dev.oikumene.model.GalaxyException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** A declaration as the engine's configuration. */
public final class PomConfig {
    private static final String INVALID = "The galaxy's configuration is not valid:";

    private PomConfig() {}

    /** The config file, then {@code -Dgalaxy.seed}, then the pom's elements: the later wins. */
    public static GalaxyConfig read(Declaration declared, Log log) {
        return read(declared, log, file -> {});
    }

    /** {@code watcher} hears of each file before it is read. */
    public static GalaxyConfig read(Declaration declared, Log log, Consumer<Path> watcher) {
        Set<String> known = declared.pom().parameterNames();
        ConfigBuilder<GalaxyConfig> builder = GalaxyConfig.builder()
                .relativeTo(declared.pom().basedir())
                .suggesting(known)
                .watchedBy(watcher)
                .reportingTo(log::info);
        XmlConfig<GalaxyConfig> xml = new XmlConfig<>(declared.pom(), builder);
        xml.attempt(() -> declared.path("configFile").ifPresent(builder::file));
        xml.attempt(() -> seed(declared, builder, log));
        Set<String> sections = GalaxyConfig.parameters().stream()
                .map(parameter -> parameter.path().split("\\.", 2)[0])
                .collect(Collectors.toSet());
        return xml.children(declared.xml(), declared.shared(), name -> sections.contains(name) || !known.contains(name))
                .build(INVALID);
    }

    /** False for a config file that is known to have no seed, such as one that only lists worlds. */
    static boolean mayHoldSeed(Path configFile) {
        try {
            GalaxyConfig.builder().file(configFile).unset("canon").build();
            return true;
        } catch (GalaxyException e) {
            return e.problems().stream().noneMatch(problem -> problem.startsWith("seed is missing"));
        }
    }

    /** The {@code sql} section alone, for worlds, which need no seed. */
    public static SqlConfig sql(Declaration declared) {
        return section(declared, "sql").sql();
    }

    /** Worlds with their declaration's canon, which may also name those of the pom's other executions. */
    public static Worlds withCanon(Worlds worlds, Declaration declared) {
        // Canon names only what continents have. A module that just inherits the path need not have the file.
        boolean unneeded = worlds.configs().isEmpty()
                || (declared.pom().reactor().hasOthers()
                        && !declared.generates()
                        && worlds.configs().stream().allMatch(world -> world.continent() == null));
        Canon canon = unneeded ? null : section(declared, "canon").canon();
        return canon == null
                ? worlds
                : worlds.with(
                        canon,
                        declared.pom().declared("worlds").stream()
                                .flatMap(other -> worlds(other).stream())
                                .map(WorldConfig::id)
                                .toArray(String[]::new));
    }

    /** Where {@code keep.release} points if it is a path. Empty too if the goals that use it would refuse it. */
    public static Optional<Path> keptPath(Declaration declared) {
        try {
            return Optional.ofNullable(section(declared, "keep").keep().release())
                    .map(named -> keptPath(declared, named.strip()));
        } catch (GalaxyException reportedElsewhere) {
            return Optional.empty();
        }
    }

    /** A path is relative to the pom or the config file that holds it. */
    static Path keptPath(Declaration declared, String named) {
        Path inPom = declared.pom().resolvePath("keep.release", named);
        Xpp3Dom keep = declared.xml().getChild("keep");
        return keep != null && keep.getChild("release") != null
                ? inPom
                : declared.path("configFile")
                        .map(file -> file.resolveSibling(named).normalize())
                        .orElse(inPom);
    }

    /** A configuration in which only one section is sure to be right. It spares reading the canon. */
    private static GalaxyConfig section(Declaration declared, String name) {
        ConfigBuilder<GalaxyConfig> builder =
                GalaxyConfig.builder().relativeTo(declared.pom().basedir());
        XmlConfig<GalaxyConfig> xml = new XmlConfig<>(declared.pom(), builder);
        xml.attempt(() -> declared.path("configFile").ifPresent(builder::file));
        builder.set("seed", "not needed");
        Stream.of("canon", "keep").filter(costly -> !costly.equals(name)).forEach(builder::unset);
        return xml.children(declared.xml(), declared.shared(), name::equals).build(INVALID);
    }

    /** For goals that need no parameters. Maven 3.8 would pass over a misspelt element in silence. */
    public static void requireKnownKeys(Declaration declared) {
        Set<String> known = declared.pom().parameterNames();
        if (Arrays.stream(declared.xml().getChildren()).anyMatch(child -> !known.contains(child.getName()))) {
            new XmlConfig<>(
                            declared.pom(),
                            GalaxyConfig.builder().suggesting(known).set("seed", "not needed"))
                    .children(declared.xml(), declared.shared(), name -> !known.contains(name))
                    .build(INVALID);
        }
    }

    /** The pom's worlds, or else the config file's. Any other element of {@code <worlds>} applies to them all. */
    public static List<WorldConfig> worlds(Declaration declared) {
        Xpp3Dom all = Objects.requireNonNullElse(declared.xml().getChild("worlds"), new Xpp3Dom("worlds"));
        List<XmlConfig<WorldConfig>> worlds = new ArrayList<>();
        for (Xpp3Dom world : all.getChildren("world")) {
            worlds.add(withShared(declared, WorldConfig.builder().set("edition", edition(declared)), all)
                    .children(world, null, name -> true));
        }
        if (worlds.isEmpty()) {
            declared.path("configFile")
                    .map(file -> WorldConfig.listedIn(file, edition(declared)))
                    .orElse(List.of())
                    .forEach(builder -> worlds.add(withShared(declared, builder, all)));
        }
        if (worlds.isEmpty() && all.getChildCount() > 0) {
            throw new GalaxyException("worlds holds <" + all.getChild(0).getName() + ">, but no <world>.");
        }
        List<WorldConfig> configs = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        List<Throwable> causes = new ArrayList<>();
        for (int index = 0; index < worlds.size(); index++) {
            String label = "world " + (index + 1) + ": ";
            try {
                configs.add(worlds.get(index).build(label));
            } catch (GalaxyException e) {
                e.problems().forEach(problem -> problems.add(label + problem));
                causes.add(e);
            }
        }
        if (!problems.isEmpty()) {
            throw new GalaxyException("The worlds' configuration is not valid:", problems, causes);
        }
        return configs;
    }

    private static int edition(Declaration declared) {
        return section(declared, "edition").edition();
    }

    private static XmlConfig<WorldConfig> withShared(
            Declaration declared, ConfigBuilder<WorldConfig> builder, Xpp3Dom all) {
        return new XmlConfig<>(declared.pom(), builder.suggesting(List.of("world")))
                .children(all, null, name -> !name.equals("world"));
    }

    private static void seed(Declaration declared, ConfigBuilder<GalaxyConfig> builder, Log log) {
        Optional<String> seed;
        try {
            seed = declared.text("seed");
        } catch (GalaxyException e) {
            builder.set("seed", "not missing, only wrong");
            throw e;
        }
        seed.ifPresent(text -> builder.set("seed", text));
        declared.pom()
                .commandLine("galaxy.seed")
                .filter(given -> !seed.equals(Optional.of(given)))
                .ifPresent(
                        given -> log.warn(
                                "-Dgalaxy.seed=" + given + " is ignored, because the pom's <seed>" + seed.orElse("")
                                        + "</seed> wins. To allow it, write <seed>${galaxy.seed}</seed> and define that property."));
    }
}
