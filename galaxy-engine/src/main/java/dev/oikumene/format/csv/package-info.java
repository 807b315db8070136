/** Internal. The one writer of sheets. */
@NullMarked
package dev.oikumene.format.csv;

import org.jspecify.annotations.NullMarked;
