/** Internal. Where the stars are. */
@NullMarked
package dev.oikumene.galaxy.starfield;

import org.jspecify.annotations.NullMarked;
