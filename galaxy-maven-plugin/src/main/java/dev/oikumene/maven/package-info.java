/** The goals. Each binds its parameters, and hands over to the engine. */
@NullMarked
package dev.oikumene.maven;

import org.jspecify.annotations.NullMarked;
