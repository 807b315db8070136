package dev.oikumene.maven.config;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;

/** One module's place among those that are being built. */
public final class Reactor {
    private final List<MavenProject> modules;
    private final MavenProject project;
    private final String pluginKey;

    Reactor(MavenSession session, MavenProject project, String pluginKey) {
        this.modules = Objects.requireNonNullElse(session.getProjects(), List.of(project));
        this.project = project;
        this.pluginKey = pluginKey;
    }

    /** A goal that has nothing to act on is a mistake in a project that is built alone, but not in one of several. */
    public boolean hasOthers() {
        return modules.size() > 1;
    }

    /** Whether {@code group:artifact:version} is one of the modules. */
    public boolean builds(String coordinates) {
        return modules.stream().anyMatch(module -> coordinates(module).equals(coordinates.strip()));
    }

    public String coordinates() {
        return coordinates(project);
    }

    private static String coordinates(MavenProject module) {
        return module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion();
    }

    /** Whether the module does not use the plugin, or only hands it down or inherits it for others to run. */
    boolean isBystander() {
        if (project.getPlugin(pluginKey) == null) {
            return hasOthers();
        }
        return !hasExecutions(project)
                && (handsDownExecutions()
                        || (!Layers.listsItself(project, pluginKey)
                                && modules.stream().anyMatch(this::hasExecutions)));
    }

    /** Whether a module that descends from this one runs the plugin with what it inherits. */
    boolean handsDownExecutions() {
        Plugin plugin = project.getPlugin(pluginKey);
        return plugin != null
                && plugin.isInherited()
                && modules.stream().anyMatch(module -> hasExecutions(module) && descends(module));
    }

    private boolean descends(MavenProject module) {
        MavenProject parent = module.getParent();
        return parent != null && (parent.equals(project) || descends(parent));
    }

    private boolean hasExecutions(MavenProject module) {
        return Optional.ofNullable(module.getPlugin(pluginKey))
                .filter(plugin -> !plugin.getExecutions().isEmpty())
                .isPresent();
    }
}
