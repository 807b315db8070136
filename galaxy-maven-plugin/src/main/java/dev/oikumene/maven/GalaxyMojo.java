package dev.oikumene.maven;

import dev.oikumene.maven.config.Declaration;
import dev.oikumene.maven.config.Pom;
import dev.oikumene.model.GalaxyException;
import java.util.List;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What the goals share: the executions they act on, skipping, and mistakes reported without a stack trace. */
abstract class GalaxyMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    // This field and its like in the subclasses declare parameters to Maven and to IDEs. Their values are read through
    // Declaration, which sees what Maven's own binding hides, and sees the pom's other executions too.

    /** Skips the goal. */
    @Parameter(property = "galaxy.skip")
    String skip;

    @Override
    public final void execute() throws MojoFailureException {
        try {
            run(new Pom(session, project, execution, getLog()));
        } catch (GalaxyException e) {
            throw failure(String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            throw failure(heapTooSmall(), e);
        }
    }

    static String heapTooSmall() {
        return "The JVM's heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB is too small for this galaxy. Give it more with MAVEN_OPTS=-Xmx, or make the galaxy smaller.";
    }

    /** Maven appends the text of every cause to the message, so they are only handed over when -e asks for them. */
    private MojoFailureException failure(String message, Throwable cause) {
        if (session.getRequest().isShowErrors()) {
            return new MojoFailureException(message, cause);
        }
        MojoFailureException plain = new MojoFailureException(message);
        plain.addSuppressed(cause);
        return plain;
    }

    abstract void run(Pom pom);

    /** The declarations that are not to be skipped, and that the goal applies to. */
    final List<Declaration> active(List<Declaration> declarations, Predicate<Declaration> applies) {
        return active(declarations.stream()
                .filter(declared -> declared.flag("skip") || applies.test(declared))
                .toList());
    }

    /** The declarations that are not to be skipped. */
    final List<Declaration> active(List<Declaration> declarations) {
        if (declarations.isEmpty()) {
            getLog().info("Nothing to do in this module");
        }
        List<Declaration> active =
                declarations.stream().filter(declared -> !declared.flag("skip")).toList();
        if (active.size() < declarations.size()) {
            getLog().info("Skipped (galaxy.skip)");
        }
        return active;
    }
}
