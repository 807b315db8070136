/** Internal. The files of a planet's life. */
@NullMarked
package dev.oikumene.export.life;

import org.jspecify.annotations.NullMarked;
