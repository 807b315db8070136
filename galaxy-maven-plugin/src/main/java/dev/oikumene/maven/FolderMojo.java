package dev.oikumene.maven;

import org.apache.maven.plugins.annotations.Parameter;

/** A goal that works on a galaxy's folder. */
abstract class FolderMojo extends GalaxyMojo {
    /** The galaxy's folder; by default {@code target/galaxy}. */
    @Parameter(property = "galaxy.outputDirectory")
    String outputDirectory;

    /** The worlds' folder; by default {@code target/worlds}. */
    @Parameter(property = "galaxy.worldsDirectory")
    String worldsDirectory;

    /** Tells the galaxies of one project apart, in artifacts and in the lock file; by default {@code galaxy}. */
    @Parameter
    String classifier;

    /** Lets content that differs from {@code galaxy.lock} pass, for trying things out. */
    @Parameter(property = "galaxy.lock.skip")
    String skipLock;
}
