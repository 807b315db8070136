/** Internal. A continent in the form that a renderer streams: channels, a pyramid of tiles, and their meshes. */
@NullMarked
package dev.oikumene.world.continent.tiles;

import org.jspecify.annotations.NullMarked;
