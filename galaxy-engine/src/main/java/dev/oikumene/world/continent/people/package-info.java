/** Internal. What people make of a continent: territories, names, roads, features, labels and influences. */
@NullMarked
package dev.oikumene.world.continent.people;

import org.jspecify.annotations.NullMarked;
