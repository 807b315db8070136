/** Internal. Pictures of a planet, its life and its strategy map. */
@NullMarked
package dev.oikumene.view.world;

import org.jspecify.annotations.NullMarked;
