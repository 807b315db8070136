/** Internal. The one PNG reader and writer. */
@NullMarked
package dev.oikumene.format.png;

import org.jspecify.annotations.NullMarked;
