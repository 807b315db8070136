package dev.oikumene.maven.config;

import dev.oikumene.OutputFolder;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Release;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The project as this plugin sees it: its executions as they were written, its properties and its paths. */
public final class Pom {
    private final MavenSession session;
    private final MavenProject project;
    private final MojoExecution execution;
    private final Plugin plugin;

    public Pom(MavenSession session, MavenProject project, MojoExecution execution) {
        this.session = session;
        this.project = project;
        this.execution = execution;
        String key = descriptor().getPluginLookupKey();
        Plugin declared = project.getPlugin(key);
        if (declared == null && project.getPluginManagement() != null) {
            declared = project.getPluginManagement().getPluginsAsMap().get(key);
        }
        plugin = declared == null ? new Plugin() : declared;
    }

    public PluginDescriptor descriptor() {
        return execution.getMojoDescriptor().getPluginDescriptor();
    }

    /**
     * The execution that is running. A goal named on the command line has none of its own, and stands for the
     * executions of the first of these goals that has any.
     */
    public List<Declaration> running(String... goals) {
        for (PluginExecution declared : plugin.getExecutions()) {
            if (declared.getId().equals(execution.getExecutionId())) {
                return List.of(declaration(declared));
            }
        }
        return declaredOrShared(goals);
    }

    /**
     * The executions of the first of these goals that has any, or else the plugin's shared configuration. In a build of
     * several modules, one that does not use the plugin has none.
     */
    public List<Declaration> declaredOrShared(String... goals) {
        if (project.getPlugin(descriptor().getPluginLookupKey()) == null
                && session.getProjects().size() > 1) {
            return List.of();
        }
        return Arrays.stream(goals)
                .map(this::declared)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> List.of(new Declaration(this, execution.getExecutionId(), shared(), shared())));
    }

    /** The executions of a goal, but for those switched off by the phase "none". */
    public List<Declaration> declared(String goal) {
        return plugin.getExecutions().stream()
                .filter(declared -> declared.getGoals().contains(goal) && !"none".equals(declared.getPhase()))
                .map(this::declaration)
                .toList();
    }

    /** The executions of these goals that will run. */
    public List<Declaration> unskipped(String... goals) {
        return Arrays.stream(goals)
                .flatMap(goal -> declared(goal).stream())
                .filter(declared -> !declared.flag("skip"))
                .toList();
    }

    private Declaration declaration(PluginExecution declared) {
        return new Declaration(
                this, declared.getId(), declared.getConfiguration() instanceof Xpp3Dom own ? own : shared(), shared());
    }

    private Xpp3Dom shared() {
        return plugin.getConfiguration() instanceof Xpp3Dom dom ? dom : new Xpp3Dom("configuration");
    }

    /** The parameters of all goals, since one configuration may serve them all. */
    public Set<String> parameterNames() {
        return descriptor().getMojos().stream()
                .flatMap(mojo -> mojo.getParameters().stream())
                .filter(parameter -> parameter.isEditable())
                .map(parameter -> parameter.getName())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public Optional<String> commandLine(String property) {
        return Optional.ofNullable(session.getUserProperties().getProperty(property));
    }

    public Optional<String> property(String name) {
        return commandLine(name)
                .or(() -> Optional.ofNullable(session.getSystemProperties().getProperty(name)))
                .or(() -> Optional.ofNullable(project.getProperties().getProperty(name))
                        .map(text -> resolve(name, text)));
    }

    /** Fills in what Maven had not yet resolved when it read the pom. */
    public String resolve(String path, String text) {
        if (!text.contains("${") || session.getUserProperties().containsValue(text)) {
            return text;
        }
        String resolved;
        try {
            resolved =
                    Objects.toString(new PluginParameterExpressionEvaluator(session, execution).evaluate(text), text);
        } catch (ExpressionEvaluationException e) {
            resolved = text;
        }
        Matcher left = Pattern.compile("\\$\\{[^}]*}").matcher(resolved);
        if (left.find()) {
            throw new GalaxyException(
                    path + ": " + left.group() + " is an unresolved property; define it, or write the value");
        }
        return resolved;
    }

    public Path basedir() {
        return project.getBasedir() == null
                ? Path.of("").toAbsolutePath()
                : project.getBasedir().toPath();
    }

    public Path resolvePath(String name, String path) {
        try {
            return basedir().resolve(path).normalize();
        } catch (InvalidPathException e) {
            throw new GalaxyException(name + ": \"" + path + "\" is not a valid path here: " + e.getReason(), e);
        }
    }

    /** A file or folder in {@code target}. */
    public Path built(String name) {
        return basedir()
                .resolve(project.getBuild().getDirectory())
                .resolve(name)
                .normalize();
    }

    public Path classes() {
        return basedir().resolve(project.getBuild().getOutputDirectory());
    }

    public OutputFolder open(Path folder) {
        return OutputFolder.open(folder, built("galaxy-state"));
    }

    public Release release() {
        Instant timestamp = timestamp("project.build.outputTimestamp")
                .or(() -> timestamp("env.SOURCE_DATE_EPOCH"))
                .orElse(Release.FIXED_TIMESTAMP);
        return new Release(project.getVersion(), timestamp);
    }

    /**
     * Maven's rule: seconds since 1970, an ISO 8601 time, or one other character for none. Depending on maven-archiver
     * for it would add a third of a second to every build.
     */
    private Optional<Instant> timestamp(String name) {
        return property(name)
                .map(String::strip)
                .filter(text -> text.length() > 1 || text.matches("\\d"))
                .map(text -> {
                    try {
                        return Instant.ofEpochSecond(
                                text.matches("\\d{1,11}")
                                        ? Long.parseLong(text)
                                        : OffsetDateTime.parse(text).toEpochSecond());
                    } catch (DateTimeException e) {
                        throw new GalaxyException(
                                name + ": \"" + text
                                        + "\" is neither an ISO 8601 time with an offset nor seconds since 1970",
                                e);
                    }
                });
    }
}
