package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.Mojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.plugin.testing.AbstractMojoTestCase;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingRequest;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.LocalRepository;

/** Runs goals in this JVM through maven-plugin-testing-harness. */
@SuppressWarnings("deprecation") // its successor mocks the project, and these goals read the real model
final class Harness extends AbstractMojoTestCase {
    final List<String> lines = new ArrayList<>();

    /** Properties that the next run finds set, as by an earlier plugin: after Maven has read the pom. */
    final Properties lateProperties = new Properties();

    MavenProject project;

    Harness() throws Exception {
        // Otherwise a parent pom would be remembered by its coordinates from one test to the next.
        System.setProperty("maven.defaultProjectBuilder.disableGlobalModelCache", "true");
        setUp();
    }

    /** Runs a goal with {@code -D} properties given as "name=value", and returns its log. */
    String run(Project from, String goal, String... properties) throws Exception {
        ProjectBuildingRequest request = new DefaultMavenExecutionRequest().getProjectBuildingRequest();
        request.setRepositorySession(new DefaultRepositorySystemSession());
        Properties user = new Properties();
        Arrays.stream(properties)
                .map(property -> property.split("=", 2))
                .forEach(pair -> user.setProperty(pair[0], pair[1]));
        request.setUserProperties(user);
        project = lookup(ProjectBuilder.class)
                .build(from.file("pom.xml").toFile(), request)
                .getProject();
        project.getProperties().putAll(lateProperties);
        lateProperties.clear();
        DefaultRepositorySystemSession repositories = new DefaultRepositorySystemSession().setOffline(true);
        repositories.setLocalRepositoryManager(lookup(RepositorySystem.class)
                .newLocalRepositoryManager(
                        repositories,
                        new LocalRepository(from.file(".repository").toFile())));
        MavenSession session = new MavenSession(
                getContainer(),
                repositories,
                new DefaultMavenExecutionRequest().setUserProperties(user),
                new DefaultMavenExecutionResult());
        session.setCurrentProject(project);
        MojoDescriptor descriptor = newMojoExecution(goal).getMojoDescriptor();
        MojoExecution execution = new MojoExecution(descriptor, "default-cli");
        // The harness's own binding would write the goal's defaults into the project's model, which Maven never does.
        GalaxyMojo mojo = (GalaxyMojo) lookup(Mojo.class, descriptor.getRoleHint());
        mojo.session = session;
        mojo.project = project;
        mojo.execution = execution;
        lines.clear();
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                lines.add(line.toString());
            }

            @Override
            public void warn(CharSequence line) {
                lines.add("WARNING " + line);
            }
        });
        mojo.execute();
        return String.join("\n", lines);
    }

    /** The message with which a goal fails. */
    String failure(Project from, String goal, String... properties) {
        MojoFailureException failure =
                catchThrowableOfType(MojoFailureException.class, () -> run(from, goal, properties));
        assertThat(failure).as("a failure").hasNoCause();
        return failure.getMessage();
    }

    void close() {
        getContainer().dispose();
    }
}
