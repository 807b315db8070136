/** Internal. The game's package, and the one-file runtime that is made of the same modules. */
@NullMarked
package dev.oikumene.artifact.npm;

import org.jspecify.annotations.NullMarked;
