/** Internal. What all products share: relief, sea level and drainage. */
@NullMarked
package dev.oikumene.world.terrain;

import org.jspecify.annotations.NullMarked;
