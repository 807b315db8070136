package dev.oikumene.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.classrealm.ClassRealmManagerDelegate;
import org.apache.maven.classrealm.ClassRealmRequest;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Runs Maven with an extension that hands the plugin a BuildContext in the way that m2e does. */
class IdeIT {
    /** Takes the dependency out of a plugin's realm and imports the IDE's classes, but only if the plugin has it. */
    public static final class Realms implements ClassRealmManagerDelegate {
        @Override
        public void setupRealm(ClassRealm realm, ClassRealmRequest request) {
            if (request.getConstituents()
                    .removeIf(jar -> jar.getGroupId().equals("org.sonatype.plexus")
                            && jar.getArtifactId().equals("plexus-build-api"))) {
                realm.importFrom(Realms.class.getClassLoader(), "org.sonatype.plexus.build.incremental");
            }
        }
    }

    /** Prints what an IDE would refresh. */
    public static final class Workspace extends DefaultBuildContext {
        @Override
        public void refresh(File file) {
            System.out.println("IDE refreshes " + file.getParentFile().getName() + "/" + file.getName());
        }
    }

    @Test
    void theIdeHearsOfEveryFolderThatIsWritten(@TempDir Path temp) throws Exception {
        Project project = new Project(temp).small("<addToClasspath>true</addToClasspath>");
        for (Class<?> type : List.of(Realms.class, Workspace.class, BuildContext.class, DefaultBuildContext.class)) {
            String name = type.getName().replace('.', '/') + ".class";
            try (InputStream in = type.getResourceAsStream("/" + name)) {
                Files.createDirectories(project.file("ide/" + name).getParent());
                Files.copy(in, project.file("ide/" + name));
            }
        }
        String component = "<component><role>%s</role><implementation>%s</implementation></component>";
        project.write(
                "ide/META-INF/plexus/components.xml",
                "<component-set><components>"
                        + component.formatted(ClassRealmManagerDelegate.class.getName(), Realms.class.getName())
                        + component.formatted(BuildContext.class.getName(), Workspace.class.getName())
                        + "</components></component-set>");

        assertThat(project.succeeds("generate-resources", "-Dmaven.ext.class.path=" + project.file("ide")))
                .contains("IDE refreshes target/galaxy", "IDE refreshes classes/galaxy");
    }
}
