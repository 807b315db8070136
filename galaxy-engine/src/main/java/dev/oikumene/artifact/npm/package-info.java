/** Internal. The game's npm package. */
@NullMarked
package dev.oikumene.artifact.npm;

import org.jspecify.annotations.NullMarked;
