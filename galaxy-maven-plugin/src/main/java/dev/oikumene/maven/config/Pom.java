package dev.oikumene.maven.config;

import dev.oikumene.OutputFolder;
import dev.oikumene.model.GalaxyException;
import dev.oikumene.model.Release;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The project as this plugin sees it: its executions as they were written, its properties and its paths. */
public final class Pom {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{[^}]*}");

    /** Maven never runs an execution whose phase does not exist. These are what people write to that end. */
    private static final Set<String> NO_PHASE = Set.of("none", "never", "");

    private final MavenSession session;
    private final MavenProject project;
    private final MojoExecution execution;
    private final Plugin plugin;
    private final Log log;
    private final Reactor reactor;
    private final Map<String, Declaration> declarations = new HashMap<>();
    private @Nullable Declaration shared;

    public Pom(MavenSession session, MavenProject project, MojoExecution execution, Log log) {
        this.log = log;
        this.session = session;
        this.project = project;
        this.execution = execution;
        String key = descriptor().getPluginLookupKey();
        reactor = new Reactor(session, project, key);
        Plugin declared = project.getPlugin(key);
        if (declared == null && project.getPluginManagement() != null) {
            declared = project.getPluginManagement().getPluginsAsMap().get(key);
        }
        plugin = declared == null ? new Plugin() : declared;
    }

    public PluginDescriptor descriptor() {
        return execution.getMojoDescriptor().getPluginDescriptor();
    }

    public Reactor reactor() {
        return reactor;
    }

    /** Whether the goals have no business in this module: it is a bystander, or a parent that leaves it to its modules to say what to make. */
    public boolean isIdle() {
        return reactor.isBystander()
                || (reactor.handsDownExecutions() && all().stream().noneMatch(Pom::isComplete));
    }

    private static boolean isComplete(Declaration declared) {
        try {
            return declared.describesGalaxy()
                    || declared.text("artifact").isPresent()
                    || PomConfig.worlds(declared).stream().anyMatch(world -> world.system() == null);
        } catch (GalaxyException leftToTheModules) {
            return false;
        }
    }

    /** Every execution, whatever its goals and phase, and the shared configuration. */
    public List<Declaration> all() {
        return Stream.concat(plugin.getExecutions().stream().map(this::declaration), Stream.of(sharedDeclaration()))
                .toList();
    }

    /**
     * The execution that is running. A goal named on the command line has none of its own, and stands for the
     * executions of the first of these goals that has any.
     */
    public List<Declaration> running(String... goals) {
        if (isIdle()) {
            return List.of();
        }
        for (PluginExecution declared : plugin.getExecutions()) {
            if (declared.getId().equals(execution.getExecutionId())) {
                return List.of(declaration(declared));
            }
        }
        return declaredOrShared(goals);
    }

    /** The executions of the first of these goals that has any, or else the plugin's shared configuration. */
    public List<Declaration> declaredOrShared(String... goals) {
        if (isIdle()) {
            return List.of();
        }
        return Arrays.stream(goals)
                .map(this::declared)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> List.of(sharedDeclaration()));
    }

    /** The executions of a goal, but for those switched off by the phase "none". */
    public List<Declaration> declared(String goal) {
        return plugin.getExecutions().stream()
                .filter(declared -> declared.getGoals().contains(goal)
                        && (declared.getPhase() == null || !NO_PHASE.contains(declared.getPhase())))
                .map(this::declaration)
                .toList();
    }

    /** The executions of these goals that will run. */
    public List<Declaration> unskipped(String... goals) {
        return Arrays.stream(goals)
                .filter(goal -> !isIdle())
                .flatMap(goal -> declared(goal).stream())
                .filter(declared -> !declared.flag("skip"))
                .toList();
    }

    private Declaration declaration(PluginExecution declared) {
        return declarations.computeIfAbsent(declared.getId(), id -> {
            Xpp3Dom xml = settled(declared.getConfiguration() instanceof Xpp3Dom own ? own : shared(), id);
            Xpp3Dom shared = sharedDeclaration().xml();
            return new Declaration(this, id, xml, shared);
        });
    }

    private Declaration sharedDeclaration() {
        if (shared == null) {
            Xpp3Dom xml = settled(shared(), "");
            shared = new Declaration(this, Declaration.COMMAND_LINE, xml, xml);
        }
        return shared;
    }

    private Xpp3Dom settled(Xpp3Dom merged, String executionId) {
        return new NearestWins(this, new Layers(project, descriptor().getPluginLookupKey(), executionId))
                .settle(merged);
    }

    private Xpp3Dom shared() {
        return plugin.getConfiguration() instanceof Xpp3Dom dom ? dom : new Xpp3Dom("configuration");
    }

    /** The parameters of all goals, since one configuration may serve them all. */
    Set<String> parameterNames() {
        return descriptor().getMojos().stream()
                .flatMap(mojo -> mojo.getParameters().stream())
                .filter(parameter -> parameter.isEditable())
                .map(parameter -> parameter.getName())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Optional<String> commandLine(String property) {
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
        String resolved = evaluate(text);
        requireResolved(
                path,
                resolved,
                "define it, or write the value. If a plugin sets it, run that first, as in `mvn initialize galaxy:"
                        + goal() + "`");
        return resolved;
    }

    /** The text with those properties filled in that have a value by now. */
    String evaluate(String text) {
        try {
            return text.contains("${")
                    ? Objects.toString(new PluginParameterExpressionEvaluator(session, execution).evaluate(text), text)
                    : text;
        } catch (ExpressionEvaluationException e) {
            return text;
        }
    }

    private static void requireResolved(String path, String text, String cure) {
        Matcher left = PROPERTY.matcher(text);
        if (left.find()) {
            throw new GalaxyException(path + ": " + left.group() + " is an unresolved property; " + cure);
        }
    }

    /** Whether a {@code -D} on the command line has a part in this text. */
    public boolean isFromCommandLine(String text) {
        return session.getUserProperties().values().stream()
                .map(String::valueOf)
                .anyMatch(value -> !value.isBlank() && text.contains(value));
    }

    public String goal() {
        return execution.getMojoDescriptor().getGoal();
    }

    public Set<String> activeProfiles() {
        return new TreeSet<>(Layers.activeProfiles(project));
    }

    /** Warns, unless another goal of this build has said the same. */
    void warnOnce(String warning) {
        if (session.getRepositorySession().getData().set(Pom.class.getName() + warning, null, true)) {
            log.warn(warning);
        }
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
                .resolve(resolve("project.build.directory", project.getBuild().getDirectory()))
                .resolve(name)
                .normalize();
    }

    public Path classes() {
        return basedir()
                .resolve(resolve(
                        "project.build.outputDirectory", project.getBuild().getOutputDirectory()))
                .normalize();
    }

    /** The zip for a classifier. Like the jar's, its name may hold properties that were set during the build. */
    public Path zip(String classifier) {
        return attachment(classifier + ".zip");
    }

    public Path tarball(String classifier) {
        return attachment(classifier + ".tgz");
    }

    private Path attachment(String ending) {
        return built(resolve("project.build.finalName", project.getBuild().getFinalName()) + "-" + ending);
    }

    /** The folder with the records of what was written. */
    public Path state() {
        return built("galaxy-state");
    }

    public OutputFolder open(Path folder) {
        return OutputFolder.open(folder, state());
    }

    public Release release() {
        // Maven fixes the coordinates when it reads the pom, and would install under the text as it stands.
        String cure = "define it in <properties> or with -D. A plugin that sets it during the build is too late";
        requireResolved("project.version", project.getVersion(), cure);
        requireResolved("project.groupId", project.getGroupId(), cure);
        requireResolved("project.artifactId", project.getArtifactId(), cure);
        Instant timestamp = timestamp("project.build.outputTimestamp")
                .or(() -> timestamp("env.SOURCE_DATE_EPOCH"))
                .orElse(Release.FIXED_TIMESTAMP);
        return new Release(project.getVersion(), timestamp);
    }

    private Optional<Instant> timestamp(String name) {
        return property(name).flatMap(text -> Timestamps.parse(name, text));
    }
}
