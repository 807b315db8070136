/** Internal. Which systems form the Oikumene. */
@NullMarked
package dev.oikumene.galaxy.polity;

import org.jspecify.annotations.NullMarked;
