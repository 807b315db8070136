/** Internal. Refuses work that is too large, before it starts. */
@NullMarked
package dev.oikumene.galaxy.limits;

import org.jspecify.annotations.NullMarked;
