package dev.oikumene.maven;

import org.apache.maven.plugins.annotations.Parameter;

/** A goal that generates a folder unless it is up to date. */
abstract class GeneratingMojo extends ConfiguredMojo {
    /** Generates even if nothing has changed. */
    @Parameter(property = "galaxy.force")
    String force;

    /** Also puts the files on the classpath, and so in the jar, in a folder named after the classifier. */
    @Parameter
    String addToClasspath;
}
