/** Internal. The Tribonacci generator of 1984. */
@NullMarked
package dev.oikumene.system.legacy;

import org.jspecify.annotations.NullMarked;
