package dev.oikumene.maven;

import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.config.GalaxyConfig;
import dev.oikumene.model.GalaxyException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Hands a declaration's elements to the engine as dotted paths, and gathers every problem into one message. */
final class PomConfig {
    private final Declaration declared;
    private final Set<String> known;
    private final ConfigBuilder<GalaxyConfig> builder;
    private final Set<String> problems = new LinkedHashSet<>();

    private PomConfig(Declaration declared) {
        this.declared = declared;
        known = declared.pom().parameterNames();
        builder = GalaxyConfig.builder().relativeTo(declared.pom().basedir()).suggesting(known);
    }

    /** The config file, then {@code -Dgalaxy.seed}, then the pom's elements: the later wins. */
    static GalaxyConfig read(Declaration declared, Log log) {
        PomConfig config = new PomConfig(declared);
        config.attempt(() -> declared.path("configFile").ifPresent(config.builder::file));
        config.seed(log);
        Set<String> sections = GalaxyConfig.parameters().stream()
                .map(parameter -> parameter.path().split("\\.", 2)[0])
                .collect(Collectors.toSet());
        config.children(
                declared.xml(), declared.shared(), "", name -> sections.contains(name) || !config.known.contains(name));
        return config.build();
    }

    /** For goals that need no parameters. Maven 3.8 would pass over a misspelt element in silence. */
    static void requireKnownKeys(Declaration declared) {
        Set<String> known = declared.pom().parameterNames();
        if (Arrays.stream(declared.xml().getChildren()).anyMatch(child -> !known.contains(child.getName()))) {
            PomConfig config = new PomConfig(declared);
            config.builder.set("seed", "not needed");
            config.children(declared.xml(), declared.shared(), "", name -> !known.contains(name));
            config.build();
        }
    }

    private void seed(Log log) {
        try {
            Optional<String> seed = declared.text("seed");
            seed.ifPresent(text -> builder.set("seed", text));
            declared.pom()
                    .commandLine("galaxy.seed")
                    .filter(given -> !seed.equals(Optional.of(given)))
                    .ifPresent(
                            given -> log.warn(
                                    "-Dgalaxy.seed=" + given + " is ignored, because the pom's <seed>" + seed.orElse("")
                                            + "</seed> wins. To allow it, write <seed>${galaxy.seed}</seed> and define that property."));
        } catch (GalaxyException e) {
            problems.addAll(e.problems());
            builder.set("seed", "reported already");
        }
    }

    private void children(Xpp3Dom parent, @Nullable Xpp3Dom shared, String prefix, Predicate<String> wanted) {
        for (Xpp3Dom child : parent.getChildren()) {
            String name = child.getName();
            if (parent.getChildren(name).length > 1 || (shared != null && shared.getChildren(name).length > 1)) {
                problems.add(prefix + name + " is a duplicate key");
            } else if (wanted.test(name)) {
                attempt(() -> element(child, shared == null ? null : shared.getChild(name), prefix + name));
            }
        }
    }

    private void element(Xpp3Dom element, @Nullable Xpp3Dom shared, String path) {
        String value = Objects.toString(element.getValue(), "");
        if (element.getChildCount() == 0 || !value.isBlank()) {
            builder.set(path, declared.pom().resolve(path, value));
        }
        // Maven merges an execution's <size>9</size> with the <x> and <y> that it was meant to replace.
        boolean replacesShared = !value.isBlank() && shared != null && !value.equals(shared.getValue());
        if (!replacesShared) {
            children(element, shared, path + ".", name -> true);
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (GalaxyException e) {
            problems.addAll(e.problems());
        }
    }

    private GalaxyConfig build() {
        try {
            GalaxyConfig config = builder.build();
            if (problems.isEmpty()) {
                return config;
            }
        } catch (GalaxyException e) {
            problems.addAll(e.problems());
        }
        throw new GalaxyException("The galaxy's configuration is not valid:", List.copyOf(problems));
    }
}
