/** Internal. The JavaScript that a game runs: modules for the npm package, some of which are joined into one file. */
@NullMarked
package dev.oikumene.artifact.runtime;

import org.jspecify.annotations.NullMarked;
