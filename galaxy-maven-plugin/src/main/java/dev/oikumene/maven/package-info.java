/** The goals. They bind configuration, decide whether to run, log and attach artifacts; the engine does the work. */
@NullMarked
package dev.oikumene.maven;

import org.jspecify.annotations.NullMarked;
