package dev.oikumene.maven;

import dev.oikumene.Galaxy;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Prints one system of the pom's galaxy. */
@Mojo(name = "inspect", threadSafe = true)
public final class InspectMojo extends OneGalaxyMojo {
    /** A name, an id, {@code x,y}, or by default {@code capital}. */
    @Parameter(property = "galaxy.system")
    String system;

    @Override
    void run(Declaration request, Declaration subject) {
        Galaxy galaxy = galaxy(subject);
        galaxy.describe(galaxy.lookUp(request.text("system").orElse("capital")))
                .lines()
                .forEach(getLog()::info);
    }
}
