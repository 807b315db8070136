/** Reads a pom as the engine's configuration, and finds the releases that it names. */
@NullMarked
package dev.oikumene.maven.config;

import org.jspecify.annotations.NullMarked;
