package dev.oikumene.maven.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The {@code <configuration>} elements, as they were written, that Maven merged into one execution's. */
final class Layers {
    private final List<Xpp3Dom> nearestFirst;
    private final Map<String, Origin> origins = new HashMap<>();

    /**
     * Where an element was written.
     *
     * @param distance 0 in the layer that wins over all others
     * @param world the id that the enclosing {@code <world>} has there, or empty
     */
    record Origin(int distance, String world) {}

    /** Maven's order: an execution before its plugin, plugins before managed ones, a pom before its parent. */
    Layers(MavenProject project, String pluginKey, String executionId) {
        List<Plugin> plugins = Stream.concat(
                        written(project, pluginKey, false).stream(), written(project, pluginKey, true).stream())
                .toList();
        Stream<ConfigurationContainer> executions = plugins.stream()
                .flatMap(plugin -> plugin.getExecutions().stream())
                .filter(execution -> execution.getId().equals(executionId))
                .map(ConfigurationContainer.class::cast);
        nearestFirst = Stream.concat(executions, plugins.stream())
                .map(ConfigurationContainer::getConfiguration)
                .filter(Xpp3Dom.class::isInstance)
                .map(Xpp3Dom.class::cast)
                .toList();
        for (int distance = 0; distance < nearestFirst.size(); distance++) {
            index(nearestFirst.get(distance), new Origin(distance, ""));
        }
    }

    /** The plugin's entries in a project and its parents, nearest first. A later profile is nearer than an earlier. */
    private static List<Plugin> written(MavenProject project, String pluginKey, boolean managed) {
        List<Plugin> plugins = new ArrayList<>();
        for (MavenProject pom = project; pom != null; pom = pom.getParent()) {
            boolean own = pom.equals(project);
            builds(project, pom.getOriginalModel()).stream()
                    .<PluginContainer>map(build -> managed ? build.getPluginManagement() : build)
                    .filter(Objects::nonNull)
                    .flatMap(container -> container.getPlugins().stream())
                    .filter(plugin -> plugin.getKey().equals(pluginKey)
                            && (own
                                    || plugin.isInherited()
                                    || !plugin.getExecutions().isEmpty()))
                    .forEach(plugins::add);
        }
        return plugins;
    }

    /** Whether a project's own pom lists the plugin, rather than inheriting it. */
    static boolean listsItself(MavenProject project, String pluginKey) {
        return builds(project, project.getOriginalModel()).stream()
                .flatMap(build -> build.getPlugins().stream())
                .anyMatch(plugin -> plugin.getKey().equals(pluginKey));
    }

    private static List<BuildBase> builds(MavenProject project, @Nullable Model model) {
        List<BuildBase> builds = new ArrayList<>();
        if (model != null) {
            Set<String> active = activeProfiles(project);
            builds.add(model.getBuild());
            model.getProfiles().stream()
                    .filter(profile -> active.contains(profile.getId()))
                    .forEach(profile -> builds.add(0, profile.getBuild()));
            builds.removeIf(Objects::isNull);
        }
        return builds;
    }

    static Set<String> activeProfiles(MavenProject project) {
        return project.getInjectedProfileIds().values().stream()
                .flatMap(Collection::stream)
                .collect(Collectors.toSet());
    }

    private void index(Xpp3Dom element, Origin outer) {
        Xpp3Dom id = element.getName().equals("world") ? element.getChild("id") : null;
        Origin origin = id == null ? outer : new Origin(outer.distance(), Objects.toString(id.getValue(), ""));
        place(element).ifPresent(place -> origins.put(place, origin));
        for (Xpp3Dom child : element.getChildren()) {
            index(child, origin);
        }
    }

    /** Where a merged element's value came from or, if it has none, the nearest layer that has the element. */
    Optional<Origin> origin(Xpp3Dom merged) {
        return place(merged).map(origins::get);
    }

    /** The element at a path in the nearest layer that has one and is nearer than {@code distance}. */
    Optional<Xpp3Dom> nearer(List<String> path, int distance) {
        for (Xpp3Dom layer : nearestFirst.subList(0, distance)) {
            Optional<Xpp3Dom> found = Optional.of(layer);
            for (String name : path) {
                found = found.map(element -> element.getChild(name));
            }
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The pom, line and column of an element, which survive every merge. */
    static Optional<String> place(Xpp3Dom element) {
        return element.getInputLocation() instanceof InputLocation at && at.getSource() != null
                ? Optional.of(at.getSource().getModelId() + ", line " + at.getLineNumber() + ":" + at.getColumnNumber())
                : Optional.empty();
    }
}
