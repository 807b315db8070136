/**
 * Internal. What the stages of a continent hand to each other. Positions are in km from the north-west corner, with y
 * growing southwards; heights are in metres from sea level. Ids count from 1 in list order, and 0 means none.
 */
@NullMarked
package dev.oikumene.world.continent.model;

import org.jspecify.annotations.NullMarked;
