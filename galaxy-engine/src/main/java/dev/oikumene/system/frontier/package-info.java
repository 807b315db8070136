/** Internal. The space beyond the chart, as pure functions of seed and position. */
@NullMarked
package dev.oikumene.system.frontier;

import org.jspecify.annotations.NullMarked;
