/** Internal. Tile maps with fair starting positions. */
@NullMarked
package dev.oikumene.world.strategy;

import org.jspecify.annotations.NullMarked;
