/** Internal. The files of a planet's life. */
@NullMarked
package dev.oikumene.artifact.life;

import org.jspecify.annotations.NullMarked;
