/** Internal. The one PNG reader and writer. */
@NullMarked
package dev.oikumene.export.png;

import org.jspecify.annotations.NullMarked;
