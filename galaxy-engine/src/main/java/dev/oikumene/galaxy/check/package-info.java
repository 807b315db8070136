/** Internal. The invariants of a chart, for proving one that was read back. */
@NullMarked
package dev.oikumene.galaxy.check;

import org.jspecify.annotations.NullMarked;
