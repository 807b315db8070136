/** Internal. The surfaces of planets: what they follow from, and a package for each product. */
@NullMarked
package dev.oikumene.world;

import org.jspecify.annotations.NullMarked;
