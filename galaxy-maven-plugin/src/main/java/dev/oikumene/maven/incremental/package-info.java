/** Decides whether a goal need run, and whether it may. */
@NullMarked
package dev.oikumene.maven.incremental;

import org.jspecify.annotations.NullMarked;
