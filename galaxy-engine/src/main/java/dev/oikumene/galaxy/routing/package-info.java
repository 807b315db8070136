/** Internal. Cheapest paths over the cost map, and the Oikumene's network of routes. */
@NullMarked
package dev.oikumene.galaxy.routing;

import org.jspecify.annotations.NullMarked;
