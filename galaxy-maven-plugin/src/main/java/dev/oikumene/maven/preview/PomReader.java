package dev.oikumene.maven.preview;

import dev.oikumene.model.GalaxyException;
import java.io.File;
import java.util.List;
import java.util.Properties;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;

/** Reads a pom again as Maven read it, with its parents, its profiles and the command line's properties. */
public final class PomReader {
    private final ProjectBuilder builder;
    private final MavenSession session;
    private final File pom;

    /** What earlier plugins of this build have set. */
    private final Properties late = new Properties();

    public PomReader(ProjectBuilder builder, MavenSession session, MavenProject project) {
        this.builder = builder;
        this.session = session;
        pom = project.getFile();
        Properties written = build().getProperties();
        project.getProperties().forEach((name, value) -> {
            if (!value.equals(written.get(name))) {
                late.put(name, value);
            }
        });
    }

    /** A session whose current project is the pom as it is now. */
    public MavenSession read(WatchedFiles watched) {
        watched.add(pom.toPath());
        MavenProject project = build();
        project.getProperties().putAll(late);
        for (MavenProject parent = project.getParent(); parent != null; parent = parent.getParent()) {
            if (parent.getFile() != null) {
                watched.add(parent.getFile().toPath());
            }
        }
        MavenSession now = session.clone();
        now.setCurrentProject(project);
        return now;
    }

    private MavenProject build() {
        ProjectBuildingRequest request = new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
        // The build's own cache holds the parents as they were.
        request.setRepositorySession(new DefaultRepositorySystemSession(session.getRepositorySession())
                .setCache(new DefaultRepositoryCache()));
        request.setProject(null);
        request.setResolveDependencies(false);
        try {
            return builder.build(pom, request).getProject();
        } catch (ProjectBuildingException e) {
            List<String> problems = e.getResults() == null
                    ? List.of(String.valueOf(e.getMessage()))
                    : e.getResults().stream()
                            .flatMap(result -> result.getProblems().stream())
                            .filter(problem -> problem.getSeverity() != ModelProblem.Severity.WARNING)
                            .map(ModelProblem::getMessage)
                            .toList();
            throw new GalaxyException("Maven cannot read " + pom + ":", problems, List.of(e));
        }
    }
}
