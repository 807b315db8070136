/** Internal. Who trades with whom. */
@NullMarked
package dev.oikumene.galaxy.trade;

import org.jspecify.annotations.NullMarked;
