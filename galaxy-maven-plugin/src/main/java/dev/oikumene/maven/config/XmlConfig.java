package dev.oikumene.maven.config;

import dev.oikumene.config.ConfigBuilder;
import dev.oikumene.model.GalaxyException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Hands XML elements to one of the engine's builders as dotted paths, and gathers every problem into one message. */
final class XmlConfig<T> {
    private final Pom pom;
    private final ConfigBuilder<T> builder;
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<Throwable> causes = new ArrayList<>();

    XmlConfig(Pom pom, ConfigBuilder<T> builder) {
        this.pom = pom;
        this.builder = builder;
    }

    /** Sets the wanted children. {@code shared} is what Maven merged into {@code parent}, if anything. */
    XmlConfig<T> children(Xpp3Dom parent, @Nullable Xpp3Dom shared, Predicate<String> wanted) {
        children(parent, shared, "", wanted);
        return this;
    }

    private void children(Xpp3Dom parent, @Nullable Xpp3Dom shared, String prefix, Predicate<String> wanted) {
        for (Xpp3Dom child : parent.getChildren()) {
            String name = child.getName();
            if (!wanted.test(name)) {
                continue;
            }
            if (parent.getChildren(name).length > 1 || (shared != null && shared.getChildren(name).length > 1)) {
                problems.add(prefix + name + " is a duplicate key");
            }
            attempt(() -> element(child, shared == null ? null : shared.getChild(name), prefix + name));
        }
    }

    private void element(Xpp3Dom element, @Nullable Xpp3Dom shared, String path) {
        String value = Objects.toString(element.getValue(), "");
        if (element.getChildCount() == 0 || !value.isBlank()) {
            builder.set(path, pom.resolve(path, value));
        }
        children(element, shared, path + ".", name -> true);
    }

    /** Runs a step, and keeps its problems for the message. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (GalaxyException e) {
            problems.addAll(e.problems());
            causes.add(e);
        }
    }

    T build(String heading) {
        try {
            T config = builder.build();
            if (problems.isEmpty()) {
                return config;
            }
        } catch (GalaxyException e) {
            problems.addAll(e.problems());
            causes.add(e);
        }
        throw new GalaxyException(heading, List.copyOf(problems), causes);
    }
}
