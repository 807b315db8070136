/** Internal. Travel: its weather, its events and where it leads. The JavaScript runtime has the same, to the bit. */
@NullMarked
package dev.oikumene.system.voyage;

import org.jspecify.annotations.NullMarked;
