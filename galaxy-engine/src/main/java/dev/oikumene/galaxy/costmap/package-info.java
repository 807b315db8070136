/** Internal. Dust, and what it costs to cross. */
@NullMarked
package dev.oikumene.galaxy.costmap;

import org.jspecify.annotations.NullMarked;
