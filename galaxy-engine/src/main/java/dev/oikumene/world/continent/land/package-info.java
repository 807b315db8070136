/** Internal. A continent before people: coast, ridges, relief, erosion, waters and biomes. */
@NullMarked
package dev.oikumene.world.continent.land;

import org.jspecify.annotations.NullMarked;
